import { expect, test } from 'vitest';
import { REVIEW_MARKER } from '../../core/submission.ts';
import { field } from '../support/classes.ts';
import { addition, issueBody, SET_DIR } from '../support/sets.ts';
import { addBody, newClass } from './bodies.ts';
import { repo, type Loop, type LoopOptions } from './harness.ts';
import { failedRuns, openLoop } from './open-loop.ts';

const BRANCH = 'schema-submission/1';
const FIRST = addBody('pupil');
const REVISED = addBody('pupil', { fields: [field('diameter')] });

async function digestOf(loop: Loop, issue: number): Promise<string | undefined> {
  return /Digest: `(\w+)`/.exec((await loop.issue(issue)).reviews.join())?.[1];
}

/** The site tells a notice from a reviewer's comment by the marker. */
function notice(text: string): unknown {
  return expect.stringMatching(new RegExp(`${text}[^]*\n<!-- did-studio:notice.* -->$`));
}

test('only write access approves; others are told why, and their label goes', async () => {
  const loop = await openLoop();
  const issue = await loop.submit(FIRST);
  await loop.approve(issue, 'triager');
  await loop.comment(issue, '/approve', 'contributor');
  await loop.comment(issue, '/approve', 'contributor');
  expect(await loop.issue(issue)).toMatchObject({
    labels: ['schema-submission'],
    notices: [notice('write access.*demo-triager'), notice('write access.*demo-contributor')],
  });
  expect(loop.branches()).toEqual([]);
});

test('/approve counts only at the start of a comment, and twice is once', async () => {
  const loop = await openLoop();
  const issue = await loop.submit(FIRST);
  await loop.comment(issue, 'I will /approve this later.\n/approve');
  expect(loop.branches()).toEqual([]);

  await loop.comment(issue, '/approve\r\nThank you!');
  const approved = loop.tip(BRANCH);
  const again = await loop.callsDuring(() => loop.comment(issue, '/approve'));
  expect(again.filter(({ method }) => method !== 'GET')).toMatchObject([
    { requestBody: { content: 'eyes' } },
  ]);
  expect(loop.tip(BRANCH)).toBe(approved);
  expect(await loop.pulls()).toHaveLength(1);
  expect((await loop.issue(issue)).labels).toContain('approved');
});

/** With the issue's first run held back, the approval also has the labels and the review to make. */
async function callsOfApproval(body: string, options?: LoopOptions): Promise<number> {
  const loop = await openLoop(options);
  await loop.hold(() => loop.submit(body));
  const calls = await loop.callsDuring(() => loop.comment(1, '/approve'));
  expect(await loop.issue(1)).toMatchObject({ reviews: [expect.stringContaining('**Approved**')] });
  return calls.length;
}

test('an approval takes at most 20 API calls, whatever the size of set and proposal', async () => {
  const classes = (length: number): string[] => Array.from({ length }, (_, n) => `more_${n}`);
  const files = Object.fromEntries(
    classes(1100).map((name) => [`${SET_DIR}/draft/${name}.json`, newClass(name)]),
  );
  const many = issueBody(classes(25).map((name) => addition(newClass(`still_${name}`))));
  const few = await callsOfApproval(FIRST);
  expect(few).toBeLessThanOrEqual(20);
  expect(await callsOfApproval(many, { files })).toBe(few);
});

test('/approve with a digest pins the content, whatever a forged review says', async () => {
  const loop = await openLoop();
  const issue = await loop.submit(FIRST);
  const read = await digestOf(loop, issue);
  await loop.comment(issue, `${REVIEW_MARKER}\n\nDigest: \`${read}\``, 'contributor');
  await loop.edit(issue, { body: REVISED });
  await loop.comment(issue, `/approve ${read}`);
  expect((await loop.issue(issue)).notices).toEqual([
    notice('Revised'),
    notice('is not the digest'),
  ]);
  expect(loop.branches()).toEqual([]);

  await loop.comment(issue, `/approve \`${await digestOf(loop, issue)}\``);
  expect(loop.read(BRANCH, `${SET_DIR}/draft/pupil.json`)).toContain('diameter');
});

