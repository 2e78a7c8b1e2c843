import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { documentation, edited, field, version } from '../support/classes.ts';
import { projectRoot } from '../support/fixtures.ts';
import { addition, blobIdOf, exampleWith, fileOf, issueBody, SET_DIR } from '../support/sets.ts';
import { addBody, editBody, newClass } from './bodies.ts';
import { repo, type Loop } from './harness.ts';
import { failedRuns, openLoop } from './open-loop.ts';

const PUPIL = `${SET_DIR}/draft/pupil.json`;
const SUBJECT = `${SET_DIR}/stable/subject.json`;
const first = addBody('pupil', { fields: [field('size'), field('eye')] });
const revised = addBody('pupil', {
  fields: [field('size', { documentation: 'In pixels.' }), field('lid')],
});

const onMain = (loop: Loop, path: string) => JSON.parse(loop.read('main', path));
const docs = (loop: Loop, path: string) =>
  onMain(loop, path).fields.map(({ name, documentation }) => `${name}: ${documentation}`);

test('a revision marks the pull request as out of date, until it is undone or approved', async () => {
  const loop = await openLoop();
  await loop.submitApproved(first);
  const { body: approved, number } = await loop.pull(1);
  const body = `A maintainer's note.\n\n${approved}`;
  await loop.as('maintainer').pulls.update({ ...repo, pull_number: number, body });

  await loop.edit(1, { body: revised });
  await loop.push('main', { 'README.md': 'Hello\n' });
  const marked = (await loop.pull(1)).body;
  expect(marked).toMatch(/^<!--.*-->\s+> \*\*Out of date/);
  expect(marked).not.toContain('Closes #1');

  await loop.edit(1, { body: first.replace('We record', 'We keep') });
  expect((await loop.pull(1)).body).toBe(body);

  await loop.edit(1, { body: revised });
  await loop.approve(1);
  expect((await loop.pull(1)).body).toMatch(/^A maintainer's note[^]*^Closes #1$[^]*`lid`/m);
  expect((await loop.pull(1)).body).not.toContain('Out of date');
});

test.each(['merge', 'squash'] as const)(
  'after a %s of an out-of-date new class, a new approval brings in the rest',
  async (method) => {
    const loop = await openLoop();
    await loop.submitApproved(first);
    await loop.push('schema-submission/1', {
      [PUPIL]: loop
        .read('schema-submission/1', PUPIL)
        .replace('"queryable": true', '"queryable": false'),
    });
    await loop.edit(1, { body: revised });
    await loop.merge(1, method);
    expect(await loop.issue(1)).toMatchObject({
      state: 'open',
      labels: ['breaking-change', 'schema-submission'],
      reviews: [
        expect.stringMatching(/Waiting for approval.*Updates `pupil`[^]*review is of the rest/),
      ],
      notices: [
        expect.stringContaining('Revised.'),
        expect.stringMatching(
          /earlier version was merged[^]*new class `pupil`, with `size`, `eye`/,
        ),
      ],
    });

    await loop.approve(1);
    expect((await loop.pulls()).map(({ title }) => title)).toEqual([
      'Update schema: pupil',
      'Add schema: pupil',
    ]);
    await loop.merge(1, method);
    expect(docs(loop, PUPIL)).toEqual(['size: In pixels.', 'lid: About lid.']);
    // The reviewer's own change is kept.
    expect(onMain(loop, PUPIL)).toMatchObject({
      document_class: { class_version: '2.0.0' },
      fields: [{ queryable: false }, {}],
    });
    expect((await loop.issue(1)).state).toBe('closed');
    expect(failedRuns(loop)).toEqual([]);
  },
);

test("a merge that outruns the review reopens the issue, and the rest keeps others' changes", async () => {
  const loop = await openLoop();
  const before = docs(loop, SUBJECT);
  await loop.submitApproved(
    editBody(
      'subject',
      documentation(1, 'First.'),
      documentation(2, 'A mistake.'),
      version('1.2.1'),
    ),
  );
  const theirs = edited(fileOf('subject').text, documentation(0, 'Theirs.'), version('1.2.1'));
  await loop.push('main', { [SUBJECT]: theirs });
  await loop.hold(() =>
    loop.edit(1, { body: editBody('subject', documentation(1, 'Second.'), version('1.2.1')) }),
  );
  await loop.merge(1);
  expect(await loop.issue(1)).toMatchObject({
    state: 'open',
    labels: ['schema-submission'],
    notices: [
      expect.stringMatching(/earlier version was merged[^]*`documentation` of field `strain`/),
    ],
  });

  await loop.approve(1);
  await loop.merge(1);
  expect(docs(loop, SUBJECT).slice(0, 3)).toEqual([
    expect.stringContaining('Theirs.'),
    expect.stringContaining('Second.'),
    before[2],
  ]);
  expect(onMain(loop, SUBJECT).document_class.class_version).toBe('1.2.3');
});

test('a pull request of the last release is marked too, and its issue can be closed for good', async () => {
  const loop = await openLoop();
  await loop.submitApproved(first);
  const { body, number } = await loop.pull(1);
  const released = body!
    .slice(body!.indexOf('Closes #1'))
    .replace(/^<!-- did-studio:class .*\n/gm, '');
  await loop.as('maintainer').pulls.update({ ...repo, pull_number: number, body: released });
  await loop.edit(1, { body: revised });
  await loop.merge(1);
  expect((await loop.issue(1)).reviews[0]).toMatch(/Waiting for approval.*Updates `pupil`/);
  await loop.edit(1, { state: 'closed' });
  expect(await loop.issue(1)).toMatchObject({
    state: 'closed',
    reviews: [expect.stringContaining('Closed.')],
  });
});

test("a revision's comment tells a rename, and leaves out what others have merged since", async () => {
  const loop = await openLoop();
  const { text, blobId } = fileOf('subject');
  const mine = documentation(1, 'First.');
  const earlier = [
    { kind: 'class', text: edited(text, mine, version('1.2.1')), base: blobId } as const,
    addition(newClass('treadmil')),
  ];
  await loop.submit(issueBody(earlier));
  const theirs = edited(text, documentation(0, 'Theirs.'), version('1.2.1'));
  await loop.push('main', { [SUBJECT]: theirs });

  const rebased = edited(theirs, mine, documentation(2, 'Second.'), version('1.2.2'));
  const later = [
    { kind: 'class', text: rebased, base: blobIdOf(theirs) } as const,
    addition(newClass('treadmill')),
  ];
  await loop.edit(1, { body: issueBody(later, '', exampleWith({ [SUBJECT]: theirs })) });
  const [notice] = (await loop.issue(1)).notices;
  expect(notice).toContain('`treadmil` is now called `treadmill`.');
  expect(notice).toContain('Second.');
  expect(notice).not.toMatch(/Theirs|First|version goes|not known/);
});

test('removing the label takes the approval back, unless it has been given again', async () => {
  const loop = await openLoop();
  await loop.submitApproved(first);
  const late = await loop.hold(() => loop.unapprove(1));
  await loop.comment(1, '/approve');
  await loop.sandbox.rerun(late.id);
  expect((await loop.pull(1)).state).toBe('open');

  await loop.unapprove(1);
  expect((await loop.pull(1)).state).toBe('closed');
  expect((await loop.issue(2)).notices).toEqual([
    expect.stringContaining('takes the approval back'),
  ]);
  expect((await loop.issue(1)).reviews[0]).toContain('Waiting for approval');
  expect(loop.branches()).toEqual([]);
});

test.each([
  ['deleted', 'was deleted'],
  ['transferred', 'another repository'],
] as const)('a %s issue closes its pull request', async (how, reason) => {
  const loop = await openLoop();
  await loop.submitApproved(first);
  await loop.remove(1, how);
  expect(await loop.issue(2)).toMatchObject({
    state: 'closed',
    notices: [expect.stringContaining(reason)],
  });
  expect([loop.branches(), failedRuns(loop)]).toEqual([[], []]);
});

test("the last release's workflow still carries a revision through", async () => {
  const workflow = readFileSync(
    join(projectRoot, 'test/samples/workflows-1/schema-submissions.yml'),
    'utf8',
  );
  const loop = await openLoop({ files: { '.github/workflows/schema-submissions.yml': workflow } });
  await loop.submitApproved(first);
  await loop.edit(1, { body: revised });
  await loop.merge(1);
  await loop.approve(1);
  await loop.merge(1);
  expect(docs(loop, PUPIL)).toEqual(['size: In pixels.', 'lid: About lid.']);
  expect(failedRuns(loop)).toEqual([]);
});
