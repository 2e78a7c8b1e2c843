import { LABELS, REVISED } from '../../core/submission.ts';
import { isFromAction, type Comment } from '../github/comments.ts';
import type { Pull } from '../github/progress.ts';
import type { Submission } from '../github/submission-issues.ts';
import type { Tone } from '../ui/badge.tsx';

export const STATUSES = {
  'has errors': { tone: 'error', next: 'It cannot be approved until its errors are fixed.' },
  'changes requested': { tone: 'warning', next: 'A revision needs a new approval.' },
  waiting: { tone: 'warning', next: 'It is waiting for a maintainer to approve it.' },
  approved: { tone: 'info', next: 'It is approved, and its pull request is not open yet.' },
  'pull request open': {
    tone: 'info',
    next: 'It is approved. Reviewers merge its pull request on GitHub, or ask for changes.',
  },
  'pull request closed': {
    tone: 'warning',
    next: 'Its pull request was closed without a merge. A maintainer can approve it again, or decline it.',
  },
  merged: { tone: 'good', next: 'It is part of the set.' },
  'partly merged': {
    tone: 'plain',
    next: 'An earlier version was merged, but not the last revision.',
  },
  closed: { tone: 'plain', next: 'The issue on GitHub says whether it was merged.' },
  declined: { tone: 'plain', next: 'A maintainer closed it without merging.' },
  withdrawn: { tone: 'plain', next: 'Its author withdrew it.' },
} as const satisfies Record<string, { tone: Tone; next: string }>;

export type Status = keyof typeof STATUSES;

/** A submission with what has come of it. */
export interface Progress {
  submission: Submission;
  /** The newest first. */
  pulls: Pull[];
  /** The sign-in may not read them, so there could be some. */
  arePullsHidden?: boolean;
  comments: Comment[];
}

function isRevision(comment: Comment): boolean {
  return isFromAction(comment) && comment.body.startsWith(REVISED);
}

/** Each reviewer's last verdict counts, until the submission is revised. */
function isAskedOnPull(comments: readonly Comment[]): boolean {
  const decisions = new Map(
    comments
      .slice(comments.findLastIndex(isRevision) + 1)
      .flatMap(({ author, decision }) => (decision ? [[author, decision]] : [])),
  );
  return [...decisions.values()].includes('requested changes');
}

export function submissionStatus({
  submission,
  pulls,
  arePullsHidden,
  comments,
}: Progress): Status {
  const { isOpen, closedBy, author, labels, content, digest } = submission;
  const [pull] = pulls;
  const isRevised = pull?.record !== undefined && pull.record.digest !== digest;
  if (pull?.state === 'merged' && !isRevised) return 'merged';
  if (!isOpen && pulls.some(({ state }) => state === 'merged')) return 'partly merged';
  if (!isOpen && arePullsHidden) return 'closed';
  if (!isOpen) return closedBy === author ? 'withdrawn' : 'declined';
  if (content.kind === 'broken' || labels.includes(LABELS.invalid)) return 'has errors';
  if (labels.includes(LABELS.changesRequested)) return 'changes requested';
  // An edit takes the label away, though the pull request stays with what was approved before.
  if (!labels.includes(LABELS.approved) || isRevised) return 'waiting';
  if (!pull) return 'approved';
  if (pull.state === 'closed') return 'pull request closed';
  return isAskedOnPull(comments) ? 'changes requested' : 'pull request open';
}

export type Turn = 'contributor' | 'maintainers';

/** Who has to act next. An author who answers a request for changes hands the turn back. */
export function turnOf(progress: Progress): Turn | undefined {
  const { submission, comments } = progress;
  const status = submissionStatus(progress);
  if (!submission.isOpen || status === 'merged' || status === 'approved') return undefined;
  if (status === 'has errors') return 'contributor';
  if (status !== 'changes requested') return 'maintainers';
  const people = comments.filter((comment) => !isFromAction(comment));
  const hasAnswered =
    people.at(-1)?.author === submission.author &&
    people.some(({ author }) => author !== submission.author);
  return hasAnswered ? 'maintainers' : 'contributor';
}
