import type { Page } from '@playwright/test';
import { join } from 'node:path';
import { startDemoCommand } from '../support/demo-command.ts';
import { hasFixtures, projectRoot, realRepo } from '../support/fixtures.ts';
import { addChoices, addField, button, input, link, pick } from './support/editor.ts';
import { enterDeviceCode, inNewTab } from './support/sign-in.ts';
import { expect, sweepUnless, test } from './support/test.ts';

async function describeClass(page: Page) {
  await input(page, 'Class name').fill('Pupil Tracking');
  await button(page, 'Use pupil_tracking').click();
  await pick(input(page, 'Superclasses'), 'element');
  const eye = await addField(page, { name: 'eye', documentation: 'Which eye was filmed.' });
  await addChoices(eye, ['left', 'right']);
  await input(eye, 'Default').selectOption({ label: 'left' });
  await addField(page, { name: 'camera', type: 'structure', documentation: 'The camera.' });
  await addField(page, {
    name: 'frame_rate',
    type: 'frequency',
    documentation: 'Frames a second.',
    within: 'camera',
  });
}

for (const [setName, repo] of [
  ['example', projectRoot],
  ['real', realRepo],
] as const) {
  test(
    `the whole loop by clicking, on the ${setName} set`,
    sweepUnless(setName === 'example'),
    async ({ page }) => {
      test.skip(setName === 'real' && !hasFixtures, 'The real schema set is not here.');
      const demo = await startDemoCommand(join(projectRoot, 'dist/node/cli.js'), repo);
      try {
        await page.goto(demo.siteUrl);
        await button(page, 'Search').click();
        await page.keyboard.type('subject');
        await page.getByRole('listbox').getByRole('option').first().click();
        await expect(page.getByRole('heading', { level: 1 })).toHaveText('subject');

        await link(page, 'Add new schema').click();
        await describeClass(page);
        await button(page, 'Review and submit').click();
        await page.getByLabel('Rationale').fill('We film the pupil in every session.');
        await button(page, 'Submit for review').click();
        await enterDeviceCode(page);
        await expect(page.getByRole('heading', { name: 'Submitted for review' })).toBeVisible();
        await expect(page.getByText('Signed in as @demo-contributor')).toBeVisible();

        const github = await inNewTab(page, () => link(page, 'View on GitHub').click());
        await expect(github.getByRole('heading', { level: 1 })).toContainText(
          'Add schema: pupil_tracking',
        );
        await expect(github.getByText('Waiting for approval')).toBeVisible();
        await github.getByLabel('Acting as').selectOption('demo-maintainer');
        await button(github, 'Switch').click();
        await button(github, 'Add the approved label').click();
        await link(github, 'pull request #2').first().click();
        await button(github, 'Merge pull request').click();
        await github.getByRole('link', { name: 'See it on the site' }).click();

        await github.getByRole('treeitem', { name: 'pupil_tracking' }).first().click();
        await expect(github.getByRole('heading', { level: 1 })).toHaveText('pupil_tracking');
        const fields = github.getByRole('table', { name: 'Own fields' });
        await expect(fields.getByRole('rowheader')).toHaveText([
          /^eyechar/,
          /^camerastructure/,
          /^camera\.frame_ratefrequency/,
        ]);
        await expect(fields.getByRole('row', { name: /^eye/ }).locator('.chips li')).toHaveText([
          'left',
          'right',
        ]);
        await Promise.all([github.close(), page.close()]);
      } finally {
        expect(await demo.stop()).toBe(0);
      }
    },
  );
}
