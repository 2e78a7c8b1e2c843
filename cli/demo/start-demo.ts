import { getRequestListener } from '@hono/node-server';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { resolveConfig, type Config } from '../../core/config.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { createRelay } from '../../relay/handler.ts';
import { gitText } from '../../repository/git.ts';
import { loadSettings, openCheckout, requireGenerator } from '../../repository/open-checkout.ts';
import { readBranding } from '../../repository/read-branding.ts';
import { readHistory, whyNoHistory } from '../../repository/read-history.ts';
import { loadProfile } from '../../repository/read-profile.ts';
import { readSetAt } from '../../repository/read-set.ts';
import { CLIENT_ID, DEFAULT_BRANCH, REPOSITORY } from '../../sandbox/identity.ts';
import type { ActionCommands } from '../../sandbox/runner/workflow-files.ts';
import { startSandbox, type Sandbox } from '../../sandbox/start-sandbox.ts';
import { printMessage } from '../outcome.ts';
import { actionCommand } from '../package-root.ts';
import type { Client } from '../site/client-files.ts';
import { siteFiles, type SiteFiles, type SiteSource } from '../site/site-files.ts';
import { copyRepository } from './copy-repository.ts';
import { siteApp } from './site-app.ts';

export interface DemoOptions {
  repo: string;
  port: number;
  client: Client;
  /** Keeps the config's generator, which is the repository's own code. */
  generate?: boolean;
  log: (line: string) => void;
  /** Replaces the packaged actions of these names. */
  actions?: ActionCommands;
}

export interface Demo {
  siteUrl: string;
  sandbox: Sandbox;
  /** What the site is made from: the sandbox's main branch. */
  source(): SiteSource;
  close(): Promise<void>;
}

const ACTIONS = { submission: actionCommand('submission'), check: actionCommand('check') };

async function sandboxOnCopy(
  { repo, port, log, actions }: DemoOptions,
  set: SchemaSet,
  config: Config,
  onMainMoved: () => void,
): Promise<Sandbox> {
  const source = mkdtempSync(join(tmpdir(), 'did-studio-demo-'));
  try {
    copyRepository(repo, set, config, source);
    return await startSandbox({
      source,
      history: whyNoHistory(repo) ? undefined : repo,
      port: port + 1,
      actions: { ...ACTIONS, ...actions },
      siteUrl: config.siteUrl,
      onMainMoved,
      log,
    });
  } finally {
    rmSync(source, { recursive: true, force: true });
  }
}

/** The site on `port` and the sandbox on the next. They differ from a real set-up by their URLs alone. */
export async function startDemo(options: DemoOptions): Promise<Demo> {
  const [siteUrl, githubUrl] = [
    `http://127.0.0.1:${options.port}`,
    `http://127.0.0.1:${options.port + 1}`,
  ];
  const { set } = openCheckout(options.repo);
  const config = resolveConfig({
    ...loadSettings(options.repo),
    schemaDir: set.format.dir,
    generate: options.generate ? requireGenerator(options.repo) : undefined,
    repository: REPOSITORY,
    clientId: CLIENT_ID,
    relayUrl: `${siteUrl}/relay`,
    apiUrl: undefined,
    githubUrl,
    siteUrl,
  });
  const branding = readBranding(options.repo, config);
  const { warning } = loadProfile(options.repo, config, set);
  if (warning) printMessage(warning);
  let site: SiteFiles;
  const source = (): SiteSource => {
    const commit = gitText(sandbox.gitDir, ['rev-parse', DEFAULT_BRANCH]);
    const merged = readSetAt(sandbox.gitDir, DEFAULT_BRANCH) ?? set;
    return {
      config,
      commit,
      ...branding,
      profile: loadProfile(options.repo, config, merged).profile,
      set: merged,
      history: {
        ...readHistory(sandbox.gitDir, merged, DEFAULT_BRANCH),
        isDemoOnly: !sandbox.hasHistory,
      },
    };
  };
  const rebuild = (): void => {
    site = siteFiles(source(), options.client);
  };
  const sandbox = await sandboxOnCopy(options, set, config, rebuild);

  const allowedOrigins = [siteUrl, `http://localhost:${options.port}`];
  const app = siteApp(() => site, createRelay({ clientId: CLIENT_ID, allowedOrigins, githubUrl }));
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const server = createServer(
    { keepAliveTimeout: 120_000 },
    (request, response) => void listener(request, response),
  );
  const close = async (): Promise<void> => {
    await new Promise((resolve) => server.close(resolve).closeAllConnections());
    await sandbox.close();
  };
  try {
    rebuild();
    await once(server.listen(options.port, '127.0.0.1'), 'listening');
  } catch (error) {
    await close();
    throw error;
  }
  return { siteUrl, sandbox, source, close };
}
