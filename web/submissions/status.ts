import type { Status } from '../../core/state/decide.ts';
import type { Tone } from '../ui/badge.tsx';
export const STATUSES = {
  'has errors': { tone: 'error', next: 'It cannot be approved until its errors are fixed.' },
  'changes requested': { tone: 'warning', next: 'A revision needs a new approval.' },
  waiting: { tone: 'warning', next: 'It is waiting for a maintainer to approve it.' },
  approved: {
    tone: 'info',
    next: 'It is approved, and the Action has yet to bring that into a pull request.',
  },
  'approval failed': {
    tone: 'error',
    next: 'It was approved, but the Action has not carried that out. A maintainer can approve it again.',
  },
  'pull request open': {
    tone: 'info',
    next: 'It is approved. Reviewers merge its pull request on GitHub, or ask for changes.',
  },
  'pull request held': {
    tone: 'warning',
    next: "It is approved, but the repository's generator has changed what was approved, as the conversation shows.",
  },
  'pull request closed': {
    tone: 'warning',
    next: 'Its pull request was closed without a merge. A maintainer can approve it again, or decline it.',
  },
  merged: { tone: 'good', next: 'It is part of the set.' },
  'partly merged': {
    tone: 'plain',
    next: 'Only part of it was merged, or an earlier version.',
  },
  closed: { tone: 'plain', next: 'The issue on GitHub says whether it was merged.' },
  declined: { tone: 'plain', next: 'A maintainer closed it without merging.' },
  withdrawn: { tone: 'plain', next: 'Its author withdrew it.' },
} as const satisfies Record<Status | 'closed', { tone: Tone; next: string }>;
