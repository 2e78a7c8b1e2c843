import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { ACTION_SCRIPT } from '../../../cli/package-root.ts';
import { tableTemplate } from '../../../core/table/template.ts';
import { startSandbox } from '../../../sandbox/start-sandbox.ts';
import { contributor, firstIssue, maintainer, repo } from '../../sandbox/harness.ts';
import { tempRepo } from '../../support/cli.ts';
import { hasFixtures, projectRoot, realRepo } from '../../support/fixtures.ts';
import { example, SET_DIR } from '../../support/sets.ts';

it.for([
  ['example', projectRoot],
  ['real', realRepo],
] as const)(
  'takes the %s repository from init to a merged pull request',
  async ([name, from], { skip }) => {
    skip(name === 'real' && !hasFixtures);
    const checkout = tempRepo({ from, git: true });
    checkout.git('remote', 'add', 'origin', 'https://github.com/demo/schemas.git');
    expect(checkout.run('init', '--actions', 'lab/studio@v1').code).toBe(0);
    checkout.commit('Set the studio up');

    const actions = {
      submission: [process.execPath, ACTION_SCRIPT],
      check: [process.execPath, join(projectRoot, 'actions/check/run.js')],
    };
    const sandbox = await startSandbox({ source: checkout.root, actions });
    onTestFinished(() => sandbox.close());

    const table = checkout.write('fields.csv', tableTemplate(example.set.format));
    const text = checkout.run('import', table, '--name', 'tuning_session').stdout;
    const body = checkout.run('propose', checkout.write('new.json', text)).stdout;
    await contributor(sandbox).issues.create({ ...repo, title: 'Add a class', body });
    await sandbox.idle();
    const api = maintainer(sandbox);
    await api.issues.createComment({ ...firstIssue, body: '/approve' });
    await sandbox.idle();
    const { data: pulls } = await api.pulls.list(repo);
    expect(pulls).toHaveLength(1);
    await api.pulls.merge({ ...repo, pull_number: pulls[0]?.number ?? 0 });
    await sandbox.idle();

    expect(sandbox.runs.filter(({ status }) => status === 'failure')).toEqual([]);
    expect((await api.issues.get(firstIssue)).data.state).toBe('closed');
    checkout.git('fetch', sandbox.gitDir, 'main');
    const path = `${SET_DIR}/draft/tuning_session.json`;
    expect(checkout.git('diff', '--name-status', 'HEAD', 'FETCH_HEAD').split('\n')).toEqual([
      `A\t${path}`,
      `M\t${SET_DIR}/index.json`,
    ]);
    expect(checkout.git('show', `FETCH_HEAD:${path}`)).toBe(text.trim());
  },
);
