import type { Page } from '@playwright/test';
import { execFile, spawn } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Catalog } from '../../web/site/catalog.ts';
import { classText } from '../support/classes.ts';
import { projectRoot } from '../support/fixtures.ts';
import { freePort, untilUp } from '../support/processes.ts';
import { hasRclone } from '../support/programs.ts';
import {
  addField,
  button,
  downloadedClass,
  entryRow,
  expectSaved,
  input,
  link,
} from './support/editor.ts';
import type { StaticSite } from './support/sites.ts';
import { JOURNEY, expect, test } from './support/test.ts';
import { inMenu, results, saveData, search, SET, title, treeRow, visit } from './support/viewer.ts';

/** A deploy of a new class by a later release, in which every script has another name. */
function deployNewRelease({ repo, deploy }: StaticSite) {
  repo.write(`${SET}/draft/latecomer.json`, classText('latecomer'));
  deploy();
  const folder = join(repo.root, '_site');
  const assets = readdirSync(join(folder, 'assets'));
  const renamed = (text: string) =>
    assets.reduce((result, name) => result.replaceAll(name, `next-${name}`), text);
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!statSync(join(folder, path)).isFile()) continue;
    const text = readFileSync(join(folder, path), 'utf8');
    rmSync(join(folder, path));
    writeFileSync(join(folder, renamed(path)), renamed(text));
  }
}

async function browseAndEdit(page: Page, url: string, index: string) {
  await visit(page, { url }, index);
  await treeRow(page, 'subject').click();
  await expect(page).toHaveURL(`${url}class/subject/${index}`);
  await link(page.getByRole('main'), 'base').first().click();
  await expect(title(page)).toHaveText('base');
  await page.reload();
  await expect(treeRow(page, 'base')).toBeVisible();
  await search(page, 'probe');
  await results(page).first().click();
  await expect(title(page)).toHaveText('probe');

  await expect(treeRow(page, 'probe')).toBeVisible();
  await (await inMenu(page, 'New subclass')).click();
  await input(page, 'Class name').fill('tetrode');
  await addField(page, { name: 'twist', documentation: 'Turns of the wires.' });
  await expectSaved(page, 'Turns of the wires.');
  await page.reload();
  await expect(entryRow(page, 'twist')).toBeVisible();
  expect((await downloadedClass(page)).document_class).toMatchObject({ class_name: 'tetrode' });

  await link(page, 'Submissions').click();
  await expect(page).toHaveURL(`${url}submissions/${index}`);
  await expect(title(page)).toHaveText('Submissions');
  await page.goto(`${url}${index}#/epoch`);
  await expect(page).toHaveURL(`${url}class/epoch/${index}`);
}

test(
  'the built folder runs unchanged from another subfolder',
  JOURNEY,
  async ({ page, publish }) => {
    const site = await publish();
    const [built, moved] = [join(site.repo.root, '_site'), join(site.repo.root, 'moved')];
    cpSync(built, moved, { recursive: true });
    for (const name of ['assets', 'class', 'data']) rmSync(join(built, name), { recursive: true });
    cpSync(moved, join(built, 'old class/v 2'), { recursive: true });
    await browseAndEdit(page, `${site.url}old%20class/v%202/`, '');
  },
);

test('it runs on a WebDAV share, which has no folder index', async ({ page, publish }) => {
  const site = await publish({ host: 'webdav' });
  await browseAndEdit(page, site.url, 'index.html');
});

