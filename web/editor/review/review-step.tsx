import { lazy, useMemo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { withPatchesIfLong } from '../../../core/issue/write-issue.ts';
import { fromPointer } from '../../../core/json/path.ts';
import { classesIn } from '../../../core/proposal/class/operation.ts';
import { reviewSections } from '../../../core/proposal/describe.ts';
import { hasErrors, withoutLeftOut, type Review } from '../../../core/proposal/review.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { proposalDigest } from '../../../core/submission.ts';
import { ReportView } from '../../review/report-view.tsx';
import { ReviewFindings } from '../../review/review-findings.tsx';
import { ReviewSummary } from '../../review/review-summary.tsx';
import type { WholeSet } from '../../site/load-set.ts';
import type { Sent } from '../../submit/send-proposal.ts';
import { Notice } from '../../ui/notice.tsx';
import { StepTitle } from '../../ui/step-title.tsx';
import { WhenLoaded } from '../../ui/when-loaded.tsx';
import { DownloadButton } from '../download-button.tsx';
import { classesOf, type Revised } from '../draft/draft.ts';
import { placeAt, placeKey } from '../draft/entry-tree.ts';
import { kindOf, titleOf } from '../draft/items.ts';
import { reviewItems } from '../draft/review-items.ts';
import { withCopy } from '../draft/revised.ts';
import { operationsFor, toOperations, baseTextsOf } from '../draft/to-proposal.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { JumpButton } from '../finding-summary.tsx';
import { jumpTo } from '../form/jump.ts';
import { useMergeDialog } from '../merge/merge-dialog.tsx';
import { OpenSubmissionsNotice } from '../open-submissions.tsx';
import { useOntologyFindings } from '../use-ontology-findings.ts';
import { RationaleInput, RevisionNote } from './rationale-input.tsx';
import { VersionChoices } from './version-choice.tsx';

const SubmitPanel = lazy(() => import('../../submit/submit-panel.tsx'));

/** `revised` has the draft as it was when it was sent. */
type OnSent = (sent: Sent, revised: Revised) => void;

function Submit({
  onSent,
  onMerge,
  review,
}: {
  onSent: OnSent;
  onMerge: (issue: number) => void;
  review: Review;
}): ReactNode {
  const { items, rationale, note, revised } = useEditorState(({ draft }) => draft);
  const { store, set } = useEditing();
  const operations = useMemo(() => toOperations(items, set.format), [items, set]);
  const proposal = withPatchesIfLong(
    withoutLeftOut({ operations, rationale, note }, review),
    review,
  );
  return (
    <SubmitPanel
      outgoing={{
        revised,
        review,
        baseTexts: baseTextsOf(items),
        proposal,
      }}
      download={<DownloadButton />}
      onMerge={onMerge}
      onCopy={(...digests) => store.write((now) => ({ revised: withCopy(now, ...digests) }))}
      onSent={(sent) =>
        onSent(sent, { issue: sent.number, digest: proposalDigest(proposal), rationale, items })
      }
    />
  );
}

export function ReviewStep({
  whole,
  onBack,
  onSent,
}: {
  whole: WholeSet;
  onBack: () => void;
  onSent: OnSent;
}): ReactNode {
  const { store, set } = useEditing();
  const items = useEditorState(({ draft }) => draft.items);
  const ruled = useMemo(() => {
    const reviewed = reviewItems(whole, items);
    const unfinished = items.flatMap((item) => operationsFor(item).unfinished(item));
    return { ...reviewed, findings: [...unfinished, ...reviewed.findings] };
  }, [whole, items]);
  // The issue gets only what the Action finds too.
  const review = useOntologyFindings(ruled);
  const isBlocked = hasErrors(review);
  const [dialog, startMerge] = useMergeDialog();
  const mergeWith = (issue: number): void => startMerge({ kind: 'submission', issue });
  const back = (): void => {
    flushSync(onBack);
    document.getElementById('editor-title')?.focus();
  };
  const jumpButton = (finding: Finding): ReactNode => {
    const item = items.find((owner) => kindOf(owner).findingsOf(owner, [finding]).length > 0);
    if (!item || finding.rule === 'version-bump') return null;
    const pointersOf = (findings: readonly Finding[]): string[] =>
      kindOf(item)
        .findingsOf(item, findings)
        .map(({ pointer }) => pointer);
    const jump = (): void => {
      const places = pointersOf(review.findings).map((pointer) =>
        placeKey(placeAt(item.root, fromPointer(pointer))),
      );
      store.show({ active: item.root.id, touched: new Set([...store.state.touched, ...places]) });
      flushSync(onBack);
      jumpTo(store, pointersOf([finding])[0] ?? '');
    };
    return <JumpButton onClick={jump} />;
  };

  return (
    <div className="narrow review-step">
      <button type="button" className="link-button" onClick={back}>
        Back to the form
      </button>
      <StepTitle>Review and submit</StepTitle>
      <ReviewSummary review={review} />
      <OpenSubmissionsNotice beforeSubmitting onUpdate={isBlocked ? undefined : mergeWith} />
      {dialog}
      {classesOf({ items })
        .filter(({ intake }) => intake)
        .map((item) => (
          <Notice key={item.root.id} tone="warning">
            <p>
              What you began to import into {titleOf(item)} is not part of this proposal. To add it,
              go back to the form.
            </p>
          </Notice>
        ))}
      {reviewSections(review).map(({ title, operations, report }, index) => (
        <section key={index}>
          <h2 className={classesIn({ operations }).length === 1 ? 'class-name' : undefined}>
            {title}
          </h2>
          <ReportView set={set} report={report} />
          <VersionChoices review={review} classes={classesIn({ operations })} />
        </section>
      ))}
      <ReviewFindings review={review} action={jumpButton} />
      <RationaleInput />
      <section>
        <h2>Submit</h2>
        <RevisionNote onDetach={(issue) => startMerge({ kind: 'detach', issue })} />
        {isBlocked ? (
          <Notice tone="warning">
            <p>This cannot be submitted until the errors above are fixed.</p>
            <DownloadButton />
          </Notice>
        ) : (
          <WhenLoaded what="submission form">
            <Submit review={ruled} onMerge={mergeWith} onSent={onSent} />
          </WhenLoaded>
        )}
      </section>
    </div>
  );
}
