import { expect, type Page } from '@playwright/test';
import { newClass } from '../../actions/bodies';
import { proposalIn } from '../../core/review/through-issue';
import { documentation, version } from '../../support/classes';
import { addition, editOf, fileOf, issueBody } from '../../support/sets';
import { button, entryRow, input, openEntry } from '../support/editor';
import { signInWithToken } from '../support/sign-in';
import { REPO, type DemoSite } from '../support/sites';
import { expectAccessible, test } from '../support/test';

const EARLIER = issueBody(
  [
    editOf(fileOf('subject'), documentation(2, 'The line.'), version('1.2.1')),
    addition(newClass('litter')),
  ],
  'It was unclear.',
);

async function click(page: Page, ...names: string[]) {
  for (const name of names) await button(page, name).click();
}

/** A new draft for `subject`, while submission #1 also edits it. */
async function draftBeside(page: Page, { url, loop }: DemoSite, name: string, login?: string) {
  loop.sandbox.settings.runWorkflows = false;
  await loop.submit(EARLIER);
  await page.goto(`${url}edit/?class=subject`);
  await signInWithToken(page, login);
  await entryRow(page, name).click();
  await input(openEntry(page), 'Documentation').fill('Reworded.');
  await click(page, 'Review and submit');
}

async function update(page: Page, { loop }: DemoSite) {
  await click(page, 'Update the submission');
  await expect(page.getByRole('heading', { name: 'Submission updated' })).toBeVisible();
  const { data } = await loop.as('maintainer').issues.get({ ...REPO, issue_number: 1 });
  const { operations: classes, rationale } = proposalIn(data.body!);
  return { rationale, classes: classes.map(({ text }) => JSON.parse(text)) };
}

test("adding to one's own submission keeps its other classes and edits", async ({ page, demo }) => {
  const site = await demo();
  await draftBeside(page, site, 'sex');
  await click(page, 'Add this to your submission', 'Add this draft to it');

  expect(await update(page, site)).toMatchObject({
    rationale: 'It was unclear.',
    classes: [
      { fields: [{}, {}, { documentation: 'The line.' }, { documentation: 'Reworded.' }, {}, {}] },
      { document_class: { class_name: 'litter' } },
    ],
  });
});

test('where both have changed the same thing, the contributor chooses', async ({ page, demo }) => {
  const site = await demo();
  await draftBeside(page, site, 'strain');
  await click(page, 'Add this to your submission', 'Add this draft to it');
  await page.getByRole('radio', { name: 'Keep mine "Reworded."' }).check();
  await click(page, 'Continue');

  const { classes } = await update(page, site);
  expect([classes.length, classes[0].fields[2].documentation]).toEqual([2, 'Reworded.']);
});

test('replacing first lists what would go', async ({ page, demo }) => {
  const site = await demo();
  await draftBeside(page, site, 'sex');
  await click(page, 'Add this to your submission', 'Replace it instead…');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('All of litter would go.');
  await expect(
    dialog.getByRole('listitem').filter({ hasText: 'strain' }).locator('del').last(),
  ).toContainText('line.');
  await expectAccessible(page);
  await click(page, 'Replace it');

  expect((await update(page, site)).classes).toHaveLength(1);
});

test('a maintainer overwrites no submission unasked', async ({ page, demo }) => {
  const site = await demo();
  await draftBeside(page, site, 'sex', 'demo-maintainer');
  await expect(page.getByText(/also touches/)).toBeVisible();
  await expect(button(page, 'Add this to your submission')).toHaveCount(0);

  await page.goto(`${site.url}new/?issue=1`);
  await click(page, 'Review and submit', 'Update the submission');
  await expect(
    page.getByText("Nothing was sent yet. Submission #1 is @demo-contributor's"),
  ).toBeVisible();
  expect(site.loop.sandbox.requests.filter(({ method }) => method === 'PATCH')).toEqual([]);
});

test('a rationale that was edited on GitHub is shown before it is overwritten', async ({
  page,
  demo,
}) => {
  const site = await demo();
  site.loop.sandbox.settings.runWorkflows = false;
  await site.loop.submit(EARLIER);
  await page.goto(`${site.url}new/?issue=1`);
  await signInWithToken(page);
  await click(page, 'Review and submit');
  await page.getByLabel('Rationale').fill('Typed here.');
  await site.loop.edit(1, { body: EARLIER.replace('It was unclear.', 'Typed on GitHub.') });

  await click(page, 'Update the submission', 'Merge the two…', 'Add this draft to it');
  await expect(page.getByRole('dialog')).toContainText('Typed on GitHub.');
  await page.getByRole('radio', { name: 'Keep both' }).check();
  await click(page, 'Continue');
  expect((await update(page, site)).rationale).toBe('Typed on GitHub.\n\nTyped here.');
});