test("the manual's rclone command uploads and updates a site that works", async ({
  page,
  publish,
}) => {
  test.skip(!hasRclone, 'rclone is not installed.');
  const { repo, deploy } = await publish();
  const url = `http://127.0.0.1:${await freePort()}`;
  const env = { PATH: process.env.PATH, HOME: repo.root };
  repo.write('share/other.txt', 'Not ours');
  const server = spawn('rclone', ['serve', 'webdav', 'share', '--addr', new URL(url).host], {
    cwd: repo.root,
    env,
    stdio: 'ignore',
  });
  const [, flags = ''] =
    /rclone sync (.*)\.\.\/site /.exec(readFileSync(join(projectRoot, 'docs/setup.md'), 'utf8')) ??
    [];
  const upload = () =>
    promisify(execFile)(
      'sh',
      ['-c', `rclone sync ${flags} _site :webdav:schemas --webdav-url ${url}`],
      { cwd: repo.root, env },
    );
  try {
    await untilUp(url);
    await upload();
    // The same length, so that every file keeps its size.
    const path = `${SET}/stable/subject.json`;
    repo.write(path, repo.read(path).replace('Biological', 'Zoological'));
    deploy();
    await upload();
    const files = repo.snapshot();
    const stale = Object.keys(files).filter(
      (at) => at.startsWith('_site/') && files[at] !== files[at.replace('_site', 'share/schemas')],
    );
    expect(stale).toEqual([]);
    await browseAndEdit(page, `${url}/schemas/`, 'index.html');
  } finally {
    await page.close();
    server.kill();
  }
});

test('without a folder index, a link works before the scripts have arrived', async ({
  page,
  publish,
}) => {
  const site = await publish({ host: 'webdav' });
  await page.route('**/assets/*.js', () => {});
  await page.goto(`${site.url}class/probe/index.html`, { waitUntil: 'commit' });
  await link(page.getByRole('main'), 'element').first().click({ noWaitAfter: true });
  await expect(title(page)).toHaveText('element');
});

test('a browser that is too old can read a class, and is told', async ({ page, exampleSite }) => {
  await visit(page, exampleSite, 'class/probe/');
  await expect(page.getByText('This browser is too old')).toBeHidden();
  await page.addInitScript(() => Reflect.deleteProperty(Array.prototype, 'toSorted'));
  await page.reload();
  await expect(page.getByText('This browser is too old')).toBeVisible();
  await expect(page.locator('#field-manufacturer')).toBeVisible();
});

