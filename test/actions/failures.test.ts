import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Fault } from '../../sandbox/start-sandbox.ts';
import { projectRoot } from '../support/fixtures.ts';
import { addBody } from './bodies.ts';
import { failedRuns, openLoop } from './open-loop.ts';

const WORKFLOW = '.github/workflows/schema-submissions.yml';
const shipped = readFileSync(join(projectRoot, WORKFLOW), 'utf8');

test('when Actions may not open pull requests, a comment names the setting', async () => {
  const loop = await openLoop();
  loop.sandbox.settings.actionsMayOpenPullRequests = false;
  const issue = await loop.submitApproved(addBody('pupil'));
  expect(await loop.issue(issue)).toMatchObject({
    labels: ['schema-submission'],
    notices: [expect.stringContaining('Allow GitHub Actions to create and approve pull requests')],
  });
  expect(failedRuns(loop)).toHaveLength(1);

  loop.sandbox.settings.actionsMayOpenPullRequests = true;
  await loop.approve(issue);
  expect(await loop.pulls()).toMatchObject([{ state: 'open', title: 'Add schema: pupil' }]);
});

test.each([
  [
    'a read-only token',
    WORKFLOW,
    shipped.replace('contents: write', 'contents: read'),
    'contents: write',
  ],
  ['a shallow checkout', WORKFLOW, shipped.replace('depth: 0', 'depth: 1'), 'fetch-depth: 0'],
  ['a wrong config key', 'did-studio.config.json', '{ "schemaDirr": "x" }', 'schemaDirr'],
  ['a missing set', 'did-studio.config.json', '{ "schemaDir": "nowhere" }', 'set schemaDir'],
])('%s ends in a comment that names the fix', async (_, path, text, fix) => {
  const loop = await openLoop({ files: { [path]: text } });
  await loop.hold(() => loop.submit(addBody('pupil')));
  await loop.comment(1, '/approve');
  expect((await loop.issue(1)).notices).toEqual([expect.stringContaining(fix)]);
  expect([loop.branches().length, failedRuns(loop).length]).toEqual([0, 1]);
});

test('each kind of refusal from GitHub has its own advice', async () => {
  const refusals: [Pick<Fault, 'status' | 'headers'>, string][] = [
    [{ status: 401 }, 'passes its own token'],
    [{ status: 410 }, 'Turn issues on'],
    [{ status: 422 }, 'no branch rule'],
    [
      { status: 403, headers: { 'retry-after': '120' } },
      'rate limit has been reached. Try again in 2 minutes',
    ],
    [{ status: 503 }, 'a server error (503'],
    [{ status: 'drop' }, 'did not answer'],
  ];
  const loop = await openLoop();
  await loop.hold(() => loop.submit(addBody('pupil')));
  for (const [fault] of refusals) {
    loop.sandbox.faults.add({
      ...fault,
      when: 'before',
      match: ({ path }) => path.endsWith('/git/refs'),
    });
    await loop.comment(1, '/approve');
  }
  expect((await loop.issue(1)).notices).toEqual(
    refusals.map(([, advice]) => expect.stringContaining(advice)),
  );
});

test('when no comment can be left either, the failed run says why', async () => {
  const loop = await openLoop({ endToEnd: true });
  loop.sandbox.settings.hourlyLimits.workflow = 0;
  await loop.submit(addBody('pupil'));
  expect(failedRuns(loop)).toEqual([expect.stringMatching(/^::error::.*rate limit.*No comment/)]);
});

test('the review comment is found beyond the first page of comments', async () => {
  const loop = await openLoop();
  loop.sandbox.settings.writeLimits.minute = Infinity;
  const opening = await loop.hold(() => loop.submit(addBody('pupil')));
  for (let count = 0; count < 100; count++) await loop.comment(1, 'Any news?', 'contributor');
  await loop.sandbox.rerun(opening.id);
  await loop.approve(1);
  expect((await loop.issue(1)).reviews).toEqual([expect.stringContaining('**Approved**')]);
});

test("a failure while answering a stranger's /approve leaves an approval in place", async () => {
  const loop = await openLoop();
  await loop.hold(() => loop.submit(addBody('pupil')));
  await loop.approve(1);
  const match: Fault['match'] = ({ path }) => path.endsWith('/permission');
  loop.sandbox.faults.add({ match, when: 'before', status: 502 });
  await loop.comment(1, '/approve', 'contributor');
  expect(failedRuns(loop)).toHaveLength(1);
  expect((await loop.issue(1)).labels).toContain('approved');
});

test('a tree that GitHub refuses is not blamed on a branch rule, and the notice links the run', async () => {
  const loop = await openLoop();
  loop.sandbox.faults.add({
    when: 'before',
    status: 422,
    match: ({ path }) => path.endsWith('/git/trees'),
  });
  await loop.submitApproved(addBody('pupil'));
  const [notice] = (await loop.issue(1)).notices;
  expect(notice).toMatch(/approval failed.*422[^]*\/actions\/runs\/\d+\)/);
  expect(notice).not.toContain('branch rule');
});
