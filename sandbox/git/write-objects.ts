import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Account } from '../identity.ts';
import type { Signature } from './read-objects.ts';
import type { Git, GitCall } from './run-git.ts';

export const NO_SHA = '0'.repeat(40);

export interface TreeEdit {
  path: string;
  mode: string;
  /** `null` deletes the path. */
  sha: string | null;
}

export interface NewCommit {
  tree: string;
  parents: string[];
  message: string;
  author: Signature;
  committer?: Signature;
}

export function signatureOf({ id, login }: Account): Signature {
  return { name: login, email: `${id}+${login}@users.noreply.github.com` };
}

/** A bare repository has no index, so each job that needs one gets its own. */
export function withIndex<T>(git: Git, job: (index: GitCall) => T): T {
  const file = join(git.home, 'index');
  try {
    return job({ env: { GIT_INDEX_FILE: file } });
  } finally {
    rmSync(file, { force: true });
  }
}

export function writeBlob(git: Git, content: string | Buffer): string {
  return git.text(['hash-object', '-w', '--stdin'], { input: content });
}

export function stageEdits(git: Git, index: GitCall, edits: TreeEdit[]): void {
  const input = edits
    .map(({ path, mode, sha }) => `${sha ? mode : 0} ${sha ?? NO_SHA}\t${path}\0`)
    .join('');
  git.text(['update-index', '-z', '--index-info'], { ...index, input });
}

export function writeTree(git: Git, base: string | undefined, edits: TreeEdit[]): string {
  return withIndex(git, (index) => {
    if (base) git.text(['read-tree', base], index);
    stageEdits(git, index, edits);
    return git.text(['write-tree'], index);
  });
}

export function writeCommit(git: Git, commit: NewCommit): string {
  const { tree, parents, message, author, committer = author } = commit;
  return git.text(['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])], {
    input: message,
    env: { ...signatureVariables('AUTHOR', author), ...signatureVariables('COMMITTER', committer) },
  });
}

function signatureVariables(
  role: string,
  { name, email, date }: Signature,
): Record<string, string> {
  return {
    [`GIT_${role}_NAME`]: name,
    [`GIT_${role}_EMAIL`]: email,
    ...(date && { [`GIT_${role}_DATE`]: date }),
  };
}
