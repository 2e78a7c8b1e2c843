import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { startSandbox } from '../../sandbox/start-sandbox.ts';
import { folderWith, git, maintainer, openIssue, openPull, openSandbox } from './harness.ts';
import { openWithWorkflow, probe, reportsOf } from './workflow-harness.ts';

afterEach(() => vi.unstubAllEnvs());

test("the first commit holds what the folder does not ignore, whatever the user's git says", async () => {
  const home = folderWith({
    '.gitconfig': '[core]\nautocrlf = true\n[user]\nname = Host',
    '.config/git/ignore': '*.txt',
  });
  vi.stubEnv('HOME', home);
  vi.stubEnv('GIT_CONFIG_GLOBAL', join(home, '.gitconfig'));
  const sandbox = await openSandbox({ 'crlf.txt': 'a\r\nb', '.gitignore': 'built', built: '' });
  expect(git(sandbox, 'ls-tree', '--name-only', 'main')).toBe('.gitignore\ncrlf.txt\nnotes');
  expect(git(sandbox, 'show', 'main:crlf.txt')).toBe('a\r\nb');
  expect(git(sandbox, 'log', '--format=%an', 'main')).toBe('demo-maintainer');
});

test('a port in use is refused, and nothing is left behind', async () => {
  const port = Number(new URL((await openSandbox()).url).port);
  const [source, temp] = [folderWith({}), folderWith({})];
  vi.stubEnv('TMPDIR', temp);
  await expect(startSandbox({ source, port })).rejects.toMatchObject({ code: 'EADDRINUSE' });
  expect(readdirSync(temp)).toEqual([]);
});

test('idle() waits for onMainMoved, whose failure is logged', async () => {
  const lines: string[] = [];
  const onMainMoved = async (sha: string) => {
    await setImmediate();
    throw new Error(sha);
  };
  const sandbox = await openSandbox({}, { onMainMoved, log: (line) => lines.push(line) });
  const { data } = await maintainer(sandbox).pulls.merge(await openPull(sandbox));
  await sandbox.idle();
  expect(lines).toEqual([`After main moved: Error: ${data.sha}`]);
});

test('close() ends a running action, stops listening and removes the repository', async () => {
  const sandbox = await openWithWorkflow({ on: 'issues', steps: [probe({ end: 'never' })] });
  await openIssue(sandbox);
  const { pid } = await vi.waitUntil(
    () => sandbox.runs[0].output.endsWith('\n') && reportsOf(sandbox.runs[0])[0],
    100_000,
  );
  await sandbox.close();
  expect(() => process.kill(pid, 0)).toThrow('ESRCH');
  expect(existsSync(sandbox.gitDir)).toBe(false);
  await expect(fetch(sandbox.url)).rejects.toThrow();
});
