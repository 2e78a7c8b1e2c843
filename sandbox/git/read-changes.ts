import { parsePatch, type StructuredPatchHunk } from 'diff';
import type { Git } from './run-git.ts';

export interface FileChange {
  path: string;
  hunks: StructuredPatchHunk[];
  additions: number;
  deletions: number;
}

/** What `head` changes since it left `base`; without a base, what that one commit changes. */
export function readChanges(git: Git, head: string, base?: string): FileChange[] {
  const command = base
    ? ['diff', `${base}...${head}`]
    : ['show', '--format=', '-m', '--first-parent', head];
  const patch = git.bytes([...command, '--no-renames']).toString();
  if (patch.trim() === '') return [];
  return parsePatch(patch).map(({ oldFileName, newFileName, hunks }) => {
    const lines = hunks.flatMap((hunk) => hunk.lines);
    const name = newFileName === '/dev/null' ? oldFileName : newFileName;
    return {
      path: name?.replace(/^[ab]\//, '') ?? '',
      hunks,
      additions: lines.filter((line) => line.startsWith('+')).length,
      deletions: lines.filter((line) => line.startsWith('-')).length,
    };
  });
}
