import { addBody } from '../../actions/bodies.ts';
import { generatorFiles } from '../../support/generator.ts';
import { button } from '../support/editor.ts';
import { enterDeviceCode, signInWithToken } from '../support/sign-in.ts';
import { expect, test } from '../support/test.ts';

for (const where of ['in the repository', 'everywhere'] as const) {
  test(`a maintainer can approve, though GitHub hides their rights from the App ${where}`, async ({
    page,
    demo,
  }) => {
    const { url, loop } = await demo();
    loop.sandbox.settings.appHidesPush = where;
    await loop.submit(addBody('lens'));
    await page.goto(`${url}submissions/?issue=1`);
    await button(page, 'Sign in').click();
    await enterDeviceCode(page, 'Authorize', 'demo-maintainer');
    if (where === 'everywhere') await button(page, 'I am a maintainer').click();
    await button(page, 'Approve').click();
    await expect(page.getByRole('link', { name: 'Pull request #2', exact: true })).toBeVisible();
  });
}

test('a failed generator is shown, and can be tried again', async ({ page, demo }) => {
  const { url, loop } = await demo();
  await loop.push('main', generatorFiles({}, { ontologyUrl: false }));
  await loop.submitApproved(addBody('retired'));
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page, 'demo-maintainer');
  await expect(page.getByText('generator failed on it')).toBeVisible();
  const lines = page.getByText('The name retired is retired.');
  await expect(lines).toHaveCount(1);
  await expect(page.locator('main')).not.toContainText('```');
  await button(page, 'Approve again').click();
  await expect(lines).toHaveCount(2);
  await expect(button(page, 'Approve again')).toBeVisible();
});

test('a locked conversation and a transferred issue each say so', async ({
  page,
  demo,
  expectedErrors,
}) => {
  expectedErrors.push(/403.*comments/, /404.*repositories/);
  const { url, loop } = await demo();
  await loop.submit(addBody('lens'));
  await loop.onPage(1, 'lock');
  await page.goto(`${url}submissions/?issue=1`);
  await signInWithToken(page);
  await page.getByLabel('Your comment').fill('Any news?');
  await button(page, 'Comment').click();
  await expect(page.getByText('has locked this conversation')).toBeVisible();
  await expect(page.getByLabel('Your comment')).toHaveValue('Any news?');

  await loop.remove(1, 'transferred');
  await page.reload();
  await expect(
    page.getByText(/has moved to another repository.*elsewhere\/issues\/101/),
  ).toBeVisible();
});
