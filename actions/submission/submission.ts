import { readIssue } from '../../core/issue/read-issue.ts';
import { remainderOf, type Proposal } from '../../core/proposal/proposal.ts';
import { hasErrors, type Review } from '../../core/proposal/review.ts';
import { proposalDigest } from '../../core/submission.ts';
import { readBaseTexts } from '../../repository/read-set.ts';
import { hashBody, type Approval } from './branch/approval.ts';
import type { Branch } from './branch/read-branch.ts';
import { readMerged } from './branch/written-files.ts';
import type { Context } from './context.ts';
import type { Issue, Pull } from './github/client.ts';

export type BodyReview =
  | { kind: 'broken'; message: string }
  | { kind: 'merged'; digest: string }
  | { kind: 'valid' | 'invalid'; proposal: Proposal; review: Review; digest: string };

/** An issue as it is now, with what has come of it so far. */
export interface Submission {
  issue: Issue;
  /** Of what is not in the set yet. The digest is that of the whole issue. */
  reviewed: BodyReview;
  /** The open pull request, and the approval that its branch records. */
  published: { pull: Pull; approval: Approval | undefined } | undefined;
  /** The pull requests that brought earlier versions in, the newest first. */
  merged: Pull[];
}

/** Whether the issue is unedited since its open pull request was approved. */
export function isApprovalCurrent({ issue, published }: Submission): boolean {
  return published?.approval?.bodyHash === hashBody(issue.body);
}

/** Whether the open pull request has other operations than the issue. A new rationale does not count. */
export function isPullOutOfDate({ reviewed, published }: Submission): boolean {
  const approved = [published?.approval?.digest, published?.pull.record?.digest];
  return (
    reviewed.kind === 'broken' || approved.some((digest) => digest && digest !== reviewed.digest)
  );
}

const NO_LONGER = 'The issue no longer holds a class or a term. Undo the edit, or close the issue.';

async function reviewBody(context: Context, body: string, merged: Pull[]): Promise<BodyReview> {
  const read = readIssue(body);
  if (read.kind === 'unrelated') return { kind: 'broken', message: NO_LONGER };
  if (read.kind === 'broken') return read;
  const { workspace } = context;
  const digest = proposalDigest(read.proposal);
  const { written, texts } = await readMerged(context, merged);
  const known = new Map([...texts, ...readBaseTexts(workspace.root, read.proposal)]);
  const proposal = remainderOf(workspace.set(), read.proposal, written, known);
  if (proposal.operations.length === 0) return { kind: 'merged', digest };
  const review = workspace.review(proposal, known);
  return { kind: hasErrors(review) ? 'invalid' : 'valid', proposal, review, digest };
}

export async function readSubmission(
  context: Context,
  issue: Issue,
  pulls: Pull[],
  branch: Branch,
): Promise<Submission> {
  const pull = pulls.find(({ state }) => state === 'open');
  const merged = pulls.filter(({ state }) => state === 'merged');
  return {
    issue,
    reviewed: await reviewBody(context, issue.body, merged),
    published: pull && { pull, approval: branch.approval },
    merged,
  };
}
