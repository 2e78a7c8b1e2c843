/** @file Brings one submission into its planned state. */
import { withFiles } from '../../repository/file-trees.ts';
import { lossesIn } from '../../repository/generator/check-result.ts';
import { runGenerator } from '../../repository/generator/run-generator.ts';
import type { TreeFile } from '../../repository/tree-files.ts';
import { BranchMoved, type Current, apply } from './apply.ts';
import { type Branch, readBranch } from './branch/read-branch.ts';
import type { Context } from './context.ts';
import type { Removal } from './github/client.ts';
import type { Outcome } from './outcome.ts';
import { type Plan, plan, planRemoval } from './plan/plan.ts';
import { reportFailure } from './report-failure.ts';
import { readThread } from './snapshot/read-thread.ts';
import type { Generated, RunSnapshot } from './snapshot/snapshot.ts';

export function currentOf({ thread, branch }: RunSnapshot): Current {
  return { number: thread.issue.number, thread, pull: thread.pulls[0], branch };
}

/** Runs the generator on the review's files, and compares its result with them. */
export async function generate(
  { workspace }: Context,
  input: TreeFile[],
): Promise<Generated | undefined> {
  const [{ generate: command }, tree] = [workspace.settings(), workspace.treeAt('HEAD')];
  if (!command || !tree) return undefined;
  const generation = await runGenerator(workspace.root, command, input, 'commit');
  return { ...generation, input, losses: lossesIn(tree, input, withFiles(tree, generation.files)) };
}

/** Gives the plan that was applied. */
export async function settle(context: Context, snapshot: RunSnapshot): Promise<Plan> {
  const first = plan(snapshot);
  try {
    await apply(context, first, currentOf(snapshot));
    return first;
  } catch (error) {
    if (!(error instanceof BranchMoved)) throw error;
    const { name, approval } = snapshot.branch;
    const branch: Branch = error.sha
      ? { kind: 'reviewer-commits', name, sha: error.sha, approval, isBehind: true }
      : { kind: 'absent', name };
    // The first plan has posted its notices, so the thread is read again.
    const read = await readThread(context.github, snapshot.thread.issue.number, snapshot.trigger);
    const moved = { ...snapshot, ...read, branch };
    const second = plan(moved);
    await apply(context, second, currentOf(moved));
    return second;
  }
}

export async function settleRemoval(
  context: Context,
  number: number,
  how: Removal,
): Promise<Outcome> {
  const branch = readBranch(context.workspace.root, number);
  const [pull] = branch.kind === 'absent' ? [] : await context.github.findPulls(branch.name);
  const planned = planRemoval(number, how, branch, pull);
  try {
    await apply(context, planned, { number, thread: undefined, pull, branch });
    return planned.outcome;
  } catch (error) {
    if (!pull) throw error;
    return reportFailure(context, pull.number, error, 'withdraw');
  }
}
