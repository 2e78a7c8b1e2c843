import { mkdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DEFAULT_BRANCH, MAINTAINER, REPOSITORY_NAME } from '../identity.ts';
import { Git } from './run-git.ts';
import { signatureOf, withIndex, writeCommit } from './write-objects.ts';

/** A bare repository in `root`, whose last commit holds the files of `source` that git does not ignore. Those before it are from `history`. */
export function createRepository(root: string, source: string, history?: string): Git {
  const cwd = resolve(source);
  if (!statSync(cwd).isDirectory()) throw new Error(`${source} is not a folder.`);
  const git = new Git(join(root, `${REPOSITORY_NAME}.git`), join(root, 'home'));
  mkdirSync(git.home);
  git.text(['init', '--bare', '--template=', `--initial-branch=${DEFAULT_BRANCH}`]);
  // Reruns and closed pull requests need commits that no branch reaches any more.
  git.text(['config', 'gc.auto', '0']);
  git.text(['config', 'uploadpack.allowAnySHA1InWant', 'true']);

  const tree = withIndex(git, (index) => {
    git.text(['add', '--all'], { cwd, env: { ...index.env, GIT_WORK_TREE: cwd } });
    return git.text(['write-tree'], index);
  });
  const author = signatureOf(MAINTAINER);
  // It fails for a repository with no commit yet.
  const isFetched = history && git.tryText(['fetch', '--no-tags', resolve(history), 'HEAD']) === '';
  const parents = isFetched ? [git.text(['rev-parse', 'FETCH_HEAD'])] : [];
  const commit = writeCommit(git, { tree, parents, message: 'Start the sandbox', author });
  git.text(['update-ref', `refs/heads/${DEFAULT_BRANCH}`, commit]);
  return git;
}
