/** @file Runs the config's generator on a copy of the repository, and sorts what it changed. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { timeLimitOf, type Generate } from '../../core/config.ts';
import { errorMessage } from '../../core/text/wording.ts';
import { gitText, isGitRoot } from '../git.ts';
import { LOCK_FOLDER } from '../lock.ts';
import {
  diffTree,
  parseChanges,
  readTreeFiles,
  type TreeChange,
  type TreeFile,
  sizeOf,
} from '../tree-files.ts';
import { writeFiles } from '../write-files.ts';
import { bareEnvironment, runCommand, type Failure } from './run-command.ts';

/** Each 50 files or 1 MB take one of the 500 writes that GitHub allows in an hour. */
const MAX_FILES = 1_000;
const MAX_MEGABYTES = 30;

export interface Generation {
  /** The given files, with the generator's changes on top. After a failure, the given ones alone. */
  files: TreeFile[];
  /** What it changed and was taken. */
  generated: string[];
  leftOut: string[];
  failure?: Failure;
  /** The working tree's files that were edited while it ran. */
  editedMeanwhile?: string[];
}

type Git = (args: string[], env?: NodeJS.ProcessEnv) => string;

/** The generator can change the copy's config, so git gets no more than the generator did. */
function gitIn(copy: string): Git {
  return (args, env) => {
    const { status, stdout, stderr, error } = spawnSync('git', args, {
      cwd: copy,
      env: { ...bareEnvironment(), ...env },
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    if (status === 0) return stdout;
    throw error ?? new Error(stderr.trim());
  };
}

/** Puts the working tree into an index of the copy, without the files by which our own commands take turns. */
function stageWorkingTree(root: string, copy: string, env?: NodeJS.ProcessEnv): void {
  const args = ['-C', root, 'add', '--all', '--', '.', `:(exclude)${LOCK_FOLDER}`];
  gitIn(copy)(args, { GIT_DIR: join(copy, '.git'), ...env });
}

function editedSince(root: string, copy: string, start: string): string[] {
  const git = gitIn(copy);
  const index = { GIT_INDEX_FILE: join(copy, '.git', 'index-now') };
  git(['read-tree', start], index);
  stageWorkingTree(root, copy, index);
  const now = git(['write-tree'], index).trim();
  return parseChanges(git(diffTree(start, now))).map(({ path }) => path);
}

/** A clone has a config of its own, and so no credentials of the checkout's. */
function makeCopy(root: string, copy: string, source: 'commit' | 'working tree'): void {
  const git = gitIn(copy);
  const head = isGitRoot(root) && gitText(root, ['rev-parse', '--verify', '--quiet', 'HEAD']);
  if (head) {
    gitText(root, ['clone', '--quiet', '--shared', '--no-checkout', '--template=', '.', copy]);
    git(['remote', 'remove', 'origin']);
    git(['read-tree', head]);
  } else git(['init', '--quiet', '--template=']);
  if (source === 'working tree') stageWorkingTree(root, copy);
  git(['checkout-index', '--all', '--index']);
}

function isTakeable({ path, mode, id }: TreeChange): boolean {
  return !/^\.github(\/|$)/i.test(path) && (id === null || mode.startsWith('100'));
}

function collect(copy: string, { paths }: Generate, start: string, proposed: string): Generation {
  const git = gitIn(copy);
  git(['add', '--all']);
  const end = git(['write-tree']).trim();
  const between = (...range: Parameters<typeof diffTree>): TreeChange[] =>
    parseChanges(git(diffTree(...range)));
  const taken = between(proposed, end, paths).filter(isTakeable);
  const generated = new Set(taken.map(({ path }) => path));
  // A file that the generator has put back as it was is no change at all.
  const changes = [
    ...between(start, proposed).filter(({ path }) => !generated.has(path)),
    ...between(start, end).filter(({ path }) => generated.has(path)),
  ];
  // Sizes are checked before reading, since one huge file would use up the memory.
  if (changes.length > MAX_FILES || sizeOf(copy, changes) > MAX_MEGABYTES * 1e6)
    throw new Error(`They are more than ${MAX_FILES} files or ${MAX_MEGABYTES} MB.`);
  if (changes.length === 0) throw new Error('They undo the whole proposal.');
  return {
    files: readTreeFiles(copy, changes),
    generated: [...generated],
    leftOut: between(proposed, end).flatMap(({ path }) => (generated.has(path) ? [] : path)),
  };
}

/** Never throws for the generator's own faults. The repository in `root` is only read, and is copied before this returns its promise. */
export async function runGenerator(
  root: string,
  generate: Generate,
  files: TreeFile[],
  source: 'commit' | 'working tree',
): Promise<Generation> {
  // The folder around the copy is the generator's too, for clones that it expects beside it.
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'did-studio-generate-'));
  const copy = join(folder, basename(resolve(root)));
  const remove = (): void => {
    try {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // A read-only cache that the generator has left must not cost its result.
    }
  };
  let editedMeanwhile: string[] | undefined;
  const failed = (failure: Failure): Generation => ({
    files,
    generated: [],
    leftOut: [],
    failure,
    editedMeanwhile,
  });
  let stage = 'could not be started';
  try {
    mkdirSync(copy);
    makeCopy(resolve(root), copy, source);
    const git = gitIn(copy);
    const start = git(['write-tree']).trim();
    writeFiles(copy, files);
    git(['add', '--force', '--', ...files.map(({ path }) => `:(literal)${path}`)]);
    const proposed = git(['write-tree']).trim();

    const failure = await runCommand(generate.command, copy, timeLimitOf(generate), remove);
    stage = 'made changes that cannot be taken';
    if (source === 'working tree') editedMeanwhile = editedSince(resolve(root), copy, start);
    return failure
      ? failed(failure)
      : { ...collect(copy, generate, start, proposed), editedMeanwhile };
  } catch (error) {
    return failed({ reason: stage, output: errorMessage(error).split('\n').slice(-5) });
  } finally {
    remove();
  }
}
