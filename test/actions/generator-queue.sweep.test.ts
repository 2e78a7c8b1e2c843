/** @file The generator with several submissions at once. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { projectRoot } from '../support/fixtures.ts';
import { LIST } from '../support/generator.ts';
import { SET_DIR } from '../support/sets.ts';
import { addBody } from './bodies.ts';
import { gate, loopWith } from './generator-loop.ts';
import { repo } from './harness.ts';
import { failedRuns, gatesOn } from './open-loop.ts';

test('neighbours, merged in turn, are all green', async () => {
  const { loop } = await loopWith();
  const issues = [];
  for (const name of ['lens_a', 'lens_b', 'lens_c', 'lens_d', 'lens_e'])
    issues.push(await loop.submitApproved(addBody(name)));
  expect(loop.changes(1)).toEqual([
    `A ${LIST}`,
    `A ${SET_DIR}/draft/lens_a.json`,
    `M ${SET_DIR}/index.json`,
  ]);
  expect((await loop.pull(1)).body).toMatch(
    /### Generated files\s+.*\s+- `docs\/generated\/classes.md`\n/,
  );
  for (const [index, issue] of issues.entries()) {
    expect(gatesOn(loop, issue)).toBe('');
    expect(loop.git('rev-list', '--count', `main..schema-submission/${issue}`)).toBe('1');
    expect((await loop.issue(issue)).notices).toEqual([]);
    expect((await loop.pull(issue)).body?.match(/### Generated files/g)).toHaveLength(1);
    await loop.merge(issue, index % 2 ? 'squash' : 'merge');
  }
  expect(loop.read('main', LIST)).toContain('- lens_a\n- lens_b\n- lens_c\n- lens_d\n- lens_e\n');
  expect(failedRuns(loop)).toEqual([]);
});

test('a rebuild starts no generator that could outlast the job, and a re-run goes on', async () => {
  const { command, during } = gate();
  const { loop, runs } = await loopWith({ command });
  for (const name of ['lens_a', 'lens_b', 'lens_c']) await loop.submitApproved(addBody(name));
  onTestFinished(() => void vi.useRealTimers());
  await during(
    () => loop.merge(1),
    () => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 40 * 60_000 }),
  );
  expect(failedRuns(loop)).toEqual([expect.stringContaining('goes on with 1 pull request.')]);
  expect([runs(), gatesOn(loop, 3)]).toEqual([4, '']);
  await loop.sandbox.rerun(loop.sandbox.runs.find(({ status }) => status === 'failure')!.id);
  expect([runs(), gatesOn(loop, 5), failedRuns(loop)]).toEqual([5, '', []]);
});

test.each(['this release', 'the last one'])(
  "with the workflow of %s, a newcomer's review waits for one run of the generator",
  async (release) => {
    const { command, during } = gate();
    const older = readFileSync(
      join(projectRoot, 'test/samples/workflows-2/schema-submissions.yml'),
      'utf8',
    );
    const files =
      release === 'this release' ? {} : { '.github/workflows/schema-submissions.yml': older };
    const { loop, runs } = await loopWith({ command }, { files });
    for (const name of ['lens_a', 'lens_b', 'lens_c', 'lens_d'])
      await loop.submitApproved(addBody(name));
    await loop.submit(addBody('lens_e'));

    const runsBeforeReview: number[] = [];
    // A fault that never strikes, for its look at each request.
    const match = ({ method, path }) =>
      method === 'POST' && path.endsWith('/10/comments') && runsBeforeReview.push(runs()) < 0;
    loop.sandbox.faults.add({ match, when: 'before', status: 500 });
    await during(
      () => loop.merge(1),
      async () => {
        await loop
          .as('maintainer')
          .issues.createComment({ ...repo, issue_number: 9, body: '/approve' });
        await loop
          .as('contributor')
          .issues.create({ ...repo, title: 'New', body: addBody('prism') });
      },
    );
    expect([runsBeforeReview, runs(), failedRuns(loop)]).toEqual([[5], 8, []]);
  },
);

test('an approval first reviews whoever would wait for its generator, and takes at most 20 calls', async () => {
  const { loop } = await loopWith();
  await loop.submit(addBody('lens'));
  const calls = await loop.callsDuring(() => loop.comment(1, '/approve'));
  expect(calls.length).toBeLessThanOrEqual(20);

  await loop.submit(addBody('mirror'));
  const approval = await loop.hold(() => loop.approve(3));
  await loop.hold(() => loop.submit(addBody('prism')));
  const posts = (await loop.callsDuring(() => loop.sandbox.rerun(approval.id))).filter(
    ({ method }) => method === 'POST',
  );
  expect(posts.map(({ path }) => path).join()).toMatch(/issues\/4\/comments.*git\/trees/);
});
