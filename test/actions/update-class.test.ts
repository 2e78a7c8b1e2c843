import { expect, test } from 'vitest';
import { documentation, edited, tier, version } from '../support/classes.ts';
import { hasFixtures, realRepo } from '../support/fixtures.ts';
import { changedLines, editOf, fileOf, issueBody, real, SET_DIR } from '../support/sets.ts';
import { editBody } from './bodies.ts';
import { checkMain, failedRuns, openLoop } from './open-loop.ts';

const BRANCH = 'schema-submission/1';
const INDEX = `${SET_DIR}/index.json`;
const ELEMENT = `${SET_DIR}/stable/element.json`;

const reworded = (field: number, text: string): string =>
  editBody('element', documentation(field, text), version('1.0.1'));

test.runIf(hasFixtures)('an edit of a real class changes its own lines and no others', async () => {
  const loop = await openLoop({ from: realRepo });
  const file = fileOf('base', real());
  const edit = editOf(file, documentation(0, 'Reworded.'), version('9.0.0'));
  const issue = await loop.submitApproved(issueBody([edit], '', real()));
  expect((await loop.pull(issue)).title).toBe('Update schema: base');
  const added = (path: string): string[] =>
    changedLines(loop.read('main', path), loop.read(BRANCH, path))
      .filter((line) => line.startsWith('+'))
      .map((line) => line.slice(1).trim().replace(/\s+/g, ' '));
  expect(added(file.path)).toEqual(['"class_version": "9.0.0",', '"documentation": "Reworded.",']);
  expect(added(INDEX)).toEqual(['"class_version": "9.0.0",']);
});

test('a change of tier moves the file', async () => {
  const loop = await openLoop();
  const body = editBody('virus_injection', tier('stable'), version('9.0.0'));
  const issue = await loop.submitApproved(body);
  expect((await loop.pull(issue)).title).toBe('Update schema: virus_injection');
  expect(loop.changes(issue)).toEqual([
    `D ${SET_DIR}/draft/virus_injection.json`,
    `M ${INDEX}`,
    `A ${SET_DIR}/stable/virus_injection.json`,
  ]);
  await loop.merge(issue);
  expect(checkMain(loop).code).toBe(0);
});

test('a breaking edit is labelled, with a warning until its version says so', async () => {
  const loop = await openLoop();
  const removal = (to: string): string =>
    editBody('element', [['fields', 2], undefined], version(to));
  const issue = await loop.submit(removal('1.0.1'));
  expect(await loop.issue(issue)).toMatchObject({
    labels: ['breaking-change', 'schema-submission'],
    reviews: [expect.stringMatching(/Warning.*needs a major bump to `2.0.0`/)],
  });
  await loop.edit(issue, { body: removal('2.0.0') });
  expect(await loop.issue(issue)).toMatchObject({
    labels: ['breaking-change', 'schema-submission'],
    reviews: [
      expect.stringMatching(/no warnings[^]*`is_derived` is removed[^]*Inherited by .*`probe`/),
    ],
  });
});

test('of three edits from one base, none undoes another', async () => {
  const loop = await openLoop();
  const first = await loop.submitApproved(reworded(0, 'First.'));
  const approvedBefore = await loop.submitApproved(reworded(1, 'Second.'));
  await loop.merge(first, 'squash');
  const approvedAfter = await loop.submitApproved(reworded(2, 'Third.'));
  expect((await loop.pull(approvedAfter)).body).toContain('so the two were merged');
  await loop.merge(approvedAfter);
  expect((await loop.pull(approvedBefore)).body).toContain('from `1.0.2` to `1.0.3`');
  await loop.merge(approvedBefore);

  const texts = ['First.', 'Second.', 'Third.'].map((text, index) => documentation(index, text));
  expect(JSON.parse(loop.read('main', ELEMENT))).toEqual(
    JSON.parse(edited(fileOf('element').text, ...texts, version('1.0.3'))),
  );
  expect([checkMain(loop).code, failedRuns(loop)]).toEqual([0, []]);
});

test('a conflict names the place and both values, and writes nothing', async () => {
  const loop = await openLoop();
  const issue = await loop.submitApproved(reworded(0, 'Mine.'));
  const approved = loop.tip(BRANCH);
  const theirs = edited(fileOf('element').text, documentation(0, 'Theirs.'), version('1.0.1'));
  const conflict = expect.stringMatching(/element_label.*Theirs\..*Mine\./);

  const calls = await loop.callsDuring(async () => {
    await loop.push('main', { [ELEMENT]: theirs });
    expect((await loop.pull(issue)).body).toEqual(conflict);
    expect(await loop.issue(issue)).toMatchObject({ notices: [conflict] });
    await loop.comment(issue, '/approve');
  });
  expect(await loop.issue(issue)).toMatchObject({
    labels: expect.arrayContaining(['invalid-schema']),
    reviews: [conflict],
    notices: [conflict, expect.stringContaining('Not approved')],
  });
  expect(calls.filter(({ method, path }) => method !== 'GET' && path.includes('/git/'))).toEqual(
    [],
  );
  expect(loop.tip(BRANCH)).toBe(approved);
});
