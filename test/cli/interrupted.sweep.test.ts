import { execFile, spawnSync } from 'node:child_process';
import { chmodSync, closeSync, openSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { CLI_SCRIPT } from '../../cli/package-root.ts';
import { classText, tier, version } from '../support/classes.ts';
import { tempFolder, tempRepo } from '../support/cli.ts';
import { loopbackEnv, runCli, type TempRepo } from '../support/repo.ts';
import { addition, editOf, fileOf, issueBody, SET_DIR } from '../support/sets.ts';

const INDEX = `${SET_DIR}/index.json`;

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

it('another command finishes it too, but never over a later edit', () => {
  const killed = () => {
    const repo = tempRepo();
    runWithFault(repo, ['apply', fileWith(body)], 'kill', 2, 'renameSync');
    return repo;
  };
  const repo = killed();
  expect(repo.run('apply', fileWith(issueBody([addition(classText('other'))]))).code).toBe(0);
  expect(repo.run('check').code).toBe(0);
  expect(repo.read(INDEX)).toMatch(/"other"[^]*"sample"|"sample"[^]*"other"/);

  const edited = killed();
  const mine = edited.read(INDEX).replace('{', '{"mine": 1,');
  edited.write(INDEX, mine);
  expect(edited.run('apply', fileWith(body)).stderr).toContain(`\`${INDEX}\` changed since`);
  expect(edited.read(INDEX)).toBe(mine);
  expect(Object.keys(edited.snapshot()).join()).not.toContain('did-studio');
});

it('several at once lose no row of the index', async () => {
  const [repo, names] = [tempRepo(), ['one', 'two', 'three', 'four', 'five', 'six']];
  await Promise.all(
    names.map((name) =>
      promisify(execFile)(
        process.execPath,
        [CLI_SCRIPT, 'apply', fileWith(issueBody([addition(classText(name))]))],
        { cwd: repo.root, env: loopbackEnv() },
      ),
    ),
  );
  for (const name of names) expect(repo.read(INDEX)).toContain(`/${name}.json`);
  expect(readdirSync(repo.root)).toEqual(['schemas']);
});

it("keeps a file's mode", () => {
  const repo = tempRepo();
  chmodSync(join(repo.root, INDEX), 0o660);
  repo.run('apply', fileWith(body));
  expect([repo.read(INDEX), statSync(join(repo.root, INDEX)).mode & 0o777]).toEqual([
    expect.stringContaining('sample'),
    0o660,
  ]);
});

it.each([1, 2, 3, 4, 5])(
  'a disk that is full from write %i on gets a message, and changes nothing',
  (at) => {
    const repo = tempRepo();
    const before = repo.snapshot();
    expect(runWithFault(repo, ['apply', fileWith(body)], 'full', at)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^Cannot write .*: the disk is full\.\n$/),
    });
    expect(repo.snapshot()).toEqual(before);
  },
);

it.each([[['build', '--out', '_site']], [['init']], [['demo']]])('%j says so too', (args) => {
  expect(runWithFault(tempRepo(), args, 'full', 3)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^.*disk is full.*\n$/),
  });
});

it.runIf(process.platform === 'linux')(
  'and so does a command whose output cannot be written',
  () => {
    const full = openSync('/dev/full', 'w');
    const { status, stderr } = spawnSync(process.execPath, [CLI_SCRIPT, 'check', '--json'], {
      cwd: tempRepo().root,
      stdio: ['ignore', full, 'pipe'],
    });
    closeSync(full);
    expect([status, String(stderr)]).toEqual([2, 'Cannot write the output: the disk is full.\n']);
  },
);

it('the next `build` removes the scratch of a killed one', () => {
  const [repo, args] = [tempRepo(), ['build', '--out', '_site']];
  const hidden = () =>
    readdirSync(join(repo.root, '_site')).filter((name) => name.startsWith('.did'));
  expect(runWithFault(repo, args, 'kill', 20).code).toBe(null);
  repo.write('_site/.did-studio-site-Ab12Cd/index.html', 'Of an earlier release.');
  expect(hidden()).toHaveLength(4);
  expect(repo.run(...args).code).toBe(0);
  expect(hidden()).toEqual(['.did-studio-site']);
});
