/** @file Two pull requests that are each valid can put an error into the set, if both are merged before a run holds the second. */
import { compareSets, recordChanges } from '../../core/compare/compare-sets.ts';
import { quotedIn } from '../../core/phrase.ts';
import { checkSet } from '../../core/rules/check-set.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import { type Finding, isError, messageOf } from '../../core/rules/finding.ts';
import { splitByAge } from '../../core/rules/split-by-age.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import type { Pull } from '../../core/state/thread.ts';
import { count } from '../../core/text/wording.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { gitText } from '../../repository/git.ts';
import { postNotice } from './apply.ts';
import { readableSetAt } from './branch/read-content.ts';
import type { Context } from './context.ts';
import type { Push } from './event.ts';
import type { Outcome } from './outcome.ts';
import { brokenSetText } from './text/notices.ts';
import type { Workspace } from './workspace.ts';

/** Asking for a pull request's commit takes a call. Those that clash were merged within minutes. */
const MAX_MERGES = 5;

/** The errors of a commit that another did not have. A commit whose set cannot be read tells nothing. */
function errorsSince(workspace: Workspace, earlier: string, later: string): Finding[] {
  const errorsOf = (set: SchemaSet): Finding[] =>
    checkSet(set, compileShape(set.format.metaSchema)).filter(isError);
  try {
    const after = workspace.setAt(later);
    const errors = after ? errorsOf(after) : [];
    const before = errors.length > 0 && workspace.setAt(earlier);
    return before && after ? splitByAge(errors, errorsOf(before), { before, after }).fresh : [];
  } catch (error) {
    if (error instanceof UnreadableInput) return [];
    throw error;
  }
}

/** Whether a commit has changed something that one of the errors is about. */
function isInvolved(workspace: Workspace, commit: string, errors: readonly Finding[]): boolean {
  const [before, after] = [`${commit}^`, commit].map((ref) => readableSetAt(workspace, ref));
  const changes = before && after ? recordChanges(compareSets(before, after)) : [];
  const touched = changes.flatMap(({ name, reach }) => [
    name,
    ...reach.flatMap(({ classes }) => classes),
  ]);
  return errors.some((error) =>
    [error.record.name, ...quotedIn(error)].some((name) => touched.includes(name)),
  );
}

/** Tells the submissions whose merges have broken the set, and gives a failure. Otherwise it makes no call. */
export async function checkMerge(
  { github, workspace }: Context,
  { previous, pushed }: Push,
): Promise<Outcome[]> {
  const errors = errorsSince(workspace, previous, pushed);
  const isFixedSince = (): boolean => errorsSince(workspace, previous, 'HEAD').length === 0;
  if (errors.length === 0 || isFixedSince()) return [];

  const merges: { pull: Pull; commit: string }[] = [];
  for (const pull of (await github.listMergedPulls()).slice(0, MAX_MERGES))
    merges.push({ pull, commit: (await github.getMergeCommit(pull.number)) ?? '' });
  const mergedSince = (start: string): typeof merges => {
    const commits = gitText(workspace.root, [
      'rev-list',
      '--end-of-options',
      `${start}..${pushed}`,
    ])?.split('\n');
    return merges.filter(({ commit }) => commits?.includes(commit));
  };
  // A maintainer's own commit is for the checks workflow to judge.
  const [last] = mergedSince(previous);
  if (!last) return [];

  const base = (await github.getCommit(last.pull.headSha))?.parent ?? previous;
  const pulls = mergedSince(base)
    .filter((merge) => merge !== last && isInvolved(workspace, merge.commit, errors))
    .concat(last)
    .map(({ pull }) => pull)
    .sort((a, b) => a.number - b.number);
  for (const pull of pulls)
    await postNotice(github, pull.body.issue, {
      text: brokenSetText(pulls, errors),
      subject: pushed,
    });
  const numbers = pulls.map(({ number }) => number).join(' and ');
  const first = errors[0] && messageOf(errors[0]);
  return [
    {
      kind: 'failed',
      message: `The set has ${count(errors.length, 'new error')} since the merge of pull request ${numbers}. ${first}`,
    },
  ];
}
