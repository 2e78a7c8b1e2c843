import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SET_DIR } from '../support/sets.ts';
import { addBody } from './bodies.ts';
import { checkMain, failedRuns, openLoop } from './open-loop.ts';

const NAMES = [...'abcdefghijklmnopqrst'].map((letter) => `pupil_${letter}`);

function shuffled<T>(items: T[], seed: number): T[] {
  const orders = fc.shuffledSubarray(items, { minLength: items.length });
  return fc.sample(orders, { seed, numRuns: 1 }).flat();
}

// The sandbox keeps GitHub's limit of 1,000 calls an hour, so this also holds the Action to it.
test('20 neighbours, approved together and merged in random order, all arrive', async () => {
  const loop = await openLoop();
  // A minute here holds many runs, which on GitHub each wait for a runner. Each is held to that limit below.
  loop.sandbox.settings.writeLimits.minute = Infinity;
  const issues: number[] = [];
  const queued = [];
  for (const name of NAMES) {
    queued.push(await loop.hold(async () => issues.push(await loop.submit(addBody(name)))));
  }
  for (const issue of issues) queued.push(await loop.hold(() => loop.comment(issue, '/approve')));
  // GitHub promises no order, so an approval may run before its issue's first review.
  await Promise.all(shuffled(queued, 1).map(({ id }) => loop.sandbox.rerun(id)));
  expect(await loop.pulls()).toHaveLength(20);

  for (const [turn, issue] of shuffled(issues, 2).entries()) {
    await loop.merge(issue, turn % 2 === 0 ? 'merge' : 'squash');
    expect(failedRuns(loop)).toEqual([]);
  }

  const writes = loop.sandbox.requests.filter(({ runId, method }) => runId && method !== 'GET');

  expect(writes.length).toBeLessThanOrEqual(400);
  for (const { id } of loop.sandbox.runs)
    expect(writes.filter(({ runId }) => runId === id).length).toBeLessThan(80);

  const index = JSON.parse(loop.read('main', `${SET_DIR}/index.json`));
  const listed: string[] = index.schemas.map((entry: { class_name: string }) => entry.class_name);
  expect(listed.filter((name) => name.startsWith('pupil_'))).toEqual(NAMES);
  expect(checkMain(loop)).toMatchObject({ code: 0, stdout: expect.not.stringMatching(/pupil/) });
  expect(await loop.pulls()).toHaveLength(20);
  for (const issue of issues) {
    expect(await loop.issue(issue)).toEqual({
      state: 'closed',
      labels: ['approved', 'schema-submission'],
      reviews: [expect.stringContaining('**Approved**')],
      notices: [],
    });
  }
}, 900_000);