test('an edit ends the approval, and a new one updates the same pull request', async () => {
  const loop = await openLoop();
  const issue = await loop.submitApproved(FIRST);
  const { number, head, body } = await loop.pull(issue);
  const noted = `Note above.\n\n${body}\n\nNote below.`.replaceAll('\n', '\r\n');
  await loop.as('maintainer').pulls.update({ ...repo, pull_number: number, body: noted });
  await loop.edit(issue, { title: 'Another title', body: FIRST.replaceAll('\n', '\r\n') });
  expect((await loop.issue(issue)).labels).toContain('approved');

  await loop.edit(issue, { body: addBody('pupil_size') });
  const edit = loop.sandbox.runs.at(-1)?.id ?? 0;
  expect(await loop.issue(issue)).toMatchObject({
    labels: ['schema-submission'],
    reviews: [expect.stringContaining('keeps what was approved before')],
  });
  expect(loop.tip(BRANCH)).toBe(head.sha);

  await loop.approve(issue);
  expect(await loop.pulls()).toMatchObject([{ number, title: 'Add schema: pupil_size' }]);
  const renewed = (await loop.pull(issue)).body;
  expect(renewed).toMatch(
    /^Note above\.\s+<!--.*-->\s+Adds `pupil_size`.*\s+Closes #1\n[^]*Note below\.$/,
  );
  expect(renewed).not.toContain('Adds `pupil`');
  expect(loop.changes(issue)).toEqual([
    `A ${SET_DIR}/draft/pupil_size.json`,
    `M ${SET_DIR}/index.json`,
  ]);
  // The queue has no order, so the edit's run may come after the approval's.
  await loop.sandbox.rerun(edit);
  expect((await loop.issue(issue)).labels).toContain('approved');

  await loop.edit(issue, { body: 'Never mind.' });
  expect(await loop.issue(issue)).toMatchObject({
    labels: ['invalid-schema', 'schema-submission'],
    reviews: [expect.stringContaining('no longer holds a class')],
  });
});

test('the review comes from the JSON, and the pull request carries the same', async () => {
  const files = { 'did-studio.config.json': '{ "siteUrl": "https://example.org/site" }' };
  const loop = await openLoop({ files });
  const issue = await loop.submitApproved(FIRST.replace(/^- Adds .*/m, '- Fixes a typo.'));
  const [comment = ''] = (await loop.issue(issue)).reviews;
  const review = comment.slice(comment.indexOf('### Changes'), comment.indexOf('Digest:'));
  expect(review).toContain('Adds `pupil`');
  const summary =
    'Adds `pupil` with 1 field · no bump · no errors, no warnings · [Preview](https://example.org/site/submissions/index.html?issue=1)';
  expect(comment.split('\n')[2]).toBe(`**Approved** · ${summary}`);
  expect((await loop.pull(issue)).body?.split('\n')[2]).toBe(summary);
  expect(comment).not.toContain('typo');
  expect(comment).not.toContain('can add the label');
  expect((await loop.pull(issue)).body).toContain(review);
});

test('a withdrawn issue closes its pull request, and can start again', async () => {
  const loop = await openLoop();
  const issue = await loop.submitApproved(FIRST);
  await loop.edit(issue, { state: 'closed' });
  expect(await loop.pulls()).toMatchObject([{ state: 'closed', merged_at: null }]);
  await loop.comment(issue, '/approve');
  expect(await loop.issue(issue)).toMatchObject({
    labels: ['schema-submission'],
    reviews: [expect.stringContaining('**Closed.**')],
    notices: [notice('The issue is closed')],
  });
  expect(loop.branches()).toEqual([]);

  await loop.edit(issue, { state: 'open' });
  expect((await loop.issue(issue)).reviews).toEqual([expect.stringContaining('Waiting')]);
  await loop.approve(issue);
  expect(await loop.pulls()).toMatchObject([{ state: 'open' }, { state: 'closed' }]);
});

test('`/approve` gets a reaction before anything else is done', async () => {
  const loop = await openLoop();
  const issue = await loop.submit(addBody('pupil'));
  const [first] = await loop.callsDuring(() => loop.comment(issue, '/approve'));
  expect(first).toMatchObject({
    path: expect.stringMatching(/\/reactions$/),
    status: 201,
    requestBody: { content: 'eyes' },
  });
});

test('an issue that is no submission starts no job', async () => {
  const loop = await openLoop();
  const { data } = await loop
    .as('contributor')
    .issues.create({ owner: 'demo', repo: 'schemas', title: 'A question', body: 'Why?' });
  await loop.edit(data.number, { body: 'How?' });
  await loop.comment(data.number, '/approve');
  await loop.approve(data.number);
  await loop.edit(data.number, { state: 'closed' });
  expect(loop.sandbox.runs.map(({ status }) => status)).toEqual(Array(5).fill('skipped'));
});

test('a deleted issue is not taken for issues being switched off', async () => {
  const loop = await openLoop();
  const run = await loop.hold(() => loop.submit(addBody('pupil')));
  await loop.remove(1, 'deleted');
  const { output } = await loop.sandbox.rerun(run.id);
  expect([output, failedRuns(loop)]).toEqual([expect.stringContaining('Issue 1 was deleted'), []]);
});

test('a locked issue can still be approved', async () => {
  const loop = await openLoop();
  await loop.submit(addBody('lens'));
  await loop.onPage(1, 'lock');
  await expect(loop.comment(1, 'Hello', 'contributor')).rejects.toMatchObject({ status: 403 });
  await loop.comment(1, '/approve');
  expect([(await loop.pull(1)).state, failedRuns(loop)]).toEqual(['open', []]);
});