test.describe('across a deploy', () => {
  test.beforeEach(({ expectedErrors }) => {
    expectedErrors.push(/404.*\/assets\//, /dynamically imported module|Unable to preload CSS/);
  });

  test('an open editor recovers from its lost scripts, with its draft', async ({
    page,
    publish,
  }) => {
    const site = await publish();
    await page.clock.install();
    // The form shows before the editor asks for its other scripts, and the network can be idle in
    // between. Losing those would reload the page too early, so this waits for what they bring.
    await Promise.all([
      page.waitForResponse(/\/issues\?/),
      page.goto(`${site.url}new/?name=tetrode`),
    ]);
    await expect(page.getByRole('region', { name: 'Findings' })).toBeVisible();
    deployNewRelease(site);
    // With the clock stopped, the draft is still unsaved when the page has to go.
    await page.clock.pauseAt(Date.now() + 60_000);
    await addField(page, { name: 'twist', documentation: 'Turns of the wires.' });
    await Promise.all([page.waitForEvent('load'), button(page, 'Import or copy').click()]);
    await page.clock.resume();

    await expect(entryRow(page, 'twist')).toBeVisible();
    expect((await downloadedClass(page)).fields).toMatchObject([
      { name: 'twist', documentation: 'Turns of the wires.' },
    ]);
    await button(page, 'Import or copy').click();
    await expect(page.getByRole('dialog').getByRole('textbox').first()).toBeVisible();
  });

  test('an open class page recovers when search is gone', async ({ page, publish }) => {
    const site = await publish();
    await visit(page, site, 'class/base/');
    deployNewRelease(site);
    await page.keyboard.press('/');
    await expect(treeRow(page, 'latecomer')).toBeVisible();
    await search(page, 'latecomer');
    await expect(results(page).first()).toContainText('latecomer');
  });

  test('a link from an open class page brings the new build', async ({ page, publish }) => {
    const site = await publish();
    await visit(page, site, 'class/base/');
    deployNewRelease(site);
    await treeRow(page, 'subject').click();
    await expect(treeRow(page, 'latecomer')).toBeVisible();
    await expect(title(page)).toHaveText('subject');
  });

  test('a cached page whose scripts are gone is fetched again', async ({ page, publish }) => {
    const site = await publish();
    await saveData(page);
    await visit(page, site, 'class/base/'); // Its HTML is now in the browser's cache, and the editor's script is not.
    await page.evaluate(async () => (await fetch('../../new/')).text());
    deployNewRelease(site);
    await link(page, 'Add new schema').click();
    await expect(input(page, 'Class name')).toBeVisible();
  });

  test('a script that is only out of reach gets a message, and no reloads', async ({
    page,
    exampleSite,
  }) => {
    await visit(page, exampleSite, 'class/base/');
    let loads = 0;
    page.on('load', () => (loads += 1));
    await page.route(/search-box/, (route) => route.fulfill({ status: 404 }));
    const [check] = await Promise.all([page.waitForResponse(page.url()), page.keyboard.press('/')]);
    // A reload would start once the page has read this response.
    await check.finished();
    await page.evaluate(async () => (await fetch(location.href, { cache: 'reload' })).text());
    await expect(page.getByRole('alert')).toContainText('The search could not be loaded.');
    expect(loads).toBe(0);

    await page.unrouteAll();
    await button(page, 'Reload the page').click();
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(treeRow(page, 'base')).toBeVisible();
    await search(page, 'probe');
    await expect(results(page).first()).toBeVisible();
  });
});

test('a class page fetches the editor when it is idle, unless data is to be saved', async ({
  page,
  context,
  exampleSite,
}) => {
  const fetchesEditor = async (tab: Page) => {
    const asked: string[] = [];
    tab.on('request', (request) => asked.push(request.url()));
    await tab.clock.install();
    await visit(tab, exampleSite, 'class/probe/');
    await (await inMenu(tab, 'New subclass')).hover();
    await tab.clock.runFor(10_000);
    // A request of the test's own comes after any that the timers made.
    await tab.evaluate(async () => (await fetch('probe.json')).text());
    return ['assets/editor-', '/new/?superclass='].map((part) =>
      asked.some((url) => url.includes(part)),
    );
  };
  expect(await fetchesEditor(page)).toEqual([true, true]);
  const frugal = await context.newPage();
  await saveData(frugal);
  expect(await fetchesEditor(frugal)).toEqual([false, false]);
});

for (const [name, address, act] of [
  ['Edit this schema', 'edit/?class=probe', undefined],
  ['Add new schema', 'new/', undefined],
  ['New subclass', 'new/?superclass=probe', 'hover'],
  ['Copy as new class', 'new/?copy=probe', 'focus'],
] as const) {
  test(`"${name}" opens the form from the cache`, async ({ page, exampleSite }) => {
    await visit(page, exampleSite, 'class/probe/');
    if (act) await (await inMenu(page, name))[act]();
    const catalog = await page.request.get(`${exampleSite.url}data/catalog.json`);
    const { editorFiles } = (await catalog.json()) as Catalog;
    const files = [...editorFiles, 'data/form.js', 'data/classes/probe.json'];
    await page.waitForFunction(
      ([url, paths]) => {
        const names = performance.getEntriesByType('resource').map((entry) => entry.name);
        return names.includes(url) && paths.every((path) => names.join().includes(path));
      },
      [exampleSite.url + address, files] as const,
    );

    await link(page, name).click();
    await expect(page.locator('#content input:enabled').first()).toBeVisible();
    const transferred = await page.evaluate(() =>
      (performance.getEntries() as PerformanceResourceTiming[])
        .filter(({ transferSize }) => transferSize > 0)
        .map((entry) => entry.name),
    );
    expect(transferred).not.toContain(exampleSite.url + address);
    expect(files.filter((path) => transferred.join().includes(path))).toEqual([]);
  });
}
