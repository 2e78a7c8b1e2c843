import { expect, test } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadNodeHelpers } from '../browser/support/build-node-helpers.ts';
import { serve } from '../support/static-host.ts';
import { classText, field } from '../support/classes.ts';
import { hasFixtures, historyBundle, projectRoot, realRepo } from '../support/fixtures.ts';
import { cleanEnv, repoIn, type TempRepo } from '../support/repo.ts';
import { medians, report } from './figure.ts';
import { tenfoldSet } from './larger-sets.ts';
import { generatorFiles } from '../support/generator.ts';

test.skip(!hasFixtures, 'Skipped: the real schema set is not here.');

const CLI = join(projectRoot, 'dist/node/cli.js');
const TELL_MEMORY = `data:text/javascript,process.on('exit', () => console.error('peak ' + process.resourceUsage().maxRSS + ' kB'))`;

// Such as extra certificates, which slow every start of Node and so would flatter the ratio.
const env = Object.fromEntries(Object.entries(cleanEnv()).filter(([key]) => !/^NODE_/.test(key)));

let sets: [real: TempRepo, tenfold: TempRepo];

test.beforeAll(() => {
  const copy = () => repoIn(mkdtempSync(join(tmpdir(), 'did-studio-bench-')), { from: realRepo });
  sets = [copy(), copy()];
  tenfoldSet(sets[1]);
});

test.afterAll(() => sets.forEach(({ root }) => rmSync(root, { recursive: true })));

