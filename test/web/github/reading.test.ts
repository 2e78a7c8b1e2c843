/** @file What the site reads from GitHub, and what it says when that fails. */
import { expect, it } from 'vitest';
import { explainFailure } from '../../../web/github/failure.ts';
import { isMaintainer } from '../../../web/github/rights.ts';
import {
  createSubmission,
  getSubmission,
  listSubmissions,
} from '../../../web/github/submission-issues.ts';
import { findPulls } from '../../../web/github/threads.ts';
import { closeIssue, stillOpen } from '../../../web/submissions/steps.ts';
import { addBody } from '../../actions/bodies.ts';
import { openIssue, openPull } from '../../sandbox/harness.ts';
import { openSite } from './site.ts';

const BODY = addBody('pupil');

it('has a message for each way in which a call fails', async () => {
  const { sandbox, github, navigator, useToken } = await openSite();
  useToken('demo-contributor');
  const failure = () => createSubmission(github, { title: 'A', body: BODY }).catch(explainFailure);
  const inTenMinutes = String(Math.floor(Date.now() / 1000) + 590);
  for (const [fault, message] of [
    [
      { status: 403, message: 'Resource not accessible by personal access token' },
      /Resource not accessible.*classic token/,
    ],
    [
      { status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': inTenMinutes } },
      /rate limit.*(9|10) minutes/,
    ],
    [{ status: 429, headers: { 'retry-after': '120' } }, /rate limit.*2 minutes/],
    [{ status: 404 }, /renamed.*private one needs a sign-in.*scope `repo`/],
    [{ status: 410 }, /Issues are switched off/],
    [{ status: 422, message: 'Body is too long' }, /refused the content.*Body is too long/],
    [{ status: 500 }, /server error \(500\)/],
  ] as const) {
    sandbox.faults.add({ match: () => true, when: 'before', ...fault });
    expect(await failure()).toMatch(message);
  }
  await sandbox.close();
  expect(await failure()).toContain('GitHub did not answer');
  navigator.onLine = false;
  expect(await failure()).toContain('You are offline');
});

it('lists submissions over several pages, and no other issue or pull request', async () => {
  const { sandbox, github } = await openSite();
  sandbox.settings.writeLimits.minute = Infinity;
  await openIssue(sandbox, 'A question.');
  await openPull(sandbox, { body: BODY });
  for (let made = 0; made < 101; made += 1) await openIssue(sandbox, BODY);
  expect(await listSubmissions(github, { state: 'open' })).toHaveLength(101);
  for (const [number, message] of [
    [1, '#1 is not a schema submission'],
    [999, 'GitHub has no issue #999'],
    [NaN, 'The address has no issue number'],
  ] as const)
    await expect(getSubmission(github, number)).rejects.toThrow(message);
});

it.each([
  ['demo-maintainer', 'in the repository', true],
  ['demo-maintainer', 'everywhere', false],
  ['demo-triager', 'nowhere', false],
] as const)(
  'knows whether %s maintains, where the App is denied that %s',
  async (login, where, is) => {
    const { sandbox, github, signIn } = await openSite();
    sandbox.settings.appHidesPush = where;
    await signIn('authorize', login);
    expect(await isMaintainer(github, login)).toBe(is);
  },
);

it('tells pull requests that the App may not read from none', async () => {
  const { sandbox, github, signIn } = await openSite();
  await signIn();
  const issue = await openIssue(sandbox, BODY);
  expect(await findPulls(github, [issue])).toEqual([]);
  sandbox.settings.isPrivate = true;
  expect(await findPulls(github, [issue])).toBeUndefined();
});

it('takes no step on a submission that has been closed', async () => {
  const { sandbox, github, useToken } = await openSite();
  useToken('demo-contributor');
  const issue = await openIssue(sandbox, BODY);
  await stillOpen(issue).run(github);
  await closeIssue(issue).run(github);
  await expect(stillOpen(issue).run(github)).rejects.toThrow('#1 has been closed.');
});
