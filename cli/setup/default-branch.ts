import { member } from '../../core/json/value.ts';
import { gitText, isGitRoot } from '../../repository/git.ts';
import { studioSteps, triggersOf, wordsOf, type Workflow } from './read-workflows.ts';

const USUAL = ['main', 'master'];

/** The default branch as git last saw it on `origin`. Only a clone knows it. */
export function remoteDefaultBranch(root: string): string | undefined {
  const head = isGitRoot(root) && gitText(root, ['symbolic-ref', '-q', 'refs/remotes/origin/HEAD']);
  return head ? head.replace('refs/remotes/origin/', '') : undefined;
}

/** The branch that an earlier `init` wrote. */
function installedBranch(workflows: readonly Workflow[]): string | undefined {
  const [pattern] = studioSteps(workflows).flatMap(({ workflow }) =>
    wordsOf(member(triggersOf(workflow).get('push'), 'branches')),
  );
  return pattern?.includes('*') ? undefined : pattern?.replaceAll('\\', '');
}

/** The current branch comes last, because set-up is often done on a branch of its own. */
function likelyBranch(root: string): string | undefined {
  if (!isGitRoot(root)) return undefined;
  const exists = (ref: string): boolean => Boolean(gitText(root, ['rev-parse', '--verify', ref]));
  return (
    USUAL.find((name) => exists(`refs/remotes/origin/${name}`)) ??
    USUAL.find((name) => exists(`refs/heads/${name}`)) ??
    gitText(root, ['symbolic-ref', '-q', '--short', 'HEAD'])
  );
}

export function findDefaultBranch(root: string, workflows: readonly Workflow[]): string {
  return remoteDefaultBranch(root) ?? installedBranch(workflows) ?? likelyBranch(root) ?? 'main';
}
