import { expect, test } from 'vitest';
import { classText, field, type ClassOptions } from '../support/classes.ts';
import { exampleWith, fileOf, issueBody, SET_DIR } from '../support/sets.ts';
import { addTerm, termBody, termFiles, changeTerm } from '../support/terms.ts';
import { addBody } from './bodies.ts';
import { repo, type Loop } from './harness.ts';
import { failedRuns, openLoop, checkMain } from './open-loop.ts';

const DYE = `${SET_DIR}/draft/dye.json`;
const indicator = (name: string, keys = {}) =>
  field(name, { type: 'double', documentation: 'The dye.', ...keys });
const texts = {
  'draft/dye.json': classText('dye', { fields: [indicator('indicator')] }),
};
const set = exampleWith(texts);
const files = Object.fromEntries(
  Object.entries(texts).map(([path, text]) => [`${SET_DIR}/${path}`, text]),
);

function edit(options: ClassOptions): string {
  const name = 'dye';
  return issueBody(
    [{ kind: 'class', text: classText(name, options), base: fileOf(name, set).blobId }],
    'Better.',
    set,
  );
}

const renamed = (name: string, keys = {}) =>
  edit({ version: '2.0.0', fields: [indicator(name, keys)] });

/** Both are approved, and the first is merged. The second is issue 3. */
async function afterFirstOf(first: string, second: string, isApproved = true): Promise<Loop> {
  const loop = await openLoop({ files });
  await loop.submitApproved(first);
  await (isApproved ? loop.submitApproved(second) : loop.submit(second));
  await loop.merge(1);
  expect(failedRuns(loop)).toEqual([]);
  return loop;
}

test('an unapproved one that now conflicts gets its errors', async () => {
  const loop = await afterFirstOf(renamed('dye_a'), renamed('dye_b'), false);
  expect(await loop.issue(3)).toMatchObject({
    labels: expect.arrayContaining(['invalid-schema']),
    reviews: [expect.stringContaining('merge-conflict')],
  });
});

test('a rewording follows a rename, and stays approved', async () => {
  const loop = await afterFirstOf(
    renamed('dye_a'),
    edit({ version: '1.0.1', fields: [indicator('indicator', { documentation: 'A dye.' })] }),
  );
  expect(await loop.issue(3)).toMatchObject({
    labels: ['approved', 'schema-submission'],
    notices: [],
  });
  await loop.merge(3);
  expect(JSON.parse(loop.read('main', DYE)).fields).toMatchObject([
    { name: 'dye_a', documentation: 'A dye.' },
  ]);
});

test.each(['this release', 'an earlier release'])(
  'a rebuild that would do something else stops, on a branch of %s',
  async (release) => {
    const loop = await openLoop({ files });
    const replaced = (name: string) => edit({ version: '2.0.0', fields: [field(name)] });
    await loop.submitApproved(replaced('colour'));
    await loop.submitApproved(replaced('wavelength'));
    const approval = loop.sandbox.runs.findLast(({ event }) => event === 'issues')!;
    const branch = 'schema-submission/3';
    const message = loop.git('log', '-1', '--format=%B', branch);
    expect(message).toMatch(/^Approved-changes: major \w{32}$/m);
    if (release !== 'this release') {
      const commit = {
        message: message.replace(/^Approved-changes.*\n/m, ''),
        tree: loop.tip(`${branch}^{tree}`),
        parents: [loop.tip('main')],
      };
      loop.git(
        'update-ref',
        `refs/heads/${branch}`,
        (await loop.as('maintainer').git.createCommit({ ...repo, ...commit })).data.sha,
      );
    }
    const approved = loop.tip(branch);

    await loop.merge(1);
    await loop.sandbox.rerun(approval.id);
    expect(loop.tip(branch)).toBe(approved);
    expect(await loop.issue(3)).toMatchObject({
      labels: ['schema-submission'],
      reviews: [expect.stringMatching(/Waiting for approval.*minor bump/)],
      notices: [expect.stringContaining('other changes than were approved')],
    });
    expect((await loop.pull(3)).body).toContain('Do not merge');

    await loop.approve(3);
    expect((await loop.pull(3)).body).not.toContain('Do not merge');
    await loop.merge(3);
    expect(JSON.parse(loop.read('main', DYE)).fields).toMatchObject([
      { name: 'colour' },
      { name: 'wavelength' },
    ]);
  },
);

