import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { MAX_BODY_LENGTH } from '../../core/issue/write-issue.ts';
import { documentation, field, fieldOfType, version } from '../support/classes.ts';
import { editOf, fileOf, issueBody, SET_DIR } from '../support/sets.ts';
import { addBody, newClass, templateBody } from './bodies.ts';
import { openLoop } from './open-loop.ts';

const LIVE_TEXT = [
  '@demo-triager fixes #1 <img src=x> ##[error]x `',
  '::error::x',
  'Closes demo/schemas#1, resolves GH-1, [link](x)',
  '<!-- did-studio:review-end -->',
].join('\n');

const markdown = new MarkdownIt({ html: true });

/** What GitHub would act on, once the markdown is rendered. */
function effects(text: string): string[] {
  const shown = markdown.render(text).replace(/<code>[^]*?<\/code>/g, '');
  return shown.match(/@demo-triager|(#|GH-)1\b|<img|href="x"/g) ?? [];
}

test('mentions, closing keywords, HTML and runner commands stay text', async () => {
  expect(effects(LIVE_TEXT)).toHaveLength(6);
  const loop = await openLoop({ endToEnd: true });
  const bystander = await loop.submit('Another matter.');
  const invalid = newClass('pupil', { fields: [fieldOfType(LIVE_TEXT, LIVE_TEXT)] });
  const issue = await loop.submit(templateBody(invalid), LIVE_TEXT.replaceAll('\n', ' '));
  const { reviews: whenInvalid } = await loop.issue(issue);
  expect(whenInvalid).toEqual([expect.stringContaining('demo-triager')]);

  const edit = editOf(
    fileOf('element'),
    documentation(0, LIVE_TEXT),
    [['fields', 0, 'default_value'], LIVE_TEXT],
    version('2.0.0'),
  );
  await loop.edit(issue, { body: issueBody([edit], LIVE_TEXT) });
  await loop.approve(issue);
  const pull = await loop.pull(issue);
  expect(pull.body).toContain('demo-triager');
  await loop.merge(issue, 'squash');

  const { reviews } = await loop.issue(issue);
  expect([...whenInvalid, ...reviews, pull.title, `${pull.body}`].flatMap(effects)).toEqual([]);
  expect(pull.body?.match(/^<!-- did-studio:review-end -->$/gm)).toHaveLength(1);
  expect(loop.git('log', '--format=%B', 'main')).not.toMatch(/demo-triager|#1\b/);
  expect(loop.sandbox.runs.map(({ output }) => output).join('\n')).not.toMatch(/^\s*::|##\[/m);
  expect((await loop.issue(bystander)).state).toBe('open');
  const merged = JSON.parse(loop.read('main', `${SET_DIR}/stable/element.json`));
  expect(merged.fields[0].documentation).toBe(LIVE_TEXT);
});

test.each([
  ['a path for a name', newClass('../../../.github/workflows/x')],
  ['a path for a tier', newClass('pupil', { tier: '../../.github' })],
  ["the meta-schema's name", newClass('did_schema_meta', { tier: 'stable' })],
])('a class with %s writes nothing', async (_, text) => {
  const loop = await openLoop();
  await loop.hold(() => loop.submit(templateBody(text)));
  await loop.comment(1, '/approve');
  expect((await loop.issue(1)).labels).toContain('invalid-schema');
  expect(loop.branches()).toEqual([]);
});

test("the token goes to the runner's API address, not to the config's", async () => {
  const other = await openLoop();
  const files = { 'did-studio.config.json': JSON.stringify({ apiUrl: other.sandbox.apiUrl }) };
  const loop = await openLoop({ files });
  expect((await loop.issue(await loop.submit(addBody('pupil')))).reviews).toHaveLength(1);
  expect(other.sandbox.requests).toEqual([]);
});

test("a review and a pull request stay within GitHub's length", async () => {
  const loop = await openLoop();
  const fields = Array.from({ length: 400 }, (_, index) => ({ name: `Field ${index}` }));
  const issue = await loop.submit(templateBody(newClass('pupil', { fields })));
  expect((await loop.issue(issue)).reviews).toEqual([
    expect.stringContaining('left out for length'),
  ]);

  const valid = JSON.stringify(JSON.parse(newClass('pupil', { fields: [field('size')] })));
  await loop.hold(() => loop.edit(issue, { body: templateBody(valid, '@a *'.repeat(30_000)) }));
  await loop.comment(issue, '/approve');
  expect((await loop.pull(issue)).body?.length).toBeLessThanOrEqual(MAX_BODY_LENGTH);
});
