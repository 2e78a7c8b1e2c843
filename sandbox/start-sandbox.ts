import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { once } from 'node:events';
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApi } from './api/api.ts';
import { Faults, type Fault } from './api/faults.ts';
import { graphqlRoute } from './api/policy-routes.ts';
import type { LoggedRequest } from './api/traffic.ts';
import { createRepository } from './git/create-repository.ts';
import { Hub } from './hub/hub.ts';
import { detectPushes } from './hub/pushes.ts';
import { DEFAULT_BRANCH } from './identity.ts';
import { DeviceFlow } from './login/device-flow.ts';
import { loginRoutes } from './login/login-routes.ts';
import { createPages } from './pages/pages.ts';
import { Runner } from './runner/runner.ts';
import { SerialQueue } from './runner/serial-queue.ts';
import type { ActionCommands } from './runner/workflow-files.ts';
import type { WorkflowRun } from './runner/workflow-run.ts';
import type { Settings } from './settings.ts';

export type { Fault, LoggedRequest, Settings, WorkflowRun };

export interface SandboxOptions {
  /** The folder whose files main starts with. */
  source: string;
  /** A full clone, whose commits come before that one. */
  history?: string;
  /** 0 or absent: any free port. */
  port?: number;
  /**
   * By name, what to run for a step that `uses: <anything>/actions/<name>[@ref]`. An action under
   * the repository's `.github/` is run from its `action.yml`.
   */
  actions?: ActionCommands;
  /** Where the pages' links back to the site lead. */
  siteUrl?: string;
  /** Called for each move of main, one call at a time. */
  onMainMoved?: (sha: string) => Promise<void> | void;
  /** Gets one line per finished workflow run, and the output of failed ones. */
  log?: (line: string) => void;
}

export interface Sandbox {
  url: string;
  apiUrl: string;
  /** The bare repository. */
  gitDir: string;
  /** It has the commits of the option `history`. */
  hasHistory: boolean;
  settings: Settings;
  /** The latest API requests, oldest first. */
  requests: LoggedRequest[];
  faults: { add(fault: Fault): void; clear(): void };
  runs: WorkflowRun[];
  /** Plays a run again with its frozen payload, and resolves when it has finished. */
  rerun(id: number): Promise<WorkflowRun>;
  /** Resolves when no run and no `onMainMoved` is pending, including runs started by runs. */
  idle(): Promise<void>;
  /** Ends the running action and removes the temporary folders. */
  close(): Promise<void>;
}

export async function startSandbox(options: SandboxOptions): Promise<Sandbox> {
  const root = await realpath(await mkdtemp(join(tmpdir(), 'did-studio-sandbox-')));
  // A large header limit, so that an overlong new-issue URL gets GitHub's error and not Node's.
  const server = createServer({ maxHeaderSize: 1024 * 1024, keepAliveTimeout: 120_000 });
  const release = async (): Promise<void> => {
    await new Promise((resolve) => server.close(resolve).closeAllConnections());
    await rm(root, { recursive: true, force: true });
  };
  try {
    const git = createRepository(root, options.source, options.history);
    await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');
    const { port } = server.address() as AddressInfo;
    return serve(
      server,
      new Hub(git, `http://127.0.0.1:${port}`, options.siteUrl),
      options,
      release,
    );
  } catch (error) {
    await release();
    throw error;
  }
}

function serve(
  server: Server,
  hub: Hub,
  options: SandboxOptions,
  release: () => Promise<void>,
): Sandbox {
  const { actions = {}, onMainMoved, log = () => {} } = options;
  const closing = new AbortController();
  const runner = new Runner({ hub, actions, signal: closing.signal }, log);
  const flow = new DeviceFlow(hub);
  const faults = new Faults();
  const requests: LoggedRequest[] = [];

  const mainMoves = new SerialQueue();
  hub.listen((event) => {
    if (!onMainMoved || event.name !== 'push' || event.branch !== DEFAULT_BRANCH) return;
    mainMoves
      .add(() => (closing.signal.aborted ? undefined : onMainMoved(event.after)))
      .catch((error: unknown) => log(`After ${DEFAULT_BRANCH} moved: ${String(error)}`));
  });
  const isBusy = (): boolean => runner.queue.busy || mainMoves.busy;
  const drained = (): Promise<unknown> =>
    Promise.all([runner.queue.drained(), mainMoves.drained()]);

  const app = new Hono()
    .route('/api/v3', createApi(hub, runner, requests, faults))
    .route('/', graphqlRoute(hub))
    .route('/', loginRoutes(hub.settings, flow))
    .route('/', createPages({ hub, runner, flow, isBusy }));
  // The process that hosts the sandbox keeps its own Request and Response.
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  server.on('request', (request, response) => void listener(request, response));

  return {
    url: hub.url,
    apiUrl: hub.apiUrl,
    gitDir: hub.git.dir,
    hasHistory: hub.git.tryText(['rev-parse', '--verify', `${DEFAULT_BRANCH}^`]) !== undefined,
    settings: hub.settings,
    requests,
    faults,
    runs: runner.runs,
    rerun: (id) => runner.rerun(id),
    async idle() {
      detectPushes(hub);
      while (isBusy()) await drained();
    },
    async close() {
      closing.abort();
      await drained();
      await release();
    },
  };
}
