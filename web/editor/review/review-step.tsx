import { lazy, useMemo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { hasErrors, type Review } from '../../../core/review/review.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import type { Sent } from '../../submit/send-proposal.ts';
import { FindingList } from '../../ui/finding-list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { StepTitle } from '../../ui/step-title.tsx';
import { WhenLoaded } from '../../ui/when-loaded.tsx';
import { ChangeList } from '../../viewer/change-list.tsx';
import { DownloadButton } from '../download-button.tsx';
import { nameOf } from '../draft/draft.ts';
import { viewOfClass } from '../draft/edits.ts';
import { reviewClasses, toProposal } from '../draft/to-proposal.ts';
import { unfinishedInputs } from '../draft/unfinished.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { jumpTo } from '../form/jump.ts';
import { OpenSubmissionsNotice } from '../open-submissions.tsx';
import { JumpButton, countFindings } from '../finding-summary.tsx';
import { RationaleInput, RevisionNote } from './rationale-input.tsx';
import { VersionChoice } from './version-choice.tsx';

const SubmitPanel = lazy(() => import('../../submit/submit-panel.tsx'));

function Submit({ onSent, review }: { onSent: (sent: Sent) => void; review: Review }): ReactNode {
  const classes = useEditorState(({ draft }) => draft.classes);
  const { rationale, issue, issueDigest } = useEditorState(({ draft }) => draft);
  const { format } = useEditing().set;
  const proposed = useMemo(() => toProposal({ classes, rationale: '' }, format), [classes, format]);
  return (
    <SubmitPanel
      proposal={{ ...proposed, rationale }}
      review={review}
      issue={issue}
      issueDigest={issueDigest}
      download={<DownloadButton />}
      onSent={onSent}
    />
  );
}

export function ReviewStep({
  onBack,
  onSent,
}: {
  onBack: () => void;
  onSent: (sent: Sent) => void;
}): ReactNode {
  const editing = useEditing();
  const { store, set } = editing;
  const classes = useEditorState(({ draft }) => draft.classes);
  const review = useMemo(() => reviewClasses(editing, classes), [editing, classes]);
  const unfinished = classes.flatMap(unfinishedInputs);
  const findings = [...unfinished, ...review.findings];
  const isBlocked = unfinished.length > 0 || hasErrors(review);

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
      <OpenSubmissionsNotice beforeSubmitting />
      {review.classes.map((reviewed, index) => (
        <section key={index}>
          <h2 className="class-name">{reviewed.file.name || 'Unnamed class'}</h2>
          <ChangeList set={set} reviewed={reviewed} />
          <VersionChoice index={index} reviewed={reviewed} />
        </section>
      ))}
      <section aria-labelledby="review-findings">
        <h2 id="review-findings">Findings</h2>
        <p className="muted">
          {findings.length > 0
            ? `${countFindings(findings)}. Only errors stop a submission.`
            : 'No errors or warnings.'}
        </p>
        <FindingList
          findings={findings}
          withClass={
            classes.length > 1 ||
            findings.some(({ className }) => !classes.map(nameOf).includes(className))
          }
          action={jumpButton}
        />
        {review.oldFindings.length > 0 && (
          <details>
            <summary>Already there before your edit: {countFindings(review.oldFindings)}</summary>
            <FindingList findings={review.oldFindings} withClass={classes.length > 1} />
          </details>
        )}
      </section>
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
