/** @file The built command and repositories to run it on. Needs no test runner. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { projectRoot } from './fixtures.ts';
import type { Files } from './layouts.ts';

export interface CliResult {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** The outer environment, without what would make a command believe it runs in Actions or a hook. */
export function cleanEnv(): NodeJS.ProcessEnv {
  const entries = Object.entries(process.env).filter(([name]) => !/^(GITHUB|GIT|GH)_/.test(name));
  return {
    ...Object.fromEntries(entries),
    GIT_CONFIG_GLOBAL: '/dev/null',
    GIT_CONFIG_NOSYSTEM: '1',
  };
}

/** For a process that talks to loopback alone. Loading extra certificates triples Node's start-up time. */
export function loopbackEnv(): NodeJS.ProcessEnv {
  return { ...cleanEnv(), NODE_EXTRA_CA_CERTS: undefined };
}

/** For an install in another folder. `npm run` would hand this checkout's settings down to it. */
export function installEnv(): NodeJS.ProcessEnv {
  const entries = Object.entries(cleanEnv()).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local)/.test(name),
  );
  return { ...Object.fromEntries(entries), npm_config_prefer_offline: 'true' };
}

/** Runs the built command to its end. */
export function runCli(
  args: string[],
  { cwd = projectRoot, env = {} }: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): CliResult {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(projectRoot, 'dist/node/cli.js'), ...args],
    { cwd, env: { ...loopbackEnv(), ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  return { code: status, stdout, stderr };
}

function filePaths(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === '.git' ? [] : filePaths(path);
    return entry.isFile() ? path : [];
  });
}

/** Paths are from the repository's root. */
export interface TempRepo {
  root: string;
  read: (path: string) => string;
  /** Makes missing folders, and returns `path`. */
  write: (path: string, content: string | Uint8Array) => string;
  remove: (path: string) => void;
  /** Every file's text by path, for showing what a command wrote. */
  snapshot: () => Record<string, string>;
  git: (...args: string[]) => string;
  commit: (message?: string) => void;
  /** Runs the command in the repository's root. */
  run: (...args: string[]) => CliResult;
}

/** A writable repository with these `files`, or with a copy of the `schemas/` in `from`. A git bundle is cloned. */
export function repoIn(
  root: string,
  { from = projectRoot, git = false, files }: { from?: string; git?: boolean; files?: Files } = {},
): TempRepo {
  const repo: TempRepo = {
    root,
    read: (path) => readFileSync(join(root, path), 'utf8'),
    write: (path, content) => {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
      return path;
    },
    remove: (path) => rmSync(join(root, path), { recursive: true }),
    snapshot: () =>
      Object.fromEntries(
        filePaths(root).map((path) => [relative(root, path), readFileSync(path, 'utf8')]),
      ),
    git: (...args) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], {
        cwd: root,
        env: cleanEnv(),
        encoding: 'utf8',
        stdio: 'pipe',
      }).trim(),
    commit: (message = 'Change the set') => {
      repo.git('add', '--all');
      repo.git('commit', '--message', message);
    },
    run: (...args) => runCli(args, { cwd: root }),
  };
  if (from.endsWith('.bundle')) {
    repo.git('clone', from, '.');
    return repo;
  }
  // File by file, since a plain copy of a read-only source would be read-only too.
  for (const [path, text] of Object.entries(files ?? {})) repo.write(path, text);
  for (const path of files ? [] : filePaths(join(from, 'schemas'))) {
    repo.write(relative(from, path), readFileSync(path));
  }
  if (git) {
    repo.git('init', '--initial-branch=main');
    repo.commit('Add the set');
  }
  return repo;
}
