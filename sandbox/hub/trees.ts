import { findEntry, objectType } from '../git/read-objects.ts';
import type { Git } from '../git/run-git.ts';
import { type TreeEdit, writeBlob, writeTree } from '../git/write-objects.ts';
import { Refusal } from './refusal.ts';

export interface NewTree {
  base_tree?: string;
  tree: { path: string; mode: string; sha?: string | null; content?: string }[];
}

/** GitHub is reported to time out from about here. */
const TREE_LIMITS = { entries: 250, bytes: 2_500_000 };

export function createTree(git: Git, { base_tree: base, tree }: NewTree): string {
  if (base !== undefined && !['tree', 'commit'].includes(objectType(git, base) ?? '')) {
    throw new Refusal(422, 'base_tree is not a valid tree oid');
  }
  if (tree.length === 0) throw new Refusal(422, 'Invalid tree info');
  const bytes = tree.reduce((sum, { content = '' }) => sum + Buffer.byteLength(content), 0);
  if (tree.length >= TREE_LIMITS.entries || bytes >= TREE_LIMITS.bytes)
    throw new Refusal(
      422,
      'Sorry, your request timed out. Your input may be too large to process.',
    );
  return writeTree(
    git,
    base,
    tree.map((entry) => toEdit(git, base, entry)),
  );
}

function toEdit(
  git: Git,
  base: string | undefined,
  { path, mode, sha, content }: NewTree['tree'][number],
): TreeEdit {
  if (path.split('/').some((segment) => /^(\.{0,2}|\.git)$|\0/i.test(segment))) {
    throw new Refusal(422, 'tree.path contains a malformed path component');
  }
  if (content !== undefined && sha === undefined)
    return { path, mode, sha: writeBlob(git, content) };
  if (content !== undefined || sha === undefined) {
    throw new Refusal(
      422,
      'Must supply either tree.sha or tree.content. Request will be rejected if both are present.',
    );
  }
  if (sha === null && !(base && findEntry(git, base, path)))
    throw new Refusal(422, 'GitRPC::BadObjectState');
  if (sha !== null && objectType(git, sha) !== 'blob')
    throw new Refusal(422, `tree.sha ${sha} is not a valid blob`);
  return { path, mode, sha };
}