test('an approval that a merge overtakes is refused, if it would now do something else', async () => {
  const loop = await openLoop({ files });
  const replaced = (name: string) => edit({ version: '2.0.0', fields: [field(name)] });
  await loop.submitApproved(replaced('colour'));
  await loop.submit(replaced('wavelength'));
  const approval = await loop.hold(() => loop.comment(3, '/approve'));
  // GitHub's times are in seconds.
  const second = Math.floor(Date.now() / 1000);
  await expect.poll(() => Math.floor(Date.now() / 1000), { timeout: 3000 }).toBeGreaterThan(second);
  await loop.merge(1);
  await loop.sandbox.rerun(approval.id);
  expect(await loop.issue(3)).toMatchObject({
    reviews: [expect.stringMatching(/Waiting for approval.*minor bump/)],
    notices: [expect.stringContaining('would now make other changes')],
  });
  expect(await loop.pulls(3)).toEqual([]);
});

test('two merges that are valid alone and not together are both told, and the run fails', async () => {
  const loop = await openLoop({ set: termFiles() });
  const synonym = (name: string) => termBody(changeTerm(name, { synonyms: ['tick'] }));
  for (const body of [termBody(addTerm('lick')), synonym('day'), synonym('device')])
    await loop.submitApproved(body);
  await loop.merge(1);
  const runs = [
    await loop.hold(() => loop.merge(3), 'push'),
    await loop.hold(() => loop.merge(5, 'squash'), 'push'),
  ];
  for (const { id } of [...runs, ...runs]) await loop.sandbox.rerun(id);
  expect([checkMain(loop).code, runs.map(({ status }) => status)]).toEqual([
    1,
    ['success', 'failure'],
  ]);
  const told = [expect.stringMatching(/new errors.*#4.*#6[^]*`tick`/)];
  for (const [issue, notices] of [
    [1, []],
    [3, told],
    [5, told],
  ] as const)
    expect((await loop.issue(issue)).notices).toEqual(notices);
});

test("a run goes on with a bot's later push, and one can be started by hand", async () => {
  const loop = await openLoop();
  await loop.submitApproved(addBody('pupil'));
  const quietCommit = async () => {
    const commit = {
      message: 'Tidy [skip ci]',
      tree: loop.tip('main^{tree}'),
      parents: [loop.tip('main')],
    };
    return (await loop.as('maintainer').git.createCommit({ ...repo, ...commit })).data.sha;
  };
  const run = await loop.hold(() => loop.push('main', { 'README.md': 'Hello.' }));
  const later = await quietCommit();
  // A fault that never strikes, for its look at each request.
  const match = ({ path }: { path: string }) =>
    path.endsWith('/git/trees') && !!loop.git('update-ref', 'refs/heads/main', later);
  loop.sandbox.faults.add({ match, when: 'before', status: 500 });
  await loop.sandbox.rerun(run.id);
  expect(loop.tip('schema-submission/1^')).toBe(later);

  loop.sandbox.faults.clear();
  loop.git('update-ref', 'refs/heads/main', await quietCommit());
  await loop.sandbox.idle();
  expect(loop.tip('schema-submission/1^')).toBe(later);
  await loop.as('maintainer').actions.createWorkflowDispatch({
    ...repo,
    workflow_id: 'schema-submissions.yml',
    ref: 'main',
  });
  await loop.sandbox.idle();
  expect([loop.tip('schema-submission/1^'), failedRuns(loop)]).toEqual([loop.tip('main'), []]);
});
