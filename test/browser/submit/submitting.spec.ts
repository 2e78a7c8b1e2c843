import type { Page } from '@playwright/test';
import type { Fault } from '../../../sandbox/start-sandbox.ts';
import type { Loop } from '../../actions/harness.ts';
import { field } from '../../support/classes.ts';
import { openSample } from '../support/sample.ts';
import {
  addField,
  button,
  downloadedClass,
  input,
  link,
  reviewNewClass,
  storedDrafts,
} from '../support/editor.ts';
import { inNewTab, signInWithToken } from '../support/sign-in.ts';
import { REPO } from '../support/sites.ts';
import { expect, expectAccessible, test } from '../support/test.ts';

const isCreation: Fault['match'] = ({ method, path }) =>
  method === 'POST' && path.endsWith('/issues');
const sent = (page: Page) => page.getByRole('heading', { name: 'Submitted for review' });
const issues = async (loop: Loop) => (await loop.as('maintainer').issues.listForRepo(REPO)).data;
const manyFields = (amount: number) =>
  Array.from({ length: amount }, (_, index) => field(`field_${index}`));

test('a double click gives one issue; the next class starts from an empty form', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await reviewNewClass(page, url, 'pupil');
  await signInWithToken(page);
  await button(page, 'Submit for review').dblclick();
  await expect(sent(page)).toBeVisible();
  await expect(link(page, `${loop.sandbox.url}/demo/schemas/issues/1`)).toBeVisible();
  await expectAccessible(page);
  expect(loop.sandbox.requests.filter(isCreation)).toMatchObject([
    { requestBody: { title: 'Add schema: pupil', labels: ['schema-submission'] } },
  ]);

  await link(page, 'Start another class').click();
  await expect(input(page, 'Class name')).toHaveValue('');
  await expect(page.locator('.entry-toggle')).toHaveCount(0);
  expect(await storedDrafts(page)).toEqual([]);
});

test('a reply lost after GitHub made the issue gives one issue, at once or on a second try', async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/502|ERR_/);
  const { url, loop } = await demo();
  const { faults, requests, settings } = loop.sandbox;
  settings.runWorkflows = false;
  await reviewNewClass(page, url, 'first');
  await signInWithToken(page);
  faults.add({ match: isCreation, when: 'after', status: 502 });
  await button(page, 'Submit for review').click();
  await expect(sent(page)).toBeVisible();

  await reviewNewClass(page, url, 'second');
  faults.add({ match: isCreation, when: 'after', status: 502 });
  faults.add({
    match: () => requests.filter(isCreation).length === 2,
    when: 'before',
    status: 502,
    times: 99,
  });
  await button(page, 'Submit for review').click();
  await expect(page.getByRole('alert')).toContainText('502');
  faults.clear();
  await page.reload();
  await button(page, 'Submit for review').click();
  await expect(page.getByRole('heading', { name: 'Submitted already' })).toBeVisible();
  expect((await issues(loop)).map(({ title }) => title)).toEqual([
    'Add schema: second',
    'Add schema: first',
  ]);
});

test('a failure has its message and another way, and the draft stays', async ({
  page,
  context,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/Failed to load resource/);
  const { url, loop } = await demo();
  await reviewNewClass(page, url, 'pupil');
  await signInWithToken(page);
  const expectFailure = async (message: RegExp) => {
    await button(page, 'Submit for review').click();
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(link(page, 'Open the filled-in issue')).toBeVisible();
    expect((await storedDrafts(page)).join()).toContain('pupil');
  };
  loop.sandbox.faults.add({
    match: isCreation,
    when: 'before',
    status: 429,
    headers: { 'retry-after': '120' },
  });
  await expectFailure(/rate limit.*2 minutes/);
  await context.setOffline(true);
  await expectFailure(/You are offline/);
  await context.setOffline(false);
  loop.sandbox.faults.add({ match: isCreation, when: 'before', status: 401 });
  await expectFailure(/no longer accepts your sign-in/);
  expect(await issues(loop)).toEqual([]);

  await signInWithToken(page);
  await button(page, 'Submit for review').click();
  await expect(sent(page)).toBeVisible();
});

