import { expect, test } from 'vitest';
import { submissionBranch } from '../../core/submission.ts';
import { addition, issueBody, SET_DIR } from '../support/sets.ts';
import { addBody, newClass } from './bodies.ts';
import { repo } from './harness.ts';
import { failedRuns, openLoop } from './open-loop.ts';

const BRANCH = 'schema-submission/1';

test('a rebuild uses the approved content, and keeps its credit, topic and notes', async () => {
  const loop = await openLoop();
  const listed = { ...addition(newClass('pupil')), topic: ['analyses', 'spikes'] };
  const issue = await loop.submitApproved(issueBody([listed], 'Approved words.'));
  const { number: pull_number, body, head } = await loop.pull(issue);
  const noted = `${body}\n\nA maintainer's note.`;
  await loop.as('maintainer').pulls.update({ ...repo, pull_number, body: noted });
  const patch = loop.git('show', '--format=%an %s', head.sha);
  expect(patch).toContain('topics.json');
  await loop.hold(() => loop.edit(issue, { body: addBody('never_approved') }));

  const main = await loop.push('main', { 'README.md': 'Hello\n' });
  expect(loop.tip(`${BRANCH}^`)).toBe(main);
  expect(loop.git('show', '--format=%an %s', BRANCH)).toBe(patch);
  const [hold, rest] = (await loop.pull(issue)).body!.split(/(?=<!-- did-studio:verdict)/);
  expect([hold, rest]).toEqual([
    expect.stringContaining('Out of date'),
    noted.replace('Closes #', 'Part of #'),
  ]);
});

test("a rebuild follows the set's folder when main renames it", async () => {
  const loop = await openLoop();
  const issue = await loop.submitApproved(addBody('pupil'));
  const moves = loop
    .git('ls-tree', '-r', '--name-only', 'main', SET_DIR)
    .split('\n')
    .flatMap((path) => [
      [path, null],
      [path.replace('V_delta', 'V1'), loop.read('main', path)],
    ]);
  const config = { 'did-studio.config.json': '{ "schemaDir": "schemas/V1" }' };
  await loop.push('main', { ...Object.fromEntries(moves), ...config });
  expect(loop.changes(issue)).toEqual(['A schemas/V1/draft/pupil.json', 'M schemas/V1/index.json']);
});

test("a reviewer's commit outlasts a rebuild, a new approval and a withdrawal", async () => {
  const loop = await openLoop();
  const issue = await loop.submitApproved(addBody('pupil'));
  const theirs = await loop.push(BRANCH, { 'notes.md': 'By a reviewer\n' });
  await loop.push('main', { 'README.md': 'One\n' });
  await loop.push('main', { 'README.md': 'Two\n' });
  expect((await loop.issue((await loop.pull(issue)).number)).notices).toEqual([
    expect.stringContaining('**Not rebuilt.**'),
  ]);

  await loop.hold(() => loop.edit(issue, { body: addBody('pupil_size') }));
  await loop.comment(issue, '/approve');
  expect(await loop.issue(issue)).toMatchObject({
    labels: ['schema-submission'],
    notices: [expect.stringContaining("has a reviewer's commits")],
  });
  await loop.edit(issue, { state: 'closed' });
  expect((await loop.pull(issue)).state).toBe('closed');
  expect([loop.tip(BRANCH), failedRuns(loop)]).toEqual([theirs, []]);
});

