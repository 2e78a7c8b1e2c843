/** @file An issue's event only wakes the Action. It reads the submission, plans, and applies the plan. */
import { readIssue } from '../../core/issue/read-issue.ts';
import type { Trigger } from '../../core/state/thread.ts';
import { LABELS } from '../../core/submission.ts';
import { errorMessage } from '../../core/text/wording.ts';
import { readBranch } from './branch/read-branch.ts';
import type { Context } from './context.ts';
import { isApproval } from './event.ts';
import { GitHubError } from './github/github-error.ts';
import type { Outcome } from './outcome.ts';
import { plan } from './plan/plan.ts';
import { reportFailure } from './report-failure.ts';
import { isRateLimit, runRound } from './round.ts';
import { generate, settle, settleRemoval } from './settle.ts';
import { readSnapshot } from './snapshot/read-snapshot.ts';
import { readThread } from './snapshot/read-thread.ts';
import type { RunSnapshot } from './snapshot/snapshot.ts';
import type { Task } from './text/notices.ts';

function taskOf(trigger: Trigger): Task {
  if (isApproval(trigger)) return 'approve';
  if (trigger.label === LABELS.approved) return 'revoke';
  return trigger.action === 'closed' ? 'withdraw' : 'review';
}

/** Their reviews and holds would otherwise wait for the generator. A failure here must not cost the approval. */
async function settleOthers(context: Context, own: number): Promise<Outcome[]> {
  try {
    const issues = await context.github.listOpenIssues();
    const hasOthers = issues.some(
      ({ number, content }) => number !== own && content.kind !== 'unrelated',
    );
    return hasOthers ? (await runRound(context, issues, own)).outcomes : [];
  } catch (error) {
    if (isRateLimit(error)) throw error;
    return [{ kind: 'failed', message: errorMessage(error) }];
  }
}

async function settleIssue(context: Context, trigger: Trigger): Promise<Outcome[]> {
  const { number } = trigger.issue;
  const read = async (): Promise<RunSnapshot> =>
    readSnapshot(context, 'issue', await readThread(context.github, number, trigger));
  const snapshot = await read();
  const { toGenerate } = plan(snapshot);
  if (!toGenerate) return [(await settle(context, snapshot)).outcome];

  const others = await settleOthers(context, number);
  const generated = await generate(context, toGenerate);
  // The generator takes minutes, in which anyone may have edited, closed or merged something.
  return [(await settle(context, { ...(await read()), generated })).outcome, ...others];
}

export async function handleIssue(context: Context, trigger: Trigger): Promise<Outcome[]> {
  const { github, workspace } = context;
  const {
    issue: { number, content },
    comment,
    bodyBeforeEdit = '',
  } = trigger;
  // An issue stays a submission when its class is edited out, so its labels and review are updated.
  const isSubmission =
    [content, readIssue(bodyBeforeEdit)].some(({ kind }) => kind !== 'unrelated') ||
    readBranch(workspace.root, number).kind !== 'absent';
  if (!isSubmission) return [{ kind: 'ignored', reason: 'the issue is not a submission' }];

  const task = taskOf(trigger);
  try {
    if (comment) await github.acknowledge(comment.id);
    return await settleIssue(context, trigger);
  } catch (error) {
    if (error instanceof GitHubError && error.removal)
      return [await settleRemoval(context, number, error.removal)];
    // Removing the label lets a maintainer retry by adding it again. We report the first error only.
    if (task === 'approve' && !comment)
      await github.removeLabel(number, LABELS.approved).catch(() => undefined);
    return [await reportFailure(context, number, error, task, trigger.id)];
  }
}
