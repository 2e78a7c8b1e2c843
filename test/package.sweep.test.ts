import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { vendoredState } from '../cli/setup/vendored-actions.ts';
import { startSandbox } from '../sandbox/start-sandbox.ts';
import { Loop } from './actions/harness.ts';
import { failedRuns, gatesOn } from './actions/open-loop.ts';
import { classText, field } from './support/classes.ts';
import { runDemo, tempFolder, tempRepo } from './support/cli.ts';
import {
  cloneBundle,
  hasFixtures,
  novemberRepo,
  projectRoot,
  sampleRepo,
} from './support/fixtures.ts';
import { generatorFiles } from './support/generator.ts';
import { installEnv } from './support/repo.ts';
import { example } from './support/sets.ts';

const env = {
  ...installEnv(),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(command, args, { cwd, env })).stdout;
}

/** What a clone would hold if the work in hand were committed. Packing here would empty `dist/`. */
async function copyOfSource(): Promise<string> {
  const source = tempFolder();
  const listed = await run(
    projectRoot,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const path of listed.split('\0').filter((at) => at && existsSync(join(projectRoot, at))))
    cpSync(join(projectRoot, path), join(source, path));
  return source;
}

/** Packs the `dist/` that is there. Installing from the git URL shows that `prepare` builds it. */
async function tarball(): Promise<string> {
  const source = await copyOfSource();
  cpSync(join(projectRoot, 'dist'), join(source, 'dist'), { recursive: true });
  const name = (await run(source, 'npm', 'pack', '--silent', '--ignore-scripts')).trim();
  return join(source, name);
}

async function gitUrl(): Promise<string> {
  const source = await copyOfSource();
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  await run(source, 'git', 'init', '--initial-branch=main');
  await run(source, 'git', 'add', '--all');
  await run(source, 'git', ...author, 'commit', '--message', 'Release');
  return `git+${pathToFileURL(source).href}`;
}

async function install(from: string): Promise<string> {
  const home = tempFolder();
  writeFileSync(join(home, 'package.json'), '{}');
  await run(home, 'npm', 'install', '--engine-strict', from);
  expect(readdirSync(join(home, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'did-schema-studio',
  ]);
  return home;
}

test.for([
  ['example', projectRoot],
  ['V_delta', cloneBundle],
  ['November', novemberRepo],
  ['did_v2', sampleRepo],
] as const)(
  'from the tarball, `init` with no flag takes the %s set with a generator to a merged pull request',
  async ([name, from], { skip }) => {
    skip(name !== 'example' && !hasFixtures);
    const home = await install(await tarball());
    const repo = tempRepo({ from, git: true });
    const studio = (...args: string[]) =>
      run(repo.root, join(home, 'node_modules/.bin/did-studio'), ...args);
    repo.git('config', 'remote.origin.url', 'https://github.com/demo/schemas.git');
    await studio('init');
    const config = JSON.parse(repo.read('did-studio.config.json'));
    for (const [path, text] of Object.entries(generatorFiles({}, config))) repo.write(path, text);
    const scratch = tempFolder();
    writeFileSync(
      join(scratch, 'fields.csv'),
      'name,type,documentation\ngain,double,Of the amplifier.\n',
    );
    const text = await studio('import', join(scratch, 'fields.csv'), '--name', 'tuning_session');
    writeFileSync(join(scratch, 'tuning_session.json'), text);
    const body = await studio('propose', join(scratch, 'tuning_session.json'));
    // From here on there is no package, and no node_modules.
    rmSync(join(home, 'node_modules'), { recursive: true });

    const loop = new Loop(await startSandbox({ source: repo.root, history: repo.root }));
    onTestFinished(() => loop.close());
    const issue = await loop.submit(body);
    await loop.comment(issue, '/approve');
    const [added = ''] = loop.changes(issue).filter((line) => line.startsWith('A schemas'));
    const pull_number = (await loop.pull(issue)).number;
    // Closing and reopening starts the checks, as the pull request says.
    for (const state of ['closed', 'open'] as const)
      await loop
        .as('maintainer')
        .pulls.update({ owner: 'demo', repo: 'schemas', pull_number, state });
    await loop.sandbox.idle();
    expect(gatesOn(loop, issue)).toBe('');
    await loop.merge(issue);

    expect(loop.read('main', added.slice(2))).toBe(text);
    expect((await loop.issue(issue)).state).toBe('closed');
    expect(failedRuns(loop)).toEqual([]);
    expect(loop.sandbox.runs.map(({ output }) => output).join()).toMatch(
      /Checked \d+ classes[^]*Wrote [\d,]+ files to _site/,
    );
  },
);

test.each([
  ["npm pack's tarball", tarball],
  ['a git URL', gitUrl],
])('installed from %s, every part works', { timeout: 600_000 }, async (_, make) => {
  const home = await install(await make());
  const command = join(home, 'node_modules/.bin/did-studio');
  const repo = tempRepo({ git: true });
  const studio = (...args: string[]) => run(repo.root, command, ...args);

  const broken = repo.write('schemas/V_delta/draft/broken.json', '{');
  await expect(studio('check')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Checked ${example.set.classes.size + 1} classes`),
  });
  repo.remove(broken);
  await studio('init', '--repository', 'lab/schemas', '--actions', 'lab/studio@v1');
  expect(repo.read('.github/workflows/schema-submissions.yml')).toContain(
    'uses: lab/studio/actions/submission@v1',
  );
  // The package from git was built afresh, in another folder.
  await studio('init', '--vendor', '--force');
  expect(vendoredState(repo.root).changes.map(({ path }) => path)).toEqual([]);
  await studio('build', '--out', '_site');
  expect(repo.read('_site/class/probe/index.html')).toContain('id="field-manufacturer"');
  const script = /src="(assets\/browse-[^"]+)"/.exec(repo.read('_site/index.html'))?.[1];
  expect(repo.read(`_site/${script}`)).toContain('import');

  // A submission, because the demo starts the packaged Action only then.
  const { siteUrl, sandboxUrl, stop } = await runDemo(realpathSync(command), repo.root);
  expect(await (await fetch(`${siteUrl}class/probe/`)).text()).toContain('id="field-manufacturer"');
  const body = await studio(
    'propose',
    repo.write('sample.json', classText('sample', { fields: [field('remark')] })),
  );
  const issues = `${sandboxUrl}api/v3/repos/demo/schemas/issues`;
  const headers = { authorization: 'token demo-contributor', 'content-type': 'application/json' };
  await fetch(issues, { method: 'POST', headers, body: JSON.stringify({ title: 'Sample', body }) });
  await expect
    .poll(async () => (await fetch(`${issues}/1/comments`, { headers })).text(), {
      timeout: 60_000,
      interval: 500,
    })
    .toContain('Waiting for approval');
  expect(await stop()).toBe(0);
});
