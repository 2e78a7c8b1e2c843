/**
 * @file Writes several files as one change. A journal names them, each is written beside its place,
 * and only then are they renamed. So a full disk changes nothing, and a killed run can be finished.
 */
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { parsedValue } from '../core/json/parse.ts';
import { listAt, textAt } from '../core/json/value.ts';
import { UnreadableInput } from '../core/unreadable-input.ts';
import { blobIdOf } from './file-trees.ts';
import { fileFailure } from './read-text.ts';
import type { TreeFile } from './tree-files.ts';

const JOURNAL = '.did-studio-journal';

/** With the blob ids of the file, which are empty where it does not exist. */
export interface JournalEntry {
  path: string;
  before: string;
  after: string;
}

const stagedPath = (root: string, path: string): string => join(root, `${path}.did-studio-tmp`);

function idOf(path: string): string {
  return existsSync(path) ? blobIdOf(readFileSync(path)) : '';
}

function at<T>(root: string, path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw fileFailure('write', join(root, path), error);
  }
}

function refuseLinks(root: string, path: string): void {
  const isLink = (step: string): boolean | undefined =>
    step !== '.' && lstatSync(join(root, step), { throwIfNoEntry: false })?.isSymbolicLink();
  if ([path, dirname(path)].some(isLink)) throw new UnreadableInput('it is behind a symbolic link');
}

function stage(root: string, { path, bytes, isExecutable }: TreeFile): void {
  if (bytes === null) return;
  const staged = stagedPath(root, path);
  mkdirSync(dirname(staged), { recursive: true });
  rmSync(staged, { force: true });
  writeFileSync(staged, bytes);
  const { mode } = lstatSync(existsSync(join(root, path)) ? join(root, path) : staged);
  const isKept = isExecutable === undefined || isExecutable === Boolean(mode & 0o100);
  chmodSync(staged, isKept ? mode : isExecutable ? mode | ((mode & 0o444) >> 2) : mode & ~0o111);
}

function putInPlace(root: string, { path, after }: JournalEntry): void {
  at(root, path, () =>
    after
      ? renameSync(stagedPath(root, path), join(root, path))
      : rmSync(join(root, path), { force: true }),
  );
}

function clear(root: string, entries: readonly JournalEntry[]): void {
  for (const { path } of entries)
    if (existsSync(stagedPath(root, path))) rmSync(stagedPath(root, path));
  if (existsSync(join(root, JOURNAL))) rmSync(join(root, JOURNAL));
}

/** `id` lets a rerun of the same command see that `finishWrite` has done its work. */
export function writeFiles(root: string, files: readonly TreeFile[], id = ''): void {
  if (files.length === 0) return;
  const entries = files.map(({ path, bytes }) =>
    at(root, path, (): JournalEntry => {
      refuseLinks(root, path);
      return { path, before: idOf(join(root, path)), after: bytes ? blobIdOf(bytes) : '' };
    }),
  );
  try {
    at(root, '.', () => writeFileSync(join(root, JOURNAL), JSON.stringify({ id, entries })));
    for (const file of files) at(root, file.path, () => stage(root, file));
  } catch (error) {
    clear(root, entries);
    throw error;
  }
  for (const entry of entries) putInPlace(root, entry);
  clear(root, entries);
}

export interface Interrupted {
  id: string;
  entries: JournalEntry[];
  /** Files that were edited or removed since, so that nothing was finished. */
  obstacles: string[];
}

/** Finishes a write that was interrupted halfway. Undefined if there is none, or it had changed nothing yet. */
export function finishWrite(root: string): Interrupted | undefined {
  if (!existsSync(join(root, JOURNAL))) return undefined;
  const journal = parsedValue(readFileSync(join(root, JOURNAL), 'utf8'));
  const entries = listAt(journal, 'entries')
    .map((entry) => ({
      path: textAt(entry, 'path'),
      before: textAt(entry, 'before'),
      after: textAt(entry, 'after'),
    }))
    .filter(({ path }) => !path.split(/[/\\]/).includes('..'));
  const left = entries.filter(({ path, after }) => idOf(join(root, path)) !== after);
  const hasBegun = entries.some((entry) => entry.before !== entry.after && !left.includes(entry));
  const obstacles = left
    .filter(
      ({ path, before, after }) =>
        idOf(join(root, path)) !== before || idOf(stagedPath(root, path)) !== after,
    )
    .map(({ path }) => path);
  if (hasBegun && obstacles.length === 0) for (const entry of left) putInPlace(root, entry);
  clear(root, entries);
  return hasBegun ? { id: textAt(journal, 'id'), entries, obstacles } : undefined;
}
