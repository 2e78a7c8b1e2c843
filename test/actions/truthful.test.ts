/** @file The pull request, the review and the notices say what is so. */
import { expect, test } from 'vitest';
import { generatorFiles } from '../support/generator.ts';
import { SET_DIR } from '../support/sets.ts';
import { addTerm, rowsIn, termBody, termFiles, TERMS, changeTerm } from '../support/terms.ts';
import { addBody } from './bodies.ts';
import { repo, type Loop } from './harness.ts';
import { checkMain, failedRuns, openLoop } from './open-loop.ts';

const has = (text: string) => expect.stringContaining(text);
const hasTerm = (loop: Loop, ref: string, name: string) =>
  rowsIn(loop.read(ref, TERMS.source)).some((row) => row.name === name);
const withGenerator = (generate: object) => generatorFiles(generate, { schemaDir: TERMS.dir });

test('a term that the generator has lost is not taken for merged, and goes in once that is mended', async () => {
  const restoring = {
    command: 'git checkout HEAD -- schemas; date +%N > out.txt',
    paths: ['schemas/**', 'out.txt'],
  };
  const loop = await openLoop({ set: termFiles(), files: withGenerator(restoring) });
  await loop.submitApproved(termBody(addTerm('lick')));
  await loop.push('main', { 'README.md': 'Hello.' });
  await loop.push('schema-submission/1', { 'out.txt': 'By a reviewer' });
  await loop.comment(1, '/approve');
  expect((await loop.pull(1)).body).toMatch(
    /^<!--.*-->\s+> \*\*Do not merge.*`lick`[^]*^Part of #1$/m,
  );

  await loop.merge(1);
  expect(await loop.issue(1)).toMatchObject({
    state: 'open',
    reviews: [expect.stringMatching(/Waiting for approval.*Adds the term `lick`/)],
    notices: [has('the term `lick` is lost'), has('Not all that was approved was merged')],
  });
  await loop.push('main', withGenerator({}));
  await loop.approve(1);
  await loop.merge(1);
  expect([hasTerm(loop, 'main', 'lick'), (await loop.issue(1)).state, failedRuns(loop)]).toEqual([
    true,
    'closed',
    [],
  ]);
});

test('a term that was left out for a neighbour comes back when that is reverted', async () => {
  const loop = await openLoop({ set: termFiles() });
  await loop.submitApproved(termBody(addTerm('lick'), addTerm('sniff')));
  await loop.submitApproved(termBody(addTerm('sniff')));
  await loop.merge(3);
  expect((await loop.issue(1)).reviews).toEqual([has('Adds the term `lick`')]);
  await loop.push('main', { 'README.md': 'Hello.' });
  await loop.push('main', termFiles());
  expect(hasTerm(loop, 'schema-submission/1', 'sniff')).toBe(true);
  expect(await loop.pull(1)).toMatchObject({
    title: 'Add terms: lick, sniff',
    body: has('Closes #1'),
  });
  expect((await loop.issue(1)).notices).toEqual([has('leaves that out'), has('holds that again')]);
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

test('a hand-written body with too many terms is refused', async () => {
  const loop = await openLoop({ set: termFiles() });
  const rows = Array.from({ length: 1_500 }, (_, at) => `{"name":"t ${at}"},`).join('');
  await loop.submitApproved(termBody(addTerm('lick')).replace(/"proposed_terms": \[/, `$&${rows}`));
  expect(await loop.issue(1)).toMatchObject({
    labels: ['invalid-schema', 'schema-submission'],
    reviews: [has('has 1,501 terms, and one issue takes 100')],
  });
  expect(loop.branches()).toEqual([]);
});

test('a large tree goes in chunks, and a rebuild does not send it again', async () => {
  const command =
    'mkdir out; for n in $(seq 300); do seq $n 2000 > out/$n; done; seq 500000 > out/big';
  const loop = await openLoop({ files: generatorFiles({ command, paths: ['out'] }) });
  await loop.submitApproved(addBody('pupil'));
  const calls = await loop.callsDuring(() => loop.push('main', { 'README.md': 'Hello.' }));
  expect([loop.changes(1).length, failedRuns(loop)]).toEqual([303, []]);
  expect(loop.tip('schema-submission/1^')).toBe(loop.tip('main'));
  expect(JSON.stringify(calls.map(({ requestBody }) => requestBody)).length).toBeLessThan(100_000);
});

test('a tree that GitHub refuses is not blamed on a branch rule, and the notice links the run', async () => {
  const loop = await openLoop();
  loop.sandbox.faults.add({
    when: 'before',
    status: 422,
    match: ({ path }) => path.endsWith('/git/trees'),
  });
  await loop.submitApproved(addBody('pupil'));
  const [notice] = (await loop.issue(1)).notices;
  expect(notice).toMatch(/approval failed.*422[^]*\/actions\/runs\/\d+\)/);
  expect(notice).not.toContain('branch rule');
});

test('an issue that a merge leaves open says that it is merged, and waits again after a revert', async () => {
  const loop = await openLoop();
  loop.sandbox.settings.mergeClosesIssues = false;
  const index = `${SET_DIR}/index.json`;
  const before = { [index]: loop.read('main', index), [`${SET_DIR}/draft/pupil.json`]: null };
  await loop.submitApproved(addBody('pupil'));
  await loop.merge(1);
  expect(await loop.issue(1)).toMatchObject({
    state: 'open',
    reviews: [has('**Merged**')],
    notices: [],
  });
  await loop.push('main', before);
  await loop.comment(1, '/approve');
  expect((await loop.pulls(1)).map(({ state }) => state)).toEqual(['open', 'closed']);
});

test('a reverted edit can be approved again', async () => {
  const loop = await openLoop({ set: termFiles() });
  await loop.submitApproved(termBody(changeTerm('day', { synonyms: ['d'] })));
  await loop.merge(1);
  await loop.push('main', termFiles());
  await loop.as('maintainer').issues.update({ ...repo, issue_number: 1, state: 'open' });
  await loop.sandbox.idle();
  expect((await loop.issue(1)).reviews).toEqual([
    expect.stringMatching(/Waiting[^]*no longer has all of it/),
  ]);
  await loop.comment(1, '/approve');
  expect((await loop.pull(1)).state).toBe('open');
});

test('a generator that keeps failing is told of once, whatever it prints', async () => {
  const loop = await openLoop({ files: generatorFiles({ command: 'pwd; exit 1' }) });
  await loop.submitApproved(addBody('pupil'));
  await loop.push('main', { 'a.txt': '' });
  expect((await loop.issue(1)).notices).toHaveLength(1);
});
