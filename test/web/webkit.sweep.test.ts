import { expect, test } from 'vitest';
import { CLI_SCRIPT } from '../../cli/package-root.ts';
import { runDemo, tempRepo } from '../support/cli.ts';
import { hasWebKit } from '../support/programs.ts';
import { openWebKit } from '../support/webkit.ts';

const button = (name: string) => `//button[starts-with(normalize-space(), "${name}")]`;
const ENTER = '\uE007';

test.skipIf(!hasWebKit)(
  'in WebKit, someone finds a class, signs in and submits a subclass',
  async () => {
    const { siteUrl, sandboxUrl } = await runDemo(CLI_SCRIPT, tempRepo().root);
    const browser = await openWebKit();
    await browser.go(`${siteUrl}class/subject/`);
    await browser.click('//*[@role="tree"]//a[normalize-space()="element"]');
    await browser.see('//h1', 'element');

    await browser.click(button('Sign in'));
    expect(await browser.style('//dialog', 'background-color')).toMatch(
      /^rgba?\(255, 255, 255(, 1)?\)$/,
    );
    await browser.click(button('Get a code'));
    await fetch(`${sandboxUrl}login/device`, {
      method: 'POST',

      body: new URLSearchParams({
        user_code: await browser.text('//*[@id="device-code"]'),
        account: 'demo-contributor',
        decision: 'authorize',
      }),
    });
    await browser.see('//header', 'Signed in as @demo-contributor');

    await browser.click('//summary[normalize-space()="More"]');
    await browser.click('//a[normalize-space()="New subclass"]');
    await browser.see('//main', 'Add a field');
    await browser.type('//*[@id="at/document_class/class_name"]', 'tetrode');
    await browser.click(button('Add a field'));
    await browser.type('//*[@id="at/fields/0/name"]', `twist${ENTER}`);
    await browser.type('//*[@id="at/fields/1/name"]', 'wire');
    await browser.click(button('Review'));
    await browser.click(button('Submit for review'));
    await browser.see('//main', '#1');
    const issue = await (await fetch(`${sandboxUrl}api/v3/repos/demo/schemas/issues/1`)).json();
    expect(issue).toMatchObject({
      title: 'Add schema: tetrode',
      body: expect.stringMatching(/"twist"[^]*"wire"/),
    });
  },
);
