import type { Page } from '@playwright/test';
import { addBody } from '../../actions/bodies.ts';
import { button } from '../support/editor.ts';
import { signInWithToken } from '../support/sign-in.ts';
import { REPO } from '../support/sites.ts';
import { expect, test } from '../support/test.ts';

const badges = (page: Page) => page.locator('.status-badges');

test('a reply survives a slow API, a 502 and an expired sign-in, and is posted once', async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/502|500|401/);
  const { url, loop } = await demo();
  const { faults } = loop.sandbox;
  const box = page.getByLabel('Your comment');
  const said = async () =>
    (await loop.as('maintainer').issues.listComments({ ...REPO, issue_number: 1 })).data
      .slice(1)
      .map(({ body }) => body);
  await loop.submit(addBody('pupil'));
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page, 'demo-maintainer');

  const onPost = (handle: Parameters<Page['route']>[1]) =>
    page.route('**/issues/1/comments', handle, { times: 1 });
  await onPost(async (route) => {
    await box.fill('One. And more');
    await route.continue();
  });
  await box.fill('One.');
  await button(page, 'Comment').click();
  await expect(box).toHaveValue('And more');

  faults.add({ when: 'after', status: 502, match: ({ method }) => method === 'POST' });
  await button(page, 'Comment').click();
  await expect(page.getByRole('alert')).toContainText('may not have been sent');
  await page.reload();
  await button(page, 'Comment').click();
  await expect(box).toHaveValue('');

  await onPost((route) =>
    route.fulfill({ status: 401, json: {}, headers: { 'access-control-allow-origin': '*' } }),
  );
  await box.fill('We have it.');
  await button(page, 'Decline').click();
  await expect(button(page, 'Sign in to comment')).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('Not sent');
  await signInWithToken(page, 'demo-maintainer');

  faults.add({ when: 'before', status: 500, match: ({ method }) => method === 'PATCH' });
  await button(page, 'Decline').click();
  await expect(page.getByRole('alert')).toContainText(
    'Your comment is posted, but the rest failed',
  );
  await button(page, 'Decline').click();
  await expect(badges(page)).toHaveText('declined');
  expect(await said()).toEqual(['One.', 'And more', '**Declined.**\n\nWe have it.']);
});

test('comments render common Markdown, link to GitHub, and leave out hidden ones', async ({
  page,
  demo,
}) => {
  const { url, loop } = await demo();
  await loop.submit(addBody('pupil'));
  await loop.comment(
    1,
    '## To do\n- [x] units\n\n![plot](https://example.org/a.png) <!-- secret --> <b onclick="a()">x</b>',
  );
  await loop.comment(1, 'Spam');
  await page.route('**/issues/1/comments*', async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      json: (await response.json()).map((item) => ({
        ...item,
        minimized: item.body === 'Spam' ? { reason: 'spam' } : null,
      })),
    });
  });
  await page.goto(`${url}submissions/?issue=1`);
  const comments = page.locator('.conversation > li');
  await expect(comments).toHaveText([/To do\s*☑ units\s*Picture: plot\s*<b onclick="a\(\)">x/]);
  await expect(comments.getByTitle('View on GitHub')).toHaveAttribute('href', /#issuecomment-/);
});