test('a first try while offline says so, and the next one works', async ({
  page,
  context,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/Failed to load resource/);
  await reviewNewClass(page, (await demo()).url, 'pupil');
  await signInWithToken(page);
  await context.setOffline(true);
  await button(page, 'Submit for review').click();
  await expect(page.getByRole('alert')).toContainText('You are offline');
  await context.setOffline(false);
  await button(page, 'Submit for review').click();
  await expect(sent(page)).toBeVisible();
});

test("without signing in: GitHub's own page, filled in", async ({ page, demo }) => {
  const { url, loop } = await demo();
  await reviewNewClass(page, url, 'pupil');
  await page.getByText('Submit without signing in here').click();
  const github = await inNewTab(page, () => link(page, 'Open the filled-in issue').click());
  await button(github, 'Create issue').click();
  await expect(github).toHaveURL(/issues\/1/);
  await loop.approve(1);
  expect((await loop.pull(1)).title).toBe('Add schema: pupil');
});

test('without signing in: a proposal too long for a link is copied and pasted', async ({
  page,
  context,
  demo,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { url, loop } = await demo();
  await openSample(page, url, manyFields(40));
  const wanted = await downloadedClass(page);
  await button(page, 'Review and submit').click();
  await page.getByText('Submit without signing in here').click();
  await button(page, 'Copy the text').click();
  await expect(button(page, 'Copied')).toBeVisible();
  const github = await inNewTab(page, () => link(page, 'Open a new issue').click());
  await github.getByLabel('Body').clear();
  await github.keyboard.press('Control+v');
  await button(github, 'Create issue').click();
  await expect(github).toHaveURL(/issues\/1/);
  await loop.approve(1);
  expect(
    JSON.parse(loop.read((await loop.pull(1)).head.ref, 'schemas/V_delta/draft/sample.json')),
  ).toEqual(wanted);
});

test("a body over GitHub's limit is made compact; one that still does not fit is offered as a download", async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await openSample(page, url, manyFields(400));
  await button(page, 'Review and submit').click();
  await expect(
    page.getByText(/Even in compact form this proposal has [\d,]+ characters/),
  ).toBeVisible();
  expect((await downloadedClass(page)).fields).toHaveLength(400);

  await openSample(page, url, manyFields(220));
  await signInWithToken(page);
  await button(page, 'Review and submit').click();
  await button(page, 'Submit for review').click();
  await expect(sent(page)).toBeVisible();
  expect((await issues(loop))[0]?.body).toContain('{"name":"field_219","type":"char",');
});

test('a parent and its child go in one issue and one pull request, with the topic', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await page.goto(`${url}new/?name=camera`);
  await input(page, 'Abstract').check();
  await input(page, 'Topic').selectOption('experiments / imaging');
  await button(page, 'Add another class to this proposal').click();
  await button(page, 'A new subclass of camera').click();
  await input(page, 'Class name').fill('eye_camera');
  await addField(page, { name: 'eye', documentation: 'µV Ω é 🧠' });
  await signInWithToken(page);
  await button(page, 'Review and submit').click();
  await button(page, 'Submit for review').click();
  await expect(sent(page)).toBeVisible();

  await loop.approve(1);
  expect((await loop.pulls()).map(({ title }) => title)).toEqual([
    'Add schemas: camera, eye_camera',
  ]);
  await loop.merge(1);
  expect(
    JSON.parse(loop.read('main', 'schemas/V_delta/topics.json')).topics[3].children[1].classes,
  ).toEqual(['calcium_imaging', 'camera']);
  await page.goto(`${url}class/eye_camera/`);
  await expect(page.getByRole('table', { name: 'Own fields' })).toContainText('µV Ω é 🧠');
  await expect(link(page.getByRole('main'), 'camera').first()).toBeVisible();
});
