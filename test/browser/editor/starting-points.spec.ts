import type { Page } from '@playwright/test';
import { classText, field } from '../../support/classes.ts';
import { button, downloaded, downloadedClass, input, pick } from '../support/editor.ts';
import { expect, test } from '../support/test.ts';
import { inMenu } from '../support/viewer.ts';

async function drop(page: Page, name: string, bytes: Buffer) {
  await expect(input(page, 'Class name')).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], fileName));
      return transfer;
    },
    [name, [...bytes]] as const,
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

test('a link names the class and its superclass', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/?superclass=element&name=my_probe`);
  expect((await downloadedClass(page)).document_class).toMatchObject({
    class_name: 'my_probe',
    superclasses: [{ class_name: 'element' }],
  });
  await page.goto(`${exampleSite.url}new/?superclass=elemnt`);
  await expect(
    page.getByText('The link names elemnt, which is not a class. Did you mean element?'),
  ).toBeVisible();
  await page.goto(`${exampleSite.url}class/probe/`);
  await (await inMenu(page, 'New subclass')).click();
  await expect(button(page, 'Remove probe')).toBeVisible();
});

test('a copy of a class is a new draft class', async ({ page, exampleSite }) => {
  const { fields } = JSON.parse(exampleSite.repo.read('schemas/V_delta/stable/probe.json'));
  const copy = {
    document_class: { class_name: 'my_probe', class_version: '1.0.0', maturity_level: 'draft' },
    fields,
  };
  await page.goto(`${exampleSite.url}new/?copy=probe&name=my_probe`);
  expect(await downloadedClass(page)).toMatchObject(copy);
  await page.goto(`${exampleSite.url}new/?name=my_probe`);
  await button(page, 'Import or copy').click();
  await pick(input(page, 'Or copy an existing class'), 'probe');
  await button(page, 'Put it in the form').click();
  expect(await downloadedClass(page)).toMatchObject(copy);
});

test('a dropped JSON file, in UTF-16', async ({ page, exampleSite }) => {
  const text = classText('dropped', { fields: [field('noise', { documentation: 'µV Ω é 🧠' })] });
  await page.goto(`${exampleSite.url}new/`);
  await drop(page, 'dropped.json', Buffer.from(`\ufeff${text}`, 'utf16le'));
  await button(page, 'Put it in the form').click();
  expect(await downloaded(page)).toBe(text);
});

test('a file of a class that exists becomes an edit of it', async ({ page, exampleSite }) => {
  await page.goto(`${exampleSite.url}new/`);
  await drop(
    page,
    'subject.json',
    Buffer.from(
      exampleSite.repo.read('schemas/V_delta/stable/subject.json').replace('Biological', 'The'),
    ),
  );
  await button(page, 'Put it in the form').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Edit subject');
  expect((await downloadedClass(page)).document_class.class_version).toBe('1.2.1');
});

test('pasted YAML keeps the spelling of its numbers', async ({ page, context, exampleSite }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`${exampleSite.url}new/`);
  await page.getByRole('heading', { name: 'New class' }).click();
  const yaml =
    'document_class:\n  class_name: from_yaml\nfields:\n  - name: gain\n    default_value: 1.0\n    blank_value: 9007199254740993\n';
  await page.evaluate((text) => navigator.clipboard.writeText(text), yaml);
  await page.keyboard.press('Control+v');
  await button(page, 'Put it in the form').click();
  expect(await downloaded(page)).toMatch(
    /"default_value": 1\.0,\s+"blank_value": 9007199254740993\n/,
  );
});
