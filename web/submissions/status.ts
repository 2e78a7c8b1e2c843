import { hasErrors, isBreaking } from '../../core/proposal/review.ts';
import { decide, type State, type Status } from '../../core/state/decide.ts';
import { LABELS, mergedEarlySubject, noticeSubject, REVISED } from '../../core/submission.ts';
import { isFromAction, type Comment } from '../github/comments.ts';
import type { Pull } from '../github/progress.ts';
import type { Submission } from '../github/submission-issues.ts';
import type { TimelineEntry } from '../../core/state/timeline.ts';
import type { Tone } from '../ui/badge.tsx';
import type { ShownReview } from './load-review.ts';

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
} as const satisfies Record<Status | 'closed', { tone: Tone; next: string }>;

/** A submission with what has come of it. */
export interface Progress {
  submission: Submission;
  /** The newest first. */
  pulls: Pull[];
  /** The sign-in may not read them, so there could be some. */
  arePullsHidden?: boolean;
  comments: Comment[];
  /** Undefined until it is loaded, and for a body that cannot be read. */
  shown?: ShownReview;
}

function entryOf(comment: Comment): TimelineEntry[] {
  const { author: login, at, body, decision, isWriter } = comment;
  const happened = { id: String(comment.id), at, login };
  if (isFromAction(comment))
    return body.startsWith(REVISED) ? [{ ...happened, kind: 'revision' }] : [];
  if (!decision) return [{ ...happened, kind: 'comment', isWriter }];
  return [
    { ...happened, kind: 'verdict', isWriter, asksForChanges: decision === 'requested changes' },
  ];
}

/** The Action keeps the labels true to the events, so they stand in for those, which would cost a request each. */
function timelineOf({ submission: { labels, author }, comments }: Progress): TimelineEntry[] {
  const entries = comments.flatMap(entryOf);
  const byLabel = { id: '', at: '', login: '', how: 'label', isWriter: true } as const;
  if (labels.includes(LABELS.changesRequested)) {
    const asked = entries.findLastIndex(
      (one) => 'isWriter' in one && one.isWriter && one.login !== author,
    );
    entries.splice(asked < 0 ? entries.length : asked + 1, 0, { ...byLabel, kind: 'request' });
  }
  return labels.includes(LABELS.approved)
    ? [{ ...byLabel, kind: 'approval', isPublished: true }, ...entries]
    : entries;
}

export function stateOf(progress: Progress): Omit<State, 'status'> & { status: Status | 'closed' } {
  const { submission, pulls, arePullsHidden, comments, shown } = progress;
  const { isOpen, closedBy, author, labels, content, digest } = submission;
  const [pull] = pulls;
  // The Action may not have seen the default branch's last move yet.
  const isFaulty = shown !== undefined && hasErrors(shown.review);
  const held = pull?.hold === 'errors' || pull?.hold === 'changed' ? pull.hold : undefined;
  const hasFaults = isFaulty || content.kind === 'broken' || labels.includes(LABELS.invalid);
  const state = decide({
    ...{ isOpen, closedBy, author, labels, digest },
    review: shown?.isMerged ? 'nothing left' : hasFaults ? 'errors' : 'valid',
    isBreaking: shown ? isBreaking(shown.review) : labels.includes(LABELS.breaking),
    timeline: timelineOf(progress),
    pull: pull && {
      state: pull.state,
      isOutdated: pull.record !== undefined && pull.record.digest !== digest,
    },
    hasMergedPull: pulls.some((one) => one.state === 'merged'),
    // An edit takes the label away.
    isCurrent: labels.includes(LABELS.approved),
    misfit: pull?.state === 'open' ? (isFaulty ? 'errors' : held) : undefined,
    wasMergedEarly: comments.some(
      (one) =>
        isFromAction(one) && noticeSubject(one.body) === mergedEarlySubject(pull?.number ?? 0),
    ),
  });
  return !isOpen && arePullsHidden ? { ...state, status: 'closed' } : state;
}
