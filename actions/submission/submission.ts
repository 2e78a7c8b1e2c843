import { readIssue } from '../../core/issue/read-issue.ts';
import { remainderOf } from '../../core/proposal/merged.ts';
import { type Proposal } from '../../core/proposal/proposal.ts';
import { hasErrors, isBreaking, type Review } from '../../core/proposal/review.ts';
import type { Snapshot } from '../../core/state/decide.ts';
import type { TimelineEntry } from '../../core/state/timeline.ts';
import { proposalDigest } from '../../core/submission.ts';
import { readBaseTexts } from '../../repository/read-set.ts';
import { hashBody } from './branch/approval.ts';
import { fitOf, type Fit } from './branch/fit.ts';
import type { Branch } from './branch/read-branch.ts';
import { readMerged } from './branch/written-files.ts';
import type { Context } from './context.ts';
import type { IssueEvent } from './event.ts';
import type { Comment, Issue, Pull } from './github/client.ts';
import { digestOf, wasRevisedBeforeMerge, withTrueRecord } from './partly-merged.ts';
import { readTimeline } from './read-timeline.ts';

export type BodyReview =
  | { kind: 'broken'; message: string }
  | { kind: 'merged'; digest: string }
  | { kind: 'valid' | 'invalid'; proposal: Proposal; review: Review; digest: string };

/** An issue as it is now, with what has come of it so far. */
export interface Submission {
  issue: Issue;
  /** Of what is not in the set yet. The digest is that of the whole issue. Undefined for an issue that is over. */
  reviewed: BodyReview | undefined;
  comments: Comment[];
  timeline: TimelineEntry[];
  /** The open one first, then the newest. */
  pulls: Pull[];
  branch: Branch;
  /** Undefined unless a pull request is open. */
  fit: Fit | undefined;
}

export function mergedPulls({ pulls }: Pick<Submission, 'pulls'>): Pull[] {
  return pulls.filter(({ state }) => state === 'merged');
}

export function snapshotOf({
  issue,
  reviewed,
  timeline,
  pulls,
  branch,
  fit,
}: Submission): Snapshot {
  const [[pull], digest] = [pulls, digestOf(issue)];
  const approved = [pull?.record?.digest, pull?.state === 'open' && branch.approval?.digest];
  return {
    isOpen: issue.isOpen,
    author: issue.author?.login ?? 'ghost',
    closedBy: timeline.findLast(({ kind }) => kind === 'closed')?.login,
    labels: issue.labels,
    digest,
    review:
      reviewed?.kind === 'merged'
        ? 'nothing left'
        : reviewed?.kind === 'valid'
          ? 'valid'
          : 'errors',
    isBreaking: reviewed !== undefined && 'review' in reviewed && isBreaking(reviewed.review),
    timeline,
    // A new rationale does not outdate it.
    pull: pull && { state: pull.state, isOutdated: approved.some((one) => one && one !== digest) },
    hasMergedPull: mergedPulls({ pulls }).length > 0,
    isCurrent: branch.approval?.bodyHash === hashBody(issue.body),
    misfit: fit?.misfit,
    wasMergedEarly: reviewed !== undefined && reviewed.kind !== 'merged',
  };
}

const NO_LONGER = 'The issue no longer holds a class or a term. Undo the edit, or close the issue.';

export async function reviewBody(
  context: Context,
  body: string,
  merged: Pull[],
): Promise<BodyReview> {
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
  event: IssueEvent,
  found: Branch,
): Promise<Submission> {
  const { github, workspace } = context;
  const issue = await github.getIssue(event.number);
  const pulls = await github.findPulls(found.name);
  if (pulls[0]?.state === 'merged') pulls[0] = await withTrueRecord(context, issue, pulls[0]);
  const [pull] = pulls;
  const comments = await github.listComments(issue.number);
  // A squash leaves the branch's commits outside the default branch, but none of them can be lost.
  const branch: Branch =
    pull?.state === 'merged' && pull.headSha === found.sha
      ? { kind: 'merged', name: found.name, sha: pull.headSha }
      : found;
  const isLive =
    issue.isOpen ||
    (pull?.state === 'merged' && wasRevisedBeforeMerge(issue, pull, comments, event));
  return {
    issue,
    reviewed: isLive ? await reviewBody(context, issue.body, mergedPulls({ pulls })) : undefined,
    comments,
    timeline: await readTimeline(github, { issue, comments, pull }, event),
    pulls,
    branch,
    fit: issue.isOpen && pull?.state === 'open' ? fitOf(workspace, branch) : undefined,
  };
}
