/** @file What a submission's pull request should say. */
import type { PullState } from '../../../core/github.ts';
import type { PullBody } from '../../../core/state/pull-body.ts';
import { hashBody } from '../branch/approval.ts';
import type { RunSnapshot } from '../snapshot/snapshot.ts';
import { generatorSection } from '../text/generator-text.ts';
import { rationaleText, pullReviewText } from '../text/pull-text.ts';
import { summaryLine } from '../text/review-text.ts';
import type { BranchPlan } from './plan-branch.ts';

export interface PullContent {
  title: string;
  body: PullBody;
}

export interface PullPlan extends PullContent {
  /** With `open`, one is opened if there is none. */
  state: PullState;
  /** What it should say before its branch moves: each warning, and whatever a repeated run could not work out again. */
  interim?: PullContent;
}

/** The pull request as it describes the planned branch. What maintainers have written stays. */
export function describeBranch(
  snapshot: RunSnapshot,
  found: PullContent,
  branch: BranchPlan,
  isApproval: boolean,
): PullContent {
  const {
    setting,
    thread: { issue },
  } = snapshot;
  const { review, approval, written, generated } = branch;
  const { approver, digest } = approval;
  // A run that failed after it had moved the branch has left the body behind.
  const isNew = isApproval || found.body.record?.digest !== digest;
  const proposal =
    approval.bodyHash === hashBody(issue.body) && issue.content.kind === 'proposal'
      ? issue.content.proposal
      : undefined;
  const commitTitle = snapshot.branch.kind === 'ours' ? snapshot.branch.title : undefined;
  const title = branch.commit?.title ?? commitTitle ?? found.title;
  const keptGenerator = setting.hasGenerator ? found.body.generator : undefined;
  return {
    title: isNew || title !== commitTitle ? title : found.title,
    body: {
      ...found.body,
      summary: summaryLine(review, issue.number, setting.pageUrl),
      rationale: isNew ? rationaleText(proposal?.rationale) : found.body.rationale,
      review: pullReviewText(review, setting),
      record: { approver, digest, written },
      generator: generated ? generatorSection(generated) : keptGenerator,
    },
  };
}

/** A hold goes up before the branch moves, and comes down after. A new approval shows only once its commit is there. */
export function interimOf(
  found: PullContent,
  planned: PullContent,
  isApproval: boolean,
): PullContent {
  const { hold = found.body.hold, generator } = planned.body;
  return isApproval
    ? { ...found, body: { ...found.body, hold } }
    : { title: planned.title, body: { ...found.body, hold, generator } };
}
