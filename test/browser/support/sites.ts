import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Settings } from '../../../core/config.ts';
import type { Loop } from '../../actions/harness.ts';
import { randomPort } from '../../support/demo-command.ts';
import { CONFIG, type Files } from '../../support/layouts.ts';
import { repoIn, type TempRepo } from '../../support/repo.ts';
import { loadNodeHelpers } from './build-node-helpers.ts';
import { BASE_PATH, serve, serveFolder, type Served } from '../../support/static-host.ts';

export interface SiteOptions {
  /** The repository whose set is copied; by default the example. */
  from?: string;
  /** A repository's files, in place of a copy. */
  files?: Files;
  config?: Settings;
  /** Changes the copy before the site is made from it. */
  prepare?: (repo: TempRepo) => void;
}

export interface Running {
  /** The site's top folder, with a slash at the end. */
  url: string;
  close: () => Promise<void>;
}

function prepareRepo(
  { from, files, config, prepare }: SiteOptions,
  defaults: Settings,
  git = false,
  root = mkdtempSync(join(tmpdir(), 'did-studio-site-')),
): TempRepo {
  const repo = repoIn(root, { from, files, git });
  repo.write(
    'did-studio.config.json',
    JSON.stringify({
      ...JSON.parse(files?.[CONFIG] ?? '{}'),
      ontologyUrl: false,
      ...defaults,
      ...config,
    }),
  );
  prepare?.(repo);
  return repo;
}

export interface StaticSite extends Running {
  repo: TempRepo;
  /** Builds again from `repo` into the served folder, `_site`. */
  deploy: () => void;
}

/** A GitHub that has no issues, and does nothing else. */
export function serveEmptyGitHub(): Promise<Served> {
  return serve((_, response) => {
    const headers = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
    response.writeHead(200, { ...headers, 'content-type': 'application/json' }).end('[]');
  });
}

function build(repo: TempRepo): void {
  const { code, stderr } = repo.run('build', '--out', '_site');
  if (code !== 0) throw new Error(stderr);
}

/** What `did-studio build` writes, under a nested base path. */
export async function startStaticSite(
  options: SiteOptions & { host?: 'pages' | 'webdav' } = {},
): Promise<StaticSite> {
  const github = await serveEmptyGitHub();
  const repo = prepareRepo(options, { repository: 'lab/did-schemas', apiUrl: github.origin }, true);
  build(repo);
  const host = await serveFolder(join(repo.root, '_site'), options.host);
  const close = async () => {
    await Promise.all([host.close(), github.close()]);
    rmSync(repo.root, { recursive: true, force: true });
  };
  return { url: host.origin + BASE_PATH, repo, deploy: () => build(repo), close };
}

/** A site that all workers share. The first to ask builds it, in the folder that the run's set-up has made. */
export async function startSharedSite({ from = '' }: SiteOptions = {}): Promise<StaticSite> {
  const { SHARED_SITES: folder = '', SHARED_GITHUB: apiUrl } = process.env;
  const root = join(folder, encodeURIComponent(from));
  const isFirst = mkdirSync(root, { recursive: true }) !== undefined;
  if (isFirst) {
    try {
      build(prepareRepo({ from }, { repository: 'lab/did-schemas', apiUrl }, true, root));
    } finally {
      writeFileSync(`${root}.done`, '');
    }
  }
  while (!existsSync(`${root}.done`)) await setTimeout(100);
  const { origin, close } = await serveFolder(join(root, '_site'));
  const deploy = () => {
    throw new Error('Other tests use this site. Take `publish` for one that changes.');
  };
  return { url: origin + BASE_PATH, repo: repoIn(root, { files: {} }), deploy, close };
}

/** The sandbox's repository, as Octokit names one. */
export const REPO = { owner: 'demo', repo: 'schemas' };

export interface DemoSite extends Running {
  loop: Loop;
}

/** The demo in this process: the site, the relay, the sandbox and the Action. */
export async function startDemoSite(options: SiteOptions = {}): Promise<DemoSite> {
  const { startDemo, readClient, Loop, runInProcess } = await loadNodeHelpers();
  const { root } = prepareRepo(options, {});
  try {
    for (;;) {
      try {
        const demo = await startDemo({
          repo: root,
          port: randomPort(),
          client: readClient(),
          log: () => {},
          actions: { submission: runInProcess },
        });
        return { url: `${demo.siteUrl}/`, loop: new Loop(demo.sandbox), close: demo.close };
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
      }
    }
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
