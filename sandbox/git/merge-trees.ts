import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBlob } from './read-objects.ts';
import { type Git, GitError } from './run-git.ts';
import { stageEdits, type TreeEdit, withIndex, writeBlob } from './write-objects.ts';

/**
 * The tree that merging two commits gives, or nothing if they conflict.
 * `git merge-tree --write-tree` would do this, but Ubuntu 22.04's git is too old for it.
 */
export function mergeTrees(git: Git, ours: string, theirs: string): string | undefined {
  const base = git.tryText(['merge-base', ours, theirs]);
  if (!base) return undefined;
  return withIndex(git, (index) => {
    git.text(['read-tree', '-i', '-m', '--aggressive', base, ours, theirs], index);
    const edits: TreeEdit[] = [];
    for (const [path, stages] of stagesByPath(git.text(['ls-files', '-z', '--unmerged'], index))) {
      const merged = mergeFile(git, path, stages);
      if (!merged) return undefined;
      edits.push(merged);
    }
    stageEdits(git, index, edits);
    return git.text(['write-tree'], index);
  });
}

interface Stage {
  mode: string;
  sha: string;
}

function stagesByPath(listing: string): Map<string, Stage[]> {
  const stages = new Map<string, Stage[]>();
  for (const [, mode = '', sha = '', path = ''] of listing.matchAll(/(\d+) (\w+) \d\t([^\0]+)/g)) {
    stages.set(path, [...(stages.get(path) ?? []), { mode, sha }]);
  }
  return stages;
}

function mergeFile(git: Git, path: string, [base, ours, theirs]: Stage[]): TreeEdit | undefined {
  // Fewer than three versions: both sides added the file, or one deleted what the other changed.
  if (!base || !ours || !theirs) return undefined;
  const files = Object.entries({ ours, base, theirs }).map(([name, { sha }]) => {
    const file = join(git.home, name);
    writeFileSync(file, readBlob(git, sha));
    return file;
  });
  try {
    const sha = writeBlob(git, git.bytes(['merge-file', '--stdout', ...files]));
    return { path, sha, mode: ours.mode === base.mode ? theirs.mode : ours.mode };
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}
