import { describe, expect, test } from 'vitest';
import { LABELS } from '../../core/submission.ts';
import { field, fieldOfType } from '../support/classes.ts';
import { hasFixtures, projectRoot, realRepo } from '../support/fixtures.ts';
import { addition, changedLines, issueBody, SET_DIR } from '../support/sets.ts';
import { addBody, newClass, templateBody } from './bodies.ts';
import { repo } from './harness.ts';
import { checkMain, failedRuns, openLoop } from './open-loop.ts';

const BRANCH = 'schema-submission/1';
const INDEX = `${SET_DIR}/index.json`;

describe.each([
  { set: 'example', from: projectRoot, isHere: true },
  { set: 'real', from: realRepo, isHere: hasFixtures },
])('on the $set set', ({ from, isHere }) => {
  test.runIf(isHere)('a new class goes from issue to main, through the built Action', async () => {
    const loop = await openLoop({ from, endToEnd: true });
    const parts = { fields: [field('unit', { documentation: 'µV Ω é 🧠' })] };
    const path = `${SET_DIR}/draft/pupil_size.json`;
    const issue = await loop.submit(addBody('pupil_size', parts));
    expect(await loop.issue(issue)).toMatchObject({
      labels: ['schema-submission'],
      reviews: [expect.stringContaining('Waiting for approval')],
    });
    expect(loop.branches()).toEqual([]);

    await loop.approve(issue);
    const pull = await loop.pull(issue);
    expect(pull).toMatchObject({ title: 'Add schema: pupil_size', head: { ref: BRANCH } });
    expect(
      loop.git('log', '--format=%s by %(trailers:key=Co-authored-by,valueonly)', `main..${BRANCH}`),
    ).toBe(
      'Add schema: pupil_size by demo-contributor <101+demo-contributor@users.noreply.github.com>',
    );
    expect(loop.changes(issue)).toEqual([`A ${path}`, `M ${INDEX}`]);
    const indexDiff = changedLines(loop.read('main', INDEX), loop.read(BRANCH, INDEX));
    expect(indexDiff.filter((line) => line.includes('"class_name"'))).toEqual([
      expect.stringMatching(/^\+.*"pupil_size"/),
    ]);
    expect(await loop.issue(issue)).toEqual({
      state: 'open',
      labels: ['approved', 'schema-submission'],
      reviews: [expect.stringContaining(`(${pull.html_url})`)],
      notices: [],
    });

    await loop.merge(issue);
    expect(JSON.parse(loop.read('main', path))).toEqual(JSON.parse(newClass('pupil_size', parts)));
    expect(await loop.issue(issue)).toMatchObject({ state: 'closed', notices: [] });
    expect(failedRuns(loop)).toEqual([]);
  });

  test.runIf(isHere).each([
    [
      'an invalid class',
      addBody('pupil', { fields: [fieldOfType('size', 'dubble')] }),
      /dubble.*double/,
    ],
    ['a name in use', addBody('subject'), /The name `subject` is already in use/],
    ['broken JSON', templateBody('{"document_class": {,}}'), /line 1, column \d+/i],
    ['a body that is cut off', addBody('pupil').slice(0, -200), /footer is missing/],
  ])('%s gets a clear message and writes nothing', async (_, body, message) => {
    const loop = await openLoop({ from });
    const issue = await loop.submit(body);
    const calls = await loop.callsDuring(() => loop.approve(issue));
    expect(await loop.issue(issue)).toMatchObject({
      labels: ['invalid-schema', 'schema-submission'],
      reviews: [expect.stringMatching(message)],
      notices: [expect.stringContaining('The submission has errors')],
    });
    expect(calls.filter(({ path }) => path.includes('/git/'))).toEqual([]);
    expect([loop.branches(), await loop.pulls(), failedRuns(loop)]).toEqual([[], [], []]);
  });
});

