/** @file The actions as a workflow with `OWNER/REPO/actions/NAME@REF` runs them. */
import { execFile } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { startSandbox } from '../../sandbox/start-sandbox.ts';
import { tempRepo } from '../support/cli.ts';
import { projectRoot } from '../support/fixtures.ts';
import { installEnv } from '../support/repo.ts';
import { addBody } from './bodies.ts';
import { Loop } from './harness.ts';

function fromSource(
  name: string,
  cwd: string,
  variables: Record<string, string>,
  node = process.execPath,
) {
  const folder = join(projectRoot, 'actions', name);
  const { main } = parse(readFileSync(join(folder, 'action.yml'), 'utf8')).runs;
  const env = { ...variables, ...installEnv() };
  return promisify(execFile)(node, [join(folder, main)], { cwd, env });
}

function installed(output: string): number {
  return Number(/added (\d+) packages/.exec(output)?.[1]);
}

test('check installs only what it needs, and passes its exit code on', async () => {
  const repo = tempRepo({ git: true });
  expect(installed((await fromSource('check', repo.root, {})).stdout)).toBeLessThan(50);
  repo.write('schemas/V_delta/draft/broken.json', '{');
  await expect(fromSource('check', repo.root, { INPUT_BASE: 'HEAD' })).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringContaining('broken.json'),
  });
});

test("check installs with the npm on the PATH, and not with a broken one beside the runner's Node", async () => {
  const repo = tempRepo();
  const node = join(repo.root, 'runner/node');
  repo.write('runner/npm', '#!/bin/sh\nexit 9\n');
  chmodSync(join(repo.root, 'runner/npm'), 0o755);
  copyFileSync(process.execPath, node);
  expect(installed((await fromSource('check', repo.root, {}, node)).stdout)).toBeGreaterThan(0);
});

test('site builds into the folder that it is given', async () => {
  const repo = tempRepo();
  await fromSource('site', repo.root, { INPUT_OUT: 'public' });
  expect(repo.read('public/class/probe/index.html')).toContain('id="field-manufacturer"');
});

test("submission reviews an issue under the first release's workflow", async () => {
  const repo = tempRepo();
  repo.write(
    '.github/workflows/schema-submissions.yml',
    readFileSync(join(projectRoot, 'test/samples/workflows-1/schema-submissions.yml')),
  );
  const submission = async (env: Record<string, string>) => ({
    output: (await fromSource('submission', env.GITHUB_WORKSPACE!, env)).stdout,
    succeeded: true,
  });
  const loop = new Loop(await startSandbox({ source: repo.root, actions: { submission } }));
  try {
    expect((await loop.issue(await loop.submit(addBody('pupil')))).reviews).toEqual([
      expect.stringContaining('Waiting for approval'),
    ]);
    expect(installed(loop.sandbox.runs[0]!.output)).toBeLessThan(80);
  } finally {
    await loop.close();
  }
});
