import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FileChange } from '../core/format/file-tree.ts';
import { UnreadableInput } from '../core/unreadable-input.ts';
import { fileFailure } from './read-text.ts';

function replace(path: string, content: string | Buffer | null): void {
  if (content === null) return rmSync(path, { force: true });
  mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, content);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** All of the changes, or none: after a failure the earlier ones are put back. */
export function writeFiles(root: string, changes: readonly FileChange[]): void {
  const undo: [string, Buffer | null][] = [];
  for (const change of changes) {
    const path = join(root, change.path);
    try {
      const [file, folder] = [path, dirname(path)].map((at) =>
        lstatSync(at, { throwIfNoEntry: false }),
      );
      if (file?.isSymbolicLink() || (folder?.isSymbolicLink() && dirname(change.path) !== '.')) {
        throw new UnreadableInput('it is behind a symbolic link');
      }
      const before = file ? readFileSync(path) : null;
      replace(path, change.text);
      undo.push([path, before]);
    } catch (error) {
      for (const [written, before] of undo.reverse()) replace(written, before);
      throw fileFailure('write', path, error);
    }
  }
}
