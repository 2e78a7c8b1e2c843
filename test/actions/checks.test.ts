import { expect, test } from 'vitest';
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
