import { readIssue } from '../../core/issue/read-issue.ts';
import type { Proposal } from '../../core/review/proposal.ts';
import { hasErrors, type Review } from '../../core/review/review.ts';
import { proposalDigest } from '../../core/submission.ts';
import { hashBody, type Approval } from './branch/approval.ts';
import type { Issue, Pull } from './github/client.ts';
import type { Workspace } from './workspace.ts';

export type BodyReview =
  | { kind: 'broken'; message: string }
  | { kind: 'valid' | 'invalid'; proposal: Proposal; review: Review; digest: string };

/** An open issue as it is now, with what has come of it so far. */
export interface Submission {
  issue: Issue;
  reviewed: BodyReview;
  /** The open pull request, and the approval that its branch records. */
  published: { pull: Pull; approval: Approval | undefined } | undefined;
}

/** Whether the open pull request holds what the issue says now. */
export function isApprovalCurrent({ issue, published }: Submission): boolean {
  return published?.approval?.bodyHash === hashBody(issue.body);
}

const NO_LONGER = 'The issue no longer holds a class. Undo the edit, or close the issue.';

export function reviewBody(workspace: Workspace, body: string): BodyReview {
  const read = readIssue(body);
  if (read.kind === 'unrelated') return { kind: 'broken', message: NO_LONGER };
  if (read.kind === 'broken') return read;
  const { proposal } = read;
  const review = workspace.review(proposal);
  const kind = hasErrors(review) ? 'invalid' : 'valid';
  return { kind, proposal, review, digest: proposalDigest(proposal) };
}