test("the Action labels an outsider's issue, and creates only the missing labels", async () => {
  const loop = await openLoop();
  const { issues } = loop.as('maintainer');
  await issues.createLabel({ ...repo, name: 'Approved', color: '123456' });
  const run = await loop.hold(() => loop.submit(addBody('pupil')));
  expect((await loop.issue(1)).labels).toEqual([]);

  await loop.sandbox.rerun(run.id);
  expect((await loop.issue(1)).labels).toEqual(['schema-submission']);
  const { data } = await issues.listLabelsForRepo(repo);
  expect(data.map(({ name }) => name.toLowerCase()).sort()).toEqual(Object.values(LABELS).sort());
  expect(data).toContainEqual(expect.objectContaining({ name: 'Approved', color: '123456' }));

  await loop.approve(1);
  expect(await loop.pulls(1)).toHaveLength(1);
});

test('an issue that is not a submission is left alone, whatever its labels', async () => {
  const loop = await openLoop();
  const calls = await loop.callsDuring(async () => {
    const issue_number = await loop.submit('How do I add a class?');
    await loop.as('maintainer').issues.addLabels({
      owner: 'demo',
      repo: 'schemas',
      issue_number,
      labels: ['schema-submission'],
    });
    await loop.approve(issue_number);
  });
  expect(loop.sandbox.runs.map(({ status }) => status)).toEqual(['skipped', 'skipped', 'success']);
  expect(calls).toEqual([]);
});

test('a set renamed to V1 takes one line of config', async () => {
  const files = { 'did-studio.config.json': '{ "schemaDir": "schemas/V1" }\n' };
  const loop = await openLoop({ schemaDir: 'schemas/V1', files });
  const issue = await loop.submitApproved(addBody('pupil'));
  expect(loop.changes(issue)).toEqual(['A schemas/V1/draft/pupil.json', 'M schemas/V1/index.json']);
  await loop.merge(issue);
  expect(loop.read('main', 'schemas/V1/index.json')).toContain('schemas/V1/draft/pupil.json');
});

test('a class pasted by hand into the template is taken like any other', async () => {
  const loop = await openLoop();
  const compact = JSON.stringify(JSON.parse(newClass('pupil')));
  const issue = await loop.submitApproved(templateBody(compact, 'We film the eye.'));
  expect(await loop.pull(issue)).toMatchObject({
    title: 'Add schema: pupil',
    body: expect.stringContaining('### Rationale\n\n> We film the eye.\n'),
  });
  expect(loop.read(BRANCH, `${SET_DIR}/draft/pupil.json`)).toBe(newClass('pupil'));
});

test('several classes are one commit and one pull request, all or nothing', async () => {
  const loop = await openLoop();
  const family = (parent: string): string =>
    issueBody([
      addition(newClass('pupil', { superclasses: [parent], fields: [field('size')] })),
      addition(newClass('eye_measure')),
    ]);
  const issue = await loop.submitApproved(family('eye_mesure'));
  expect((await loop.issue(issue)).reviews).toEqual([
    expect.stringMatching(/eye_mesure.*eye_measure/),
  ]);
  expect(loop.branches()).toEqual([]);

  await loop.edit(issue, { body: family('eye_measure') });
  expect((await loop.issue(issue)).labels).toEqual(['schema-submission']);
  await loop.approve(issue);
  expect(await loop.pulls()).toMatchObject([{ title: 'Add schemas: pupil, eye_measure' }]);
  expect(loop.git('rev-list', '--count', `main..${BRANCH}`)).toBe('1');
  expect(loop.changes(issue)).toEqual([
    `A ${SET_DIR}/draft/eye_measure.json`,
    `A ${SET_DIR}/draft/pupil.json`,
    `M ${INDEX}`,
  ]);
  await loop.merge(issue);
  expect(checkMain(loop).code).toBe(0);
});

test('a malformed submission does not hold up a good one', async () => {
  const loop = await openLoop();
  const bad = await loop.submitApproved(templateBody('{"fields": [null'));
  const good = await loop.submitApproved(addBody('pupil'));
  await loop.merge(good);
  expect(await loop.issue(good)).toMatchObject({ state: 'closed' });
  expect(await loop.issue(bad)).toMatchObject({
    state: 'open',
    labels: ['invalid-schema', 'schema-submission'],
  });
  expect(failedRuns(loop)).toEqual([]);
});
