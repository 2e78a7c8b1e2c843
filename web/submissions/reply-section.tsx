import { useEffect, useState, type ReactNode } from 'react';
import { isFromAction } from '../github/comments.ts';
import { approveDigest, decline, requestChanges } from '../github/decisions.ts';
import { Notice } from '../ui/notice.tsx';
import { ReplyForm, type ReplyAction } from './reply-form.tsx';
import { submissionStatus, type Progress } from './status.ts';
import type { Viewer } from './viewer.ts';

const POLL_MS = 3_000;

/** A run can wait in GitHub's queue for a while. After this, a reload has to do. */
const MAX_POLLS = 60;

interface Props {
  progress: Progress;
  viewer: Viewer;
  /** The digest of what the page shows, once that is a review with no errors. */
  approvable: string | undefined;
  refresh: () => void;
}

export function ReplySection({ progress, viewer, approvable, refresh }: Props): ReactNode {
  const { number, isOpen } = progress.submission;
  const status = submissionStatus(progress);
  const answers = progress.comments.filter(isFromAction).length;
  /** How many comments the Action had left when the approval was sent. */
  const [approvedAt, setApprovedAt] = useState<number>();
  // The Action answers with a pull request, or with a comment that says why not.
  const isAwaited = approvedAt === answers && status !== 'pull request open';
  useEffect(() => {
    if (!isAwaited) return undefined;
    let polls = 0;
    const timer = setInterval(
      () => (++polls > MAX_POLLS ? clearInterval(timer) : refresh()),
      POLL_MS,
    );
    return () => clearInterval(timer);
  }, [isAwaited, refresh]);

  const canApprove =
    approvable && !isAwaited && !['approved', 'pull request open'].includes(status);
  const approve: ReplyAction[] = canApprove
    ? [
        {
          label: 'Approve',
          primary: true,
          send: (github, text) => approveDigest(github, number, approvable, text),
        },
      ]
    : [];
  const decisions: ReplyAction[] = [
    ...approve,
    {
      label: 'Ask for changes',
      needsText: 'Say in the comment what should change.',
      send: (github, text) => requestChanges(github, number, text),
    },
    {
      label: 'Decline',
      needsText: 'Give the reason in the comment.',
      send: (github, text) => decline(github, number, text),
    },
  ];
  const decides = viewer.isMaintainer && isOpen && status !== 'merged';
  return (
    <>
      <ReplyForm
        issue={number}
        decisions={decides ? decisions : []}
        onSent={(action) => {
          setApprovedAt(approve.includes(action) ? answers : undefined);
          refresh();
        }}
      />
      {isAwaited && (
        <Notice>
          <p>Your approval is sent. The Action checks it and opens the pull request.</p>
        </Notice>
      )}
      {decides && canApprove && (
        <p className="muted">
          Approving covers exactly what this page shows, with the digest <code>{approvable}</code>.
        </p>
      )}
    </>
  );
}
