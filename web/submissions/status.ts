import { LABELS } from '../../core/submission.ts';
import type { Comment, Pull } from '../github/progress.ts';
import type { Submission } from '../github/submission-issues.ts';
import type { Tone } from '../ui/badge.tsx';

export const STATUSES = {
  'has errors': { tone: 'error', next: 'It cannot be approved until its errors are fixed.' },
  waiting: { tone: 'warning', next: 'It is waiting for a maintainer to approve it.' },
  approved: { tone: 'info', next: 'It is approved, and its pull request is not open yet.' },
  'pull request open': {
    tone: 'info',
    next: 'It is approved. Reviewers merge its pull request, or ask for changes.',
  },
  merged: { tone: 'good', next: 'It is part of the set.' },
  declined: { tone: 'plain', next: 'A maintainer closed it without merging.' },
  withdrawn: { tone: 'plain', next: 'Its author withdrew it.' },
} as const satisfies Record<string, { tone: Tone; next: string }>;

export type Status = keyof typeof STATUSES;

export function submissionStatus(
  { isOpen, closedBy, author, labels, content }: Submission,
  pull: Pull | undefined,
): Status {
  if (!isOpen && pull?.state === 'merged') return 'merged';
  if (!isOpen) return closedBy === author ? 'withdrawn' : 'declined';
  if (content.kind === 'broken' || labels.includes(LABELS.invalid)) return 'has errors';
  // An edit takes the label away, though the pull request stays with what was approved before.
  if (!labels.includes(LABELS.approved)) return 'waiting';
  if (!pull) return 'approved';
  return ({ open: 'pull request open', merged: 'merged', closed: 'declined' } as const)[pull.state];
}

/** Each reviewer's last verdict counts. */
export function asksForChanges(reviews: readonly Comment[]): boolean {
  const decisions = new Map(
    reviews.filter(({ decision }) => decision).map(({ author, decision }) => [author, decision]),
  );
  return [...decisions.values()].includes('requested changes');
}
