import { lazy, useMemo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { hasErrors, type Review } from '../../../core/review/review.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { ClassChanges } from '../../review/class-changes.tsx';
import { ReviewFindings } from '../../review/review-findings.tsx';
import { Verdict } from '../../review/verdict.tsx';
import type { WholeSet } from '../../site/load-set.ts';
import type { Sent } from '../../submit/send-proposal.ts';
import { Notice } from '../../ui/notice.tsx';
import { StepTitle } from '../../ui/step-title.tsx';
import { WhenLoaded } from '../../ui/when-loaded.tsx';
import { DownloadButton } from '../download-button.tsx';
import { nameOf } from '../draft/draft.ts';
import { viewOfClass } from '../draft/edits.ts';
import { reviewClasses } from '../draft/review-classes.ts';
import { toProposal } from '../draft/to-proposal.ts';
import { unfinishedInputs } from '../draft/unfinished.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { JumpButton } from '../finding-summary.tsx';
import { jumpTo } from '../form/jump.ts';
import { OpenSubmissionsNotice } from '../open-submissions.tsx';
import { RationaleInput, RevisionNote } from './rationale-input.tsx';
import { VersionChoice } from './version-choice.tsx';

const SubmitPanel = lazy(() => import('../../submit/submit-panel.tsx'));

const OwnSubmissionDialog = lazy(() => import('./own-submission.tsx'));

function Submit({ onSent, review }: { onSent: (sent: Sent) => void; review: Review }): ReactNode {
  const { classes, rationale, note, ...revised } = useEditorState(({ draft }) => draft);
  const { store, set } = useEditing();
  const proposed = useMemo(
    () => toProposal({ classes, rationale: '' }, set.format),
    [classes, set],
  );
  return (
    <SubmitPanel
      outgoing={{ ...revised, review, proposal: { ...proposed, rationale, note } }}
      download={<DownloadButton />}
      onRationale={(settled) => store.edit({ draft: { ...store.state.draft, ...settled } })}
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
  const classes = useEditorState(({ draft }) => draft.classes);
  const review = useMemo(() => {
    const reviewed = reviewClasses(whole, classes);
    return { ...reviewed, findings: [...classes.flatMap(unfinishedInputs), ...reviewed.findings] };
  }, [whole, classes]);
  const { findings } = review;
  const isBlocked = hasErrors(review);
  const [ownIssue, setOwnIssue] = useState<number>();
  const back = (): void => {
    flushSync(onBack);
    document.getElementById('editor-title')?.focus();
  };
  const jumpButton = ({ className, pointer, rule }: Finding): ReactNode => {
    const index = classes.findIndex((one) => nameOf(one) === className);
    const jump = (): void => {
      const pointers = findings
        .filter((other) => other.className === className)
        .map((other) => other.pointer);
      store.show({ ...viewOfClass(index), touched: new Set(pointers) });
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
      {review.classes.map((reviewed, index) => (
        <section key={index}>
          <h2 className="class-name">{reviewed.file.name || 'Unnamed class'}</h2>
          <ClassChanges set={set} reviewed={reviewed} />
          <VersionChoice index={index} reviewed={reviewed} />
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
            <Submit review={review} onSent={onSent} />
          </WhenLoaded>
        )}
      </section>
    </div>
  );
}
