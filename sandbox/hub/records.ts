import type { Account } from '../identity.ts';

export interface Label {
  id: number;
  name: string;
  color: string;
  description: string | null;
}

export interface Comment {
  id: number;
  author: Account;
  body: string;
  createdAt: string;
  updatedAt: string;
  reactions?: { id: number; author: Account; content: string }[];
}

export type StateReason = 'completed' | 'not_planned' | 'duplicate' | 'reopened';

/** As on GitHub, a pull request is an issue with more to it. */
export interface Issue {
  id: number;
  number: number;
  author: Account;
  title: string;
  body: string | null;
  labels: Label[];
  comments: Comment[];
  events: {
    id: number;
    event: string;
    actor: Account;
    at: string;
    label?: Label;
    commit?: string;
  }[];
  createdAt: string;
  updatedAt: string;
  closed?: { at: string; by: Account };
  stateReason: StateReason | null;
  /** It keeps its number, but can no longer be read. */
  removed?: 'deleted' | 'transferred';
  isLocked?: boolean;
  pull?: PullDetails;
}

export interface Review {
  id: number;
  author: Account;
  state: 'APPROVED' | 'CHANGES_REQUESTED' | 'COMMENTED';
  body: string;
  commit: string;
  submittedAt: string;
}

export interface LineComment extends Comment {
  path: string;
  line: number;
  commit: string;
}

export interface PullDetails {
  /** Both ends follow their branches while the pull request is open. */
  head: { branch: string; sha: string };
  base: { branch: string; sha: string };
  merged?: { at: string; by: Account; sha: string };
  reviews: Review[];
  lineComments: LineComment[];
}

export type Pull = Issue & { pull: PullDetails };

export function isPull(issue: Issue): issue is Pull {
  return issue.pull !== undefined;
}

export function stateOf(issue: Issue): 'open' | 'closed' {
  return issue.closed ? 'closed' : 'open';
}

/** GitHub's times have no fractions, so two things can happen in the same second. */
export function timestamp(): string {
  return new Date().toISOString().replace(/\.\d+/, '');
}