test.each(['before the run', 'during the run'])(
  'a commit that a reviewer amends %s is not overwritten',
  async (moment) => {
    const loop = await openLoop();
    await loop.submitApproved(addBody('pupil'));
    const { git } = loop.as('maintainer');
    const { data: amended } = await git.createCommit({
      ...repo,
      message: loop.git('log', '-1', '--format=%B', BRANCH),
      parents: [loop.tip('main')],
      tree: await git
        .createTree({
          ...repo,
          base_tree: loop.tip(`${BRANCH}^{tree}`),
          tree: [{ path: 'notes.md', mode: '100644', type: 'blob', content: 'By a reviewer\n' }],
        })
        .then(({ data }) => data.sha),
    });
    const amend = (): string => loop.git('update-ref', `refs/heads/${BRANCH}`, amended.sha);
    if (moment === 'before the run') amend();
    else {
      // A fault that never strikes, for its look at each request.
      const match = ({ path, runId }: { path: string; runId?: number }): boolean => {
        if (runId !== undefined && path.endsWith('/git/commits')) amend();
        return false;
      };
      loop.sandbox.faults.add({ match, when: 'before', status: 500 });
    }
    await loop.push('main', { 'README.md': 'Hello\n' });
    expect(loop.tip(BRANCH)).toBe(amended.sha);
    expect((await loop.issue(2)).notices).toEqual([expect.stringContaining('**Not rebuilt.**')]);
  },
);

test('among many pull requests, one that needs no rebuild still gets its review renewed', async () => {
  const loop = await openLoop();
  const { git, pulls } = loop.as('maintainer');
  const issue = await loop.submitApproved(addBody('pupil', { superclasses: ['virus_injection'] }));
  const { head, body } = await loop.pull(issue);
  for (let other = 100; other < 110; other++) {
    const branch = submissionBranch(other);
    await git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha: head.sha });
    await pulls.create({ ...repo, head: branch, base: 'main', title: 'Another' });
  }

  const parent = `${SET_DIR}/draft/virus_injection.json`;
  const text = loop.read('main', parent);
  await loop.push('main', { [parent]: null });
  expect((await loop.pull(issue)).body).toMatch(/Error.*virus_injection/);
  await loop.push('main', { [parent]: text });
  expect(await loop.pull(issue)).toMatchObject({ head: { sha: head.sha }, body });
});

test('rebuilds stop at the first rate limit, and the next run goes on', async () => {
  const loop = await openLoop();
  const issues = [];
  for (const name of ['pupil', 'whisker', 'tail'])
    issues.push(await loop.submitApproved(addBody(name)));
  const { settings, requests, runs } = loop.sandbox;
  const used = requests.filter(({ runId, method }) => runId && method !== 'GET').length;
  settings.writeLimits.hour = used + 4;
  const calls = await loop.callsDuring(() => loop.push('main', { 'README.md': 'One\n' }));
  expect(calls.findIndex(({ status }) => status === 403)).toBe(calls.length - 1);
  expect(runs.at(-1)).toMatchObject({
    status: 'failure',
    output: expect.stringMatching(/rate limit.*goes on with 2 pull requests/),
  });

  settings.writeLimits.hour = 500;
  const main = await loop.push('main', { 'README.md': 'Two\n' });
  expect(issues.map((issue) => loop.tip(`${submissionBranch(issue)}^`))).toEqual([
    main,
    main,
    main,
  ]);
});

test('a branch of the first release is rebuilt, and its author becomes the co-author', async () => {
  const loop = await openLoop();
  await loop.submitApproved(addBody('pupil'));
  const { git } = loop.as('maintainer');
  const { data } = await git.createCommit({
    ...repo,
    message: loop.git('log', '-1', '--format=%B', BRANCH).replace(/\nCo-authored-by.*/, ''),
    tree: loop.tip(`${BRANCH}^{tree}`),
    parents: [loop.tip('main')],
    author: { name: 'earlier', email: '7+earlier@users.noreply.github.com' },
  });
  loop.git('update-ref', `refs/heads/${BRANCH}`, data.sha);
  const calls = await loop.callsDuring(() => loop.push('main', { 'README.md': 'Hello\n' }));
  expect(loop.tip(`${BRANCH}^`)).toBe(loop.tip('main'));
  expect(calls.find(({ path }) => path.endsWith('/git/commits'))?.requestBody).toEqual({
    message: expect.stringContaining(
      '\nCo-authored-by: earlier <7+earlier@users.noreply.github.com>\n',
    ),
    tree: expect.any(String),
    parents: [loop.tip('main')],
  });
});
