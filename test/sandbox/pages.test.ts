import { describe, expect, test } from 'vitest';
import {
  client,
  firstIssue,
  git,
  maintainer,
  openIssue,
  openPull,
  openSandbox,
  repo,
  visit,
} from './harness.ts';
import { openWithWorkflow } from './workflow-harness.ts';

const ISSUE = '/demo/schemas/issues/1';
const NEW_ISSUE = '/demo/schemas/issues/new';
const textOf = async (response: Promise<Response>) => (await response).text();

test('every page says that it is a sandbox, and shows its subject', async () => {
  const sandbox = await openWithWorkflow({ on: 'issues' });
  await openIssue(sandbox);
  await openPull(sandbox, { message: 'Add a line' });
  await sandbox.idle();
  const pages = {
    '/': 'An issue',
    '/login/device': 'Device code',
    '/demo/schemas': 'A pull',
    '/demo/schemas/issues/2': '<ins>+new</ins>',
    '/demo/schemas/blob/topic/a/notes/lines.txt': 'one\ntwo',
    '/demo/schemas/commits/topic/a/new.txt': 'Add a line',
    [`/demo/schemas/commit/${git(sandbox, 'rev-parse', 'main')}`]: '<ins>+seven</ins>',
    '/demo/schemas/actions/runs/1': 'GITHUB_EVENT_NAME',
    '/demo/schemas/blob/main/absent': 'Page not found',
    '/elsewhere': 'Page not found',
  };
  for (const [path, subject] of Object.entries(pages)) {
    const text = await textOf(visit(sandbox, path));
    expect(text, path).toContain('This is a sandbox, not GitHub.');
    expect(text, path).toContain(subject);
  }
});

test.each([
  ['<script>alert(1)</script>', '&lt;script>', '<script>alert'],
  ['<details ontoggle="a()">', '&lt;details', '<details ontoggle'],
  ['[a](javascript:alert(1))', '[a]', 'href="javascript'],
  ['<!-- unseen -->\n\na <!-- unseen --> b', 'a  b', 'unseen'],
  ['```\n<!-- code -->\n```', '&lt;!-- code --&gt;', '<!-- code'],
  ['<details><summary>More</summary>\n\nSee #7\n</details>', '/issues/7">#7</a>', '&lt;details'],
])('the body %j is shown safely', async (body, shown, absent) => {
  const sandbox = await openSandbox();
  // Seen by someone who gets no form to edit it, which would hold the source.
  await maintainer(sandbox).issues.create({ ...repo, title: 'An issue', body });
  const text = await textOf(visit(sandbox, ISSUE, 'demo-contributor'));
  expect(text).toContain(shown);
  expect(text).not.toContain(absent);
});

describe('forms', () => {
  test('refuse a foreign origin', async () => {
    const sandbox = await openSandbox();
    const post = (Origin: string) =>
      fetch(sandbox.url + NEW_ISSUE, { method: 'POST', headers: { Origin }, body: 'title=A' });
    expect((await post('http://127.0.0.1:1')).status).toBe(403);
    expect((await post(sandbox.url)).url).toBe(sandbox.url + ISSUE);
  });

  test.each([
    [ISSUE, ISSUE],
    ['//127.0.0.1:1', '/'],
  ])('switching account from %s leads to %s', async (back, location) => {
    const body = new URLSearchParams({ account: 'demo-triager', back });
    const { headers } = await fetch(`${(await openSandbox()).url}/account`, {
      method: 'POST',
      body,
      redirect: 'manual',
    });
    expect(headers.get('Location')).toBe(location);
    expect(headers.get('Set-Cookie')).toContain('sandbox_account=demo-triager');
  });

  test('edit, comment on and label an issue, under the rules of the API', async () => {
    const sandbox = await openSandbox();
    await openIssue(sandbox);
    expect(await textOf(visit(sandbox, ISSUE))).not.toContain('Add the approved label');
    expect((await visit(sandbox, `${ISSUE}/approve`, 'demo-contributor', {})).status).toBe(403);
    await visit(sandbox, `${ISSUE}/edit`, 'demo-contributor', { body: 'a\r\nb' });
    await visit(sandbox, `${ISSUE}/comments`, 'demo-triager', { body: 'Fine' });
    await visit(sandbox, `${ISSUE}/approve`, 'demo-maintainer', {});
    expect((await client(sandbox).issues.get(firstIssue)).data).toMatchObject({
      body: 'a\r\nb',
      comments: 1,
      labels: [{ name: 'approved' }],
    });
  });

  test('review and merge a pull request, and then lead to the site', async () => {
    const sandbox = await openSandbox({}, { siteUrl: 'http://127.0.0.1:1/' });
    const pull = await openPull(sandbox);
    const path = '/demo/schemas/pull/1';
    await visit(sandbox, `${path}/reviews`, 'demo-triager', {
      state: 'CHANGES_REQUESTED',
      body: 'Why?',
    });
    expect((await client(sandbox).pulls.listReviews(pull)).data).toMatchObject([
      { state: 'CHANGES_REQUESTED', body: 'Why?' },
    ]);
    expect(await textOf(visit(sandbox, path))).not.toContain('Merge pull request');
    expect(await textOf(visit(sandbox, `${path}/merge`, 'demo-maintainer', {}))).toContain(
      'See it on the site',
    );
    expect(git(sandbox, 'show', 'main:new.txt')).toBe('new');
  });
});

describe('the new-issue page', () => {
  const files = {
    '.github/ISSUE_TEMPLATE/t.md':
      '---\nname: Mine\ntitle: Preset\nlabels: known, unknown\n---\n\nSkeleton',
  };

  test.each([
    ['template=t.md', 'demo-contributor', 200, /value="Preset".*Skeleton/s],
    ['template=t.md&title=Own&body=Filled', 'demo-contributor', 200, /value="Own".*>\nFilled</s],
    ['body=Lost', 'demo-contributor', 200, /Choose a template/],
    ['template=t.md&labels=known', 'demo-contributor', 404, /Not Found/],
    ['template=t.md&labels=known', 'demo-triager', 200, /Create issue/],
  ])('with ?%s gives %s %i', async (query, account, status, content) => {
    const response = await visit(await openSandbox(files), `${NEW_ISSUE}?${query}`, account);
    expect([response.status, await response.text()]).toEqual([
      status,
      expect.stringMatching(content),
    ]);
  });

  test.each([
    [8000, 200],
    [8200, 414],
    [60_000, 414],
  ])('with a body of %i characters in the URL gives %i', async (length, status) => {
    expect(
      (await visit(await openSandbox(), `${NEW_ISSUE}?body=${'x'.repeat(length)}`)).status,
    ).toBe(status);
  });

  test("applies those of the template's labels that exist, for anyone", async () => {
    const sandbox = await openSandbox(files);
    await maintainer(sandbox).issues.createLabel({ ...repo, name: 'known' });
    await visit(sandbox, NEW_ISSUE, 'demo-contributor', { template: 't.md', title: 'A' });
    expect((await client(sandbox).issues.get(firstIssue)).data.labels).toMatchObject([
      { name: 'known' },
    ]);
  });

  test('keeps the text of an issue that it refuses', async () => {
    const text = await textOf(
      visit(await openSandbox(), NEW_ISSUE, undefined, { title: 'x'.repeat(257), body: 'Typed' }),
    );
    expect(text).toMatch(/title is too long.*Typed/s);
  });
});
