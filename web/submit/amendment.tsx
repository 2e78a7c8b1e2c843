import type { ReactNode } from 'react';
import { compareProposals, revisionReport } from '../../core/proposal/describe.ts';
import { sentences } from '../../core/report/report.ts';
import { LABELS } from '../../core/submission.ts';
import type { Submission } from '../github/submission-issues.ts';
import { ReportView } from '../review/report-view.tsx';
import { Notice } from '../ui/notice.tsx';
import type { Outgoing } from './send-proposal.ts';

interface Props {
  submission: Submission;
  outgoing: Outgoing;
  onConfirm: () => void;
}

/** Shows a maintainer what they are about to change in someone else's submission. */
export function Amendment({
  submission: { number, author, content, labels },
  outgoing: { proposal, review, baseTexts },
  onConfirm,
}: Props): ReactNode {
  const earlier =
    content.kind === 'proposal' ? content.proposal : { operations: [], rationale: '' };
  const report = [
    ...revisionReport(compareProposals(review.after.format, earlier, proposal, baseTexts)),
    ...sentences(
      earlier.rationale.trim() !== proposal.rationale.trim() && 'The rationale changes.',
    ),
  ];
  return (
    <Notice tone="warning">
      <p>
        Nothing was sent yet. Submission #{number} is @{author}'s, and you would change this:
      </p>
      <ReportView
        report={report.length > 0 ? report : sentences('Nothing in its classes or terms.')}
      />
      <p>
        The issue will say that you amended it, and it needs approval like any revision.
        {labels.includes(LABELS.changesRequested) &&
          ' The request for changes stays, until its author revises it or a maintainer approves it.'}
      </p>
      <button type="button" onClick={onConfirm}>
        Amend it
      </button>
    </Notice>
  );
}
