import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { classText, tier, version } from '../support/classes.ts';
import { tempFolder, tempRepo } from '../support/cli.ts';
import { runCli, type TempRepo } from '../support/repo.ts';
import { addition, editOf, fileOf, issueBody } from '../support/sets.ts';

/** Stops the command at its nth change to the disk. */
const FAULT = `const fs = require('node:fs');
let left = Number(process.env.AT);
for (const name of process.env.CALLS.split(',')) {
  const real = fs[name];
  fs[name] = (...args) => {
    if (--left > 0) return real(...args);
    if (process.env.FAULT === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
  };
}
require('node:module').syncBuiltinESMExports();`;

function fileWith(text: string): string {
  const path = join(tempFolder(), 'file.cjs');
  writeFileSync(path, text);
  return path;
}

function runWithFault(
  repo: TempRepo,
  args: string[],
  fault: 'kill' | 'full',
  at: number,
  calls?: string,
) {
  const CALLS = calls ?? (fault === 'kill' ? 'writeFileSync,renameSync,rmSync' : 'writeFileSync');
  const env = { NODE_OPTIONS: `--require ${fileWith(FAULT)}`, FAULT: fault, AT: String(at), CALLS };
  return runCli(args, { cwd: repo.root, env });
}

const body = issueBody([
  addition(classText('sample')),
  editOf(fileOf('subject'), tier('draft'), version('1.2.1')),
]);

it('`apply`, killed at any point, is finished by its rerun', { timeout: 120_000 }, () => {
  const [args, whole] = [['apply', fileWith(body)], tempRepo()];
  const { stdout } = whole.run(...args);
  const reruns: string[] = [];
  for (let at = 1; ; at++) {
    const repo = tempRepo();
    if (runWithFault(repo, args, 'kill', at).code === 0) break;
    const rerun = repo.run(...args);
    expect(repo.snapshot(), `at ${at}`).toEqual(whole.snapshot());
    expect(readdirSync(repo.root)).toEqual(['schemas']);
    if (rerun.code === 0) expect(rerun.stdout).toBe(stdout);
    reruns.push(rerun.code ? 'done' : rerun.stderr.includes('interrupted') ? 'finished' : 'new');
  }
  expect(reruns.join(' ')).toMatch(/^(new )+(finished ){4}done$/);
});
