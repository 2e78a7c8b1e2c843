import { expect, type Page } from '@playwright/test';
import { addBody } from '../../actions/bodies';
import { field } from '../../support/classes';
import { button, entryRow, input, link, openEntry, reviewNewClass } from '../support/editor';
import { signInWithToken } from '../support/sign-in';
import { REPO } from '../support/sites';
import { expectAccessible, test } from '../support/test';

const rows = (page: Page, list: string) =>
  page.getByRole('region', { name: list }).locator('li:not(li li)');

async function reply(page: Page, text: string, action: string) {
  await page.getByLabel('Your comment').fill(text);
  await button(page, action).click();
  await expect(page.getByLabel('Your comment')).toHaveValue('');
}

async function revise(page: Page, documentation: string, note: string) {
  await entryRow(page, 'depth').click();
  await input(openEntry(page), 'Documentation').fill(documentation);
  await button(page, 'Review and submit').click();
  await page.getByLabel('Note on this revision').fill(note);
  await button(page, 'Update the submission').click();
  await expect(page.getByRole('heading', { name: 'Submission updated' })).toBeVisible();
}

test('submit, ask for changes, revise, approve, revise again, approve and merge', async ({
  page,
  context,
  demo,
}) => {
  const { url, loop } = await demo();
  const open = async (tab: Page, path = 'submissions/?issue=1') => {
    await loop.sandbox.idle();
    await tab.goto(url + path);
  };
  await reviewNewClass(page, url, 'pupil');
  await signInWithToken(page);
  await button(page, 'Submit for review').click();
  await expect(page.getByRole('heading', { name: 'Submitted for review' })).toBeVisible();

  const maintainer = await context.newPage();
  await open(maintainer, 'submissions/');
  await signInWithToken(maintainer, 'demo-maintainer');
  await rows(maintainer, 'Waiting for you').getByRole('link').click();
  await expect(maintainer.locator('.review-summary')).toHaveText(
    'Adds pupil with 1 field · no bump · no errors, no warnings · Preview',
  );
  await expect(maintainer.getByRole('table', { name: 'New fields' })).toContainText(
    'Below the surface.',
  );
  await button(maintainer, 'Ask for changes').click();
  await expect(maintainer.getByRole('alert')).toContainText(
    'Say in the comment what should change.',
  );
  await reply(maintainer, 'Which surface?', 'Ask for changes');
  await expect(maintainer.getByText("It is @demo-contributor's turn.")).toBeVisible();

  // Both tabs share one record of what has been read, which an open submission writes on each refresh.
  await maintainer.goto(url);
  await page.evaluate(() => localStorage.clear());
  await open(page, 'submissions/');
  await expect(rows(page, 'Waiting for you')).toHaveText([
    /changes requested.*Your turn\. 1 new comment/,
  ]);
  await rows(page, 'Waiting for you').getByRole('link').click();
  await link(page, 'Revise in the editor').click();
  await expect(rows(page, 'Comments')).toHaveText([/Which surface\?/]);
  await revise(page, 'Below the pial surface.', 'The pia.');

  await open(maintainer);
  await expect(rows(maintainer, 'Comments').last()).toContainText('The pia.');
  await expect(rows(maintainer, 'Comments').last().locator('ins')).toHaveText('pial ');
  await expectAccessible(maintainer);
  await reply(maintainer, 'Thanks.', 'Approve');
  await expect(maintainer.getByText('pull request open', { exact: true })).toBeVisible();

  await open(page, 'new/?issue=1');
  await revise(page, 'Below the dura.', 'Sorry, the dura.');
  await open(maintainer);
  expect((await loop.pull(1)).body).toContain('Out of date');
  await reply(maintainer, '', 'Approve');
  await expect(maintainer.getByText('pull request open', { exact: true })).toBeVisible();

  await loop.merge(1);
  expect(await loop.pulls()).toHaveLength(1);
  expect(JSON.parse(loop.read('main', 'schemas/V_delta/draft/pupil.json')).fields).toMatchObject([
    { documentation: 'Below the dura.' },
  ]);
  await open(page);
  await link(page.getByText('In the set:'), 'pupil').click();
  await expect(page.getByRole('table', { name: 'Own fields' })).toContainText('Below the dura.');
});

test('an approval covers the digest on screen, and not a later revision', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil'));
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page, 'demo-maintainer');
  await expect(button(page, 'Approve')).toBeVisible();

  await loop.edit(1, { body: addBody('pupil', { fields: [field('unseen')] }) });
  await button(page, 'Approve').click();
  await expect(page.getByText('revised after you opened the page')).toBeVisible();
  await expect(button(page, 'Approve')).toHaveCount(0);
  await loop.sandbox.idle();
  expect((await loop.issue(1)).notices.at(-1)).toContain('Not approved');
  expect(loop.branches()).toEqual([]);
});

test('line comments are shown and answered; a closed pull request is not a refusal', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  const { number, head } = await loop.pull(await loop.submitApproved(addBody('pupil')));
  const { pulls } = loop.as('maintainer');
  const pull = { ...REPO, pull_number: number };
  const path = 'schemas/V_delta/draft/pupil.json';
  await pulls.createReviewComment({
    ...pull,
    path,
    line: 3,
    commit_id: head.sha,
    body: 'Too vague.',
  });
  await pulls.update({ ...pull, state: 'closed' });

  await page.goto(`${url}submissions/?issue=1`);
  await expect(page.getByText('pull request closed', { exact: true })).toBeVisible();
  await expect(rows(page, 'Comments')).toHaveText([/pupil\.json, line 3.*Too vague\./]);
  await signInWithToken(page);
  await reply(page, 'How so?', 'Comment');
  await expect(rows(page, 'Comments').last()).toContainText('How so?');
  await expect(button(page, /Approve|Decline/)).toHaveCount(0);
});

test('a maintainer declines with a reason, and finds it among the closed ones', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil'), 'Pupil');
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page, 'demo-maintainer');
  await reply(page, 'We have `eye` already.', 'Decline');

  await page.goto(`${url}submissions/`);
  await expect(page.getByRole('region', { name: 'Waiting for you' })).toContainText('None.');
  await button(page, 'Show closed submissions').click();
  await expect(rows(page, 'Closed')).toHaveText([/^Pupildeclined/]);
});

test('after an early merge the page shows only the rest, and is not called merged', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submitApproved(addBody('pupil'));
  await loop.edit(1, { body: addBody('pupil', { fields: [field('remark'), field('size')] }) });
  await loop.merge(1);

  await page.goto(`${url}submissions/?issue=1`);
  await expect(page.locator('.review-summary')).toContainText(
    'Updates pupil with 1 change · minor bump',
  );
  await expect(page.locator('.status-badges')).toHaveText('waiting');
  await expect(page.getByText('An earlier version is in the set: pupil.')).toBeVisible();
  await expect(page.getByRole('table', { name: 'New fields' }).getByRole('rowheader')).toHaveText([
    'size',
  ]);
});
