import { lazy, useMemo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { classesIn } from '../../../core/proposal/class/operation.ts';
import { reviewSections } from '../../../core/proposal/describe.ts';
import { hasErrors, withoutLeftOut, type Review } from '../../../core/proposal/review.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { ReportView } from '../../review/report-view.tsx';
import { ReviewFindings } from '../../review/review-findings.tsx';
import { Verdict } from '../../review/verdict.tsx';
import type { WholeSet } from '../../site/load-set.ts';
import type { Sent } from '../../submit/send-proposal.ts';
import { Notice } from '../../ui/notice.tsx';
import { StepTitle } from '../../ui/step-title.tsx';
import { WhenLoaded } from '../../ui/when-loaded.tsx';
import { DownloadButton } from '../download-button.tsx';
import { viewOfPart } from '../draft/edits.ts';
import { kindOf } from '../draft/parts.ts';
import { reviewParts } from '../draft/review-parts.ts';
import { operationsFor, toProposal } from '../draft/to-proposal.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { JumpButton } from '../finding-summary.tsx';
import { jumpTo } from '../form/jump.ts';
import { OpenSubmissionsNotice } from '../open-submissions.tsx';
import { RationaleInput, RevisionNote } from './rationale-input.tsx';
import { VersionChoice } from './version-choice.tsx';

const SubmitPanel = lazy(() => import('../../submit/submit-panel.tsx'));

const OwnSubmissionDialog = lazy(() => import('./own-submission.tsx'));

function Submit({
  onSent,
  onMerge,
  review,
}: {
  onSent: (sent: Sent) => void;
  onMerge: (issue: number | undefined) => void;
  review: Review;
}): ReactNode {
  const { parts, rationale, note, ...revised } = useEditorState(({ draft }) => draft);
  const { store, set } = useEditing();
  const proposed = useMemo(() => toProposal({ parts, rationale: '' }, set.format), [parts, set]);
  return (
    <SubmitPanel
      outgoing={{
        ...revised,
        review,
        proposal: withoutLeftOut({ ...proposed, rationale, note }, review),
      }}
      download={<DownloadButton />}
      onMerge={() => onMerge(revised.issue)}
      onSettled={(settled) => store.edit({ draft: { ...store.state.draft, ...settled } })}
      onSent={onSent}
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
  onSent: (sent: Sent) => void;
}): ReactNode {
  const { store, set } = useEditing();
  const parts = useEditorState(({ draft }) => draft.parts);
  const review = useMemo(() => {
    const reviewed = reviewParts(whole, parts);
    const unfinished = parts.flatMap((part) => operationsFor(part).unfinished(part));
    return { ...reviewed, findings: [...unfinished, ...reviewed.findings] };
  }, [whole, parts]);
  const { findings } = review;
  const isBlocked = hasErrors(review);
  const [ownIssue, setOwnIssue] = useState<number>();
  const back = (): void => {
    flushSync(onBack);
    document.getElementById('editor-title')?.focus();
  };
  const jumpButton = (finding: Finding): ReactNode => {
    const { pointer, rule } = finding;
    const ownerOf = (one: Finding): number =>
      parts.findIndex((part) => kindOf(part).owns(part, one));
    const index = ownerOf(finding);
    const jump = (): void => {
      const pointers = findings
        .filter((other) => ownerOf(other) === index)
        .map((other) => other.pointer);
      store.show({ ...viewOfPart(index), touched: new Set(pointers) });
      flushSync(onBack);
      jumpTo(store, pointer);
    };
    return index >= 0 && rule !== 'version-bump' && <JumpButton onClick={jump} />;
  };

  return (
    <div className="narrow review-step">
      <button type="button" className="link-button" onClick={back}>
        Back to the form
      </button>
      <StepTitle>Review and submit</StepTitle>
      <Verdict review={review} />
      <OpenSubmissionsNotice beforeSubmitting onUpdate={isBlocked ? undefined : setOwnIssue} />
      {ownIssue !== undefined && (
        <WhenLoaded what="submission">
          <OwnSubmissionDialog issue={ownIssue} onClose={() => setOwnIssue(undefined)} />
        </WhenLoaded>
      )}
      {reviewSections(review).map(({ title, operations, report }, index) => (
        <section key={index}>
          <h2 className={classesIn({ operations }).length > 0 ? 'class-name' : undefined}>
            {title}
          </h2>
          <ReportView set={set} report={report} />
          {classesIn({ operations }).map((one) => (
            <VersionChoice key={one.name} index={classesIn(review).indexOf(one)} reviewed={one} />
          ))}
        </section>
      ))}
      <ReviewFindings review={review} action={jumpButton} />
      <RationaleInput />
      <section>
        <h2>Submit</h2>
        <RevisionNote />
        {isBlocked ? (
          <Notice tone="warning">
            <p>This cannot be submitted until the errors above are fixed.</p>
            <DownloadButton />
          </Notice>
        ) : (
          <WhenLoaded what="submission form">
            <Submit review={review} onMerge={setOwnIssue} onSent={onSent} />
          </WhenLoaded>
        )}
      </section>
    </div>
  );
}