function node({ root }: TempRepo, args: string[], done: RegExp) {
  const start = performance.now();
  const run = spawnSync(process.execPath, args, {
    cwd: root,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const time = performance.now() - start;
  expect(run.stderr).toMatch(done);
  return { ...run, time };
}

function folderBytes(folder: string): number {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => statSync(join(folder, path)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
}

function reportGrowth(what: string, [real = NaN, ten = NaN]: number[], unit: string) {
  report(`${what}, real set`, real, unit);
  report(`${what}, ten times the classes`, ten, unit);
  report('  growth', ten / real, '×', 12);
}

function peakMemory(repo: TempRepo, args: string[], done: RegExp): number {
  const { stderr } = node(repo, ['--import', TELL_MEMORY, ...args], done);
  return (Number(/peak (\d+) kB/.exec(stderr)?.[1]) * 1024) / 1e6;
}

function reportMemory(args: string[], done: RegExp) {
  const [real = NaN, ten = NaN] = sets.map((repo) => peakMemory(repo, args, done));
  report('Peak memory, real set', real, 'MB');
  report('Peak memory, ten times the classes', ten, 'MB', 1000);
}

test('did-studio check', async () => {
  const [args, done] = [[CLI, 'check'], /Checked (104|1,040) classes/];
  const [bare = NaN, ...times] = await medians(11, [
    () => node(sets[0], ['-e', '0'], /^$/).time,
    ...sets.map((repo) => () => node(repo, args, done).time),
  ]);
  report('node -e 0', bare, 'ms');
  reportGrowth('Time', times, 'ms');
  report('Real set against node -e 0', times[0]! / bare, '×', 10);
  reportMemory(args, done);
  const printed = sets.map((repo) => Buffer.byteLength(node(repo, args, done).stdout) / 1000);
  reportGrowth('Output', printed, 'kB');
});

test('did-studio build', async () => {
  const [args, done] = [[CLI, 'build', '--out', '_site'], /Wrote [\d,]+ files/];
  const times = await medians(
    5,
    sets.map((repo) => () => node(repo, args, done).time),
  );
  reportGrowth('Time', times, 'ms');
  reportMemory(args, done);
  const written = sets.map(({ root }) => folderBytes(join(root, '_site')) / 1e6);
  reportGrowth('Output', written, 'MB');
});

/** Goes back and forth through the real states, until there are ten times the commits. */
function tenfoldCommits(repo: TempRepo) {
  const trees = repo.git('log', '--format=%T').split('\n');
  const round = [...trees.slice(1), ...trees.toReversed().slice(1)];
  let tip = 'HEAD';
  for (const tree of Array<string[]>(5).fill(round).flat())
    tip = repo.git('commit-tree', tree, '-p', tip, '-m', 'Again');
  repo.git('reset', '--hard', tip);
}

test('did-studio build with history', async () => {
  const clone = () =>
    repoIn(mkdtempSync(join(tmpdir(), 'did-studio-bench-')), { from: historyBundle });
  const clones = [clone(), clone(), clone()] as const;
  clones[0].remove('.git');
  tenfoldCommits(clones[2]);
  const [args, done] = [[CLI, 'build', '--out', '_site'], /Wrote [\d,]+ files/];
  const [without = NaN, real = NaN, tenfold = NaN] = await medians(
    5,
    clones.map((repo) => () => node(repo, args, done).time),
  );
  report('Without git', without, 'ms');
  report('The real 17 commits', real, 'ms');
  report('  against no history', real / without, '×', 2);
  report('177 commits', tenfold, 'ms');
  report('  against 17', tenfold / real, '×', 12);
  report('  the added time, against that of 17', (tenfold - without) / (real - without), '×', 12);
  report('  peak memory', peakMemory(clones[2], args, done), 'MB', 1000);
  for (const { root } of clones) rmSync(root, { recursive: true });
});

test('The written action, from its start to its first API call', async () => {
  const [repo] = sets;
  const file = repo.write('sample.json', classText('sample', { fields: [field('remark')] }));
  const body = repo.run('propose', file).stdout;
  const issue = { number: 1, body, state: 'open', labels: [], comments: 0, updated_at: '' };
  const event = {
    action: 'opened',
    issue,
    repository: { default_branch: 'main' },
    sender: { login: 'a' },
  };
  repo.git('init');
  for (const [path, text] of Object.entries(generatorFiles())) repo.write(path, text);
  repo.run('init', '--vendor');
  let calledAt = 0;
  const api = await serve((_, response) => {
    calledAt ||= performance.now();
    response.writeHead(500).end();
  });
  const variables = {
    GITHUB_EVENT_NAME: 'issues',
    GITHUB_EVENT_PATH: repo.write('event.json', JSON.stringify(event)),
    GITHUB_API_URL: api.origin,
    GITHUB_SERVER_URL: api.origin,
    GITHUB_REPOSITORY: 'demo/schemas',
    GITHUB_WORKSPACE: repo.root,
    INPUT_TOKEN: 'token',
  };
  const firstCall = async () => {
    const start = performance.now();
    calledAt = 0;
    await once(
      spawn(process.execPath, ['.github/did-studio/submission/index.mjs'], {
        cwd: repo.root,
        env: { ...env, ...variables },
        stdio: 'ignore',
      }),
      'exit',
    );
    return calledAt - start;
  };
  const [bare = NaN, time = NaN] = await medians(11, [
    () => node(repo, ['-e', '0'], /^$/).time,
    firstCall,
  ]);
  await api.close();
  report('Real set', time, 'ms');
  report('  against node -e 0', time / bare, '×', 6);
});

test("The Action's API calls for a repository's first approval", async () => {
  const { startLoop } = await loadNodeHelpers();
  for (const [index, repo] of sets.entries()) {
    const file = repo.write('sample.json', classText('sample', { fields: [field('remark')] }));
    const loop = await startLoop({ from: repo.root });
    try {
      const issue = await loop.submit(repo.run('propose', file).stdout);
      const calls = await loop.callsDuring(() => loop.approve(issue));
      expect((await loop.pull(issue)).title).toBe('Add schema: sample');
      report(index === 0 ? 'Real set' : 'Ten times the classes', calls.length, 'calls', 20);
    } finally {
      await loop.close();
    }
  }
});
