import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { actionCommand } from '../../cli/package-root.ts';
import { interpolate } from '../../sandbox/runner/expressions.ts';
import { edited } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import { projectRoot } from '../support/fixtures.ts';
import { loopbackEnv } from '../support/repo.ts';
import { fileOf } from '../support/sets.ts';
import { addBody } from './bodies.ts';
import { repo, type Loop } from './harness.ts';
import { openLoop } from './open-loop.ts';

async function conclusions(loop: Loop): Promise<unknown[]> {
  await loop.sandbox.idle();
  const ref = loop.tip('schema-submission/1');
  const { data } = await loop.as('maintainer').checks.listForRef({ ...repo, ref });
  return data.check_runs.map(({ conclusion }) => conclusion);
}

test('without an App, the pull request says how to start its checks', async () => {
  const loop = await openLoop({ checks: true });
  const pull = await loop.pull(await loop.submitApproved(addBody('pupil')));
  expect(pull.body).toContain('close and reopen this pull request');
  expect(await conclusions(loop)).toEqual([]);

  for (const state of ['closed', 'open'] as const) {
    await loop.as('maintainer').pulls.update({ ...repo, pull_number: pull.number, state });
  }
  expect(await conclusions(loop)).toEqual(['success']);
});

test("with an App's token the checks start by themselves, after a rebuild too", async () => {
  const loop = await openLoop({ checks: true });
  loop.sandbox.settings.vars.DID_STUDIO_APP_CLIENT_ID = 'Iv23liPrivateApp';
  const pull = await loop.pull(await loop.submitApproved(addBody('pupil')));
  expect(pull.user?.login).toBe('demo-app[bot]');
  expect(pull.body).not.toContain('do not start');
  expect(await conclusions(loop)).toEqual(['success']);

  await loop.push('main', { 'README.md': 'Hello\n' });
  expect(loop.tip('schema-submission/1')).not.toBe(pull.head.sha);
  expect(await conclusions(loop)).toEqual(['success']);
});

test.each(['the shipped workflow', 'an earlier one'])(
  'in a merge queue, %s checks against the base of the group',
  (which) => {
    const workflow = parse(
      readFileSync(join(projectRoot, '.github/workflows/schema-checks.yml'), 'utf8'),
    );
    expect(workflow.on).toHaveProperty('merge_group');
    const checkout = tempRepo({ git: true });
    const event = { merge_group: { base_sha: checkout.git('rev-parse', 'HEAD') } };
    const { path, text } = fileOf('subject');
    checkout.write(path, edited(text, [['fields', 0, 'type'], 'double']));
    checkout.commit();
    const base = interpolate(
      which === 'an earlier one'
        ? 'origin/${{ github.base_ref }}'
        : workflow.jobs.check.steps[1].with.base,
      { contexts: { github: { event, base_ref: '' } }, failed: false },
    );
    const [program = '', ...args] = actionCommand('check');
    const { stdout } = spawnSync(program, args, {
      cwd: checkout.root,
      env: {
        ...loopbackEnv(),
        INPUT_BASE: base,
        GITHUB_EVENT_PATH: checkout.write('event.txt', JSON.stringify(event)),
      },
    });
    expect(String(stdout)).toMatch(/major.*\[version-/);
  },
);
