/**
 * @file Writes the differences between a plan and what GitHub has. The order is fixed, so that a run
 * may fail at any call: nothing then looks safer to merge than it is, and a repeated run does the rest.
 */
import { renderPullBody } from '../../core/state/pull-body.ts';
import { type Pull, type Thread, isReviewComment, type Comment } from '../../core/state/thread.ts';
import { LABELS, type Label, noticeMarker } from '../../core/submission.ts';
import { commitMessage } from './branch/approval.ts';
import type { Branch } from './branch/read-branch.ts';
import type { Context } from './context.ts';
import type { GitHub, PullLink } from './github/client.ts';
import { unlessLocked } from './github/github-error.ts';
import { createMissingLabels } from './labels.ts';
import type { PlannedCommit } from './plan/plan-branch.ts';

import type { Notice } from './plan/plan-notices.ts';
import type { PullContent } from './plan/plan-pull.ts';
import type { Plan } from './plan/plan.ts';
import { renderReviewComment } from './text/review-comment.ts';

/** What GitHub has of a submission. One whose issue is gone has no thread. */
export interface Current {
  number: number;
  thread: Thread | undefined;
  pull: Pull | undefined;
  branch: Branch;
}

export type Write = (context: Context) => Promise<unknown>;

/** Someone has pushed to the branch or deleted it since it was read. */
export class BranchMoved extends Error {
  readonly sha: string | undefined;

  constructor(sha: string | undefined) {
    super('The branch has moved.');
    this.sha = sha;
  }
}

function noticeBody({ text, subject = '' }: Omit<Notice, 'on'>): string {
  return `${text}\n\n${noticeMarker(subject)}`;
}

function hasNotice(comments: readonly Comment[], notice: Omit<Notice, 'on'>): boolean {
  return comments.some(({ isOurs, body }) => isOurs && body === noticeBody(notice));
}

/** `known` spares the call for the comments that are there. */
export async function postNotice(
  github: GitHub,
  number: number,
  notice: Omit<Notice, 'on'>,
  known?: readonly Comment[],
): Promise<void> {
  if (hasNotice(known ?? (await github.listComments(number)), notice)) return;
  // Whoever has locked the conversation wants no more comments, and the work must go on without.
  await unlessLocked(github.createComment(number, noticeBody(notice)));
}

function* noticeWrites(notices: readonly Notice[], { thread, pull }: Current): Generator<Write> {
  for (const notice of notices) {
    const [number, known] =
      notice.on === 'issue'
        ? [thread?.issue.number, thread?.comments]
        : [pull?.number, pull?.comments];
    if (number !== undefined && !hasNotice(known ?? [], notice))
      yield ({ github }) => postNotice(github, number, notice, known);
  }
}

function* pullWrites(number: number, from: PullContent, to: PullContent): Generator<Write> {
  const body = renderPullBody(to.body);
  const change = {
    ...(to.title !== from.title && { title: to.title }),
    ...(body !== renderPullBody(from.body) && { body }),
  };
  if (Object.keys(change).length > 0) yield ({ github }) => github.updatePull(number, change);
}

async function writeCommit(
  { github, workspace }: Context,
  branch: Branch,
  commit: PlannedCommit,
  mayCreate: boolean,
): Promise<void> {
  const head = workspace.head();
  const tree = await github.createTree(head.tree, commit.files);
  const message = commitMessage(commit.title, commit.approval, tree, commit.coAuthor);
  const sha = await github.createCommit({ message, tree, parent: head.sha });

  // The API has no force-with-lease, so we check the branch right before we move it.
  const live = await github.getBranch(branch.name);
  if (live === undefined && mayCreate) await github.createBranch(branch.name, sha);
  else if (live !== undefined && live === branch.sha) await github.forceBranch(branch.name, sha);
  else if (live !== sha) throw new BranchMoved(live);
}

async function deleteBranch({ github }: Context, { name, sha }: Branch): Promise<void> {
  if ((await github.getBranch(name)) === sha) await github.deleteBranch(name);
}

function* labelWrites({ issue, comments }: Thread, wanted: readonly Label[]): Generator<Write> {
  for (const label of Object.values(LABELS))
    if (issue.labels.includes(label) && !wanted.includes(label))
      yield ({ github }) => github.removeLabel(issue.number, label);
  // A first review creates all labels, because maintainers can only pick a label that exists.
  if (issue.isOpen && !comments.some(isReviewComment))
    yield ({ github }) => createMissingLabels(github);
  const missing = wanted.filter((label) => !issue.labels.includes(label));
  if (missing.length > 0) yield ({ github }) => github.addLabels(issue.number, missing);
}

/** Empty if all is as planned. */
export function* writesOf(plan: Plan, current: Current): Generator<Write> {
  const { number, thread, pull, branch } = current;
  const opens = plan.pull?.state === 'open' && pull?.state !== 'open';
  const interim = plan.pull?.interim;
  let link: PullLink | undefined = pull;

  if (plan.issue?.isOpen && !thread?.issue.isOpen) yield ({ github }) => github.reopenIssue(number);
  // Once the branch has moved, a repeated run could no longer tell what the notices say.
  yield* noticeWrites(plan.notices, current);
  if (pull && interim) yield* pullWrites(pull.number, pull, interim);
  const commit = plan.branch === 'deleted' ? undefined : plan.branch;
  if (commit)
    yield (context) => writeCommit(context, branch, commit, plan.outcome.kind === 'approved');

  if (plan.pull && opens) {
    const text = { title: plan.pull.title, body: renderPullBody(plan.pull.body) };
    yield async ({ github, defaultBranch }) =>
      (link = await github.createPull(branch.name, defaultBranch, text));
  } else if (plan.pull && pull) {
    yield* pullWrites(pull.number, interim ?? pull, plan.pull);
    if (pull.state === 'open' && plan.pull.state === 'closed')
      yield ({ github }) => github.updatePull(pull.number, { state: 'closed' });
  }
  if (plan.branch === 'deleted') yield (context) => deleteBranch(context, branch);

  if (!thread || !plan.issue) return;
  const { labels, review } = plan.issue;
  yield* labelWrites(thread, labels);
  if (!review) return;
  const comment = thread.comments.find(isReviewComment);
  const text = (): string => renderReviewComment(review, link);
  if (!comment) yield ({ github }) => github.createComment(number, text());
  else if (opens || comment.body !== text())
    yield ({ github }) => github.updateComment(comment.id, text());
}

export async function apply(context: Context, plan: Plan, current: Current): Promise<void> {
  for (const write of [...writesOf(plan, current)]) await write(context);
}
