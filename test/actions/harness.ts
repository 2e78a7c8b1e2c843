/** @file The Action in a sandbox, under the shipped workflows. Needs no test runner. */
import { Octokit } from '@octokit/rest';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { run as runAction } from '../../actions/submission/run.ts';
import { actionCommand } from '../../cli/package-root.ts';
import { REVIEW_MARKER, submissionBranch } from '../../core/submission.ts';
import { workingTree } from '../../repository/file-trees.ts';
import { Git } from '../../sandbox/git/run-git.ts';
import type { ActionFunction } from '../../sandbox/runner/workflow-files.ts';
import {
  startSandbox,
  type LoggedRequest,
  type Sandbox,
  type WorkflowRun,
} from '../../sandbox/start-sandbox.ts';
import { projectRoot } from '../support/fixtures.ts';
import type { Files } from '../support/layouts.ts';
import { SET_DIR } from '../support/sets.ts';

export const repo = { owner: 'demo', repo: 'schemas' };

export type Role = 'contributor' | 'triager' | 'maintainer';
export type Pull = Awaited<ReturnType<Octokit['pulls']['list']>>['data'][number];

export interface LoopOptions {
  /** The repository whose set is copied; by default the example. */
  from?: string;
  /** A repository's files, in place of a copy. */
  set?: Files;
  /** Where the copy goes. */
  schemaDir?: string;
  /** More files for the first commit. */
  files?: Record<string, string>;
  /** Also runs the checks workflow. */
  checks?: boolean;
  /** Starts the built Action as a process for each run, as GitHub does. It is much slower. */
  endToEnd?: boolean;
}

export interface IssueState {
  state: string;
  /** Sorted. */
  labels: string[];
  /** The bot's review comments; there should be one. */
  reviews: string[];
  /** The bot's other comments. */
  notices: string[];
}

/** No test waits. One that has a clock of its own sees the time pass. */
export const clock = { advance: (milliseconds: number): unknown => milliseconds };
const pause = async (milliseconds: number) => clock.advance(milliseconds);

export const runInProcess: ActionFunction = async (env) => {
  const lines = await runAction(env, pause);
  return {
    output: lines.map(({ text }) => `${text}\n`).join(''),
    succeeded: !lines.some(({ isFailure }) => isFailure),
  };
};

export async function startLoop(options: LoopOptions = {}): Promise<Loop> {
  const { from = projectRoot, schemaDir = SET_DIR, files = {}, checks = false } = options;
  const workflows = ['schema-submissions.yml', 'schema-checks.yml']
    .map((name) => `.github/workflows/${name}`)
    .map((path) => [path, readFileSync(join(projectRoot, path))] as const);
  const copied = workingTree(from)
    .list(SET_DIR)
    .map((path) => [path.replace(SET_DIR, schemaDir), readFileSync(join(from, path))] as const);
  const set = options.set ? Object.entries(options.set) : copied;

  const actions = {
    submission: options.endToEnd ? actionCommand('submission') : runInProcess,
    ...(checks && { check: actionCommand('check') }),
  };

  const source = mkdtempSync(join(tmpdir(), 'did-studio-loop-'));
  try {
    for (const [path, content] of [...workflows, ...set, ...Object.entries(files)]) {
      mkdirSync(dirname(join(source, path)), { recursive: true });
      writeFileSync(join(source, path), content);
    }
    return new Loop(await startSandbox({ source, actions }));
  } finally {
    rmSync(source, { recursive: true, force: true });
  }
}

/** What people do on GitHub. Each method resolves when the runs that it started have ended. */
export class Loop {
  readonly sandbox: Sandbox;
  readonly #git: Git;

  constructor(sandbox: Sandbox) {
    this.sandbox = sandbox;
    this.#git = new Git(sandbox.gitDir, sandbox.gitDir);
  }

  as(role: Role): Octokit {
    const quiet = (): void => {};
    const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
    return new Octokit({ baseUrl: this.sandbox.apiUrl, auth: `demo-${role}`, log });
  }

  async #settled<T>(call: Promise<{ data: T }>): Promise<T> {
    const { data } = await call;
    await this.sandbox.idle();
    return data;
  }

  /** Gives the issue's number. Like the site, it sends the label, which GitHub drops. */
  async submit(body: string, title = 'A submission'): Promise<number> {
    const issue = { ...repo, title, body, labels: ['schema-submission'] };
    return (await this.#settled(this.as('contributor').issues.create(issue))).number;
  }

  async edit(
    issue_number: number,
    change: { body?: string; title?: string; state?: 'open' | 'closed' },
  ): Promise<void> {
    await this.#settled(this.as('contributor').issues.update({ ...repo, issue_number, ...change }));
  }

  async comment(issue_number: number, body: string, role: Role = 'maintainer'): Promise<void> {
    await this.#settled(this.as(role).issues.createComment({ ...repo, issue_number, body }));
  }

  /** By label. */
  async approve(issue_number: number, role: Role = 'maintainer'): Promise<void> {
    const labels = ['approved'];
    await this.#settled(this.as(role).issues.addLabels({ ...repo, issue_number, labels }));
  }

  /** As the site does. */
  async askForChanges(issue_number: number, role: Role = 'maintainer'): Promise<void> {
    await this.#settled(
      this.as(role).issues.addLabels({ ...repo, issue_number, labels: ['changes-requested'] }),
    );
    await this.comment(issue_number, '**Changes requested.**\n\nSay more.', role);
  }

  async unapprove(issue_number: number): Promise<void> {
    await this.#settled(
      this.as('maintainer').issues.removeLabel({ ...repo, issue_number, name: 'approved' }),
    );
  }

  /** GitHub's REST API has no call for this, so it goes through the page. */
  remove(issue: number, how: 'deleted' | 'transferred'): Promise<void> {
    return this.onPage(issue, `remove/${how}`);
  }

  async onPage(issue: number, step: string): Promise<void> {
    await fetch(`${this.sandbox.url}/demo/schemas/issues/${issue}/${step}`, {
      method: 'POST',
      headers: { Cookie: 'sandbox_account=demo-maintainer' },
      body: new URLSearchParams(),
    });
    await this.sandbox.idle();
  }

  async submitApproved(body: string): Promise<number> {
    const issue = await this.submit(body);
    await this.approve(issue);
    return issue;
  }

  /** Merges the issue's open pull request. */
  async merge(issue: number, merge_method: 'merge' | 'squash' = 'merge'): Promise<void> {
    const { number: pull_number } = await this.pull(issue);
    await this.#settled(this.as('maintainer').pulls.merge({ ...repo, pull_number, merge_method }));
  }

  /** A maintainer's own commit; `null` deletes a file. Gives its id. */
  async push(branch: string, files: Record<string, string | null>): Promise<string> {
    const { git } = this.as('maintainer');
    const tree = await git.createTree({
      ...repo,
      base_tree: this.git('rev-parse', `${branch}^{tree}`),
      tree: Object.entries(files).map(([path, content]) => ({
        path,
        mode: '100644',
        type: 'blob',
        ...(content === null ? { sha: null } : { content }),
      })),
    });
    const commit = { message: 'By hand', tree: tree.data.sha, parents: [this.tip(branch)] };
    const { sha } = (await git.createCommit({ ...repo, ...commit })).data;
    await this.#settled(git.updateRef({ ...repo, ref: `heads/${branch}`, sha }));
    return sha;
  }

  /** Calls `action`, and leaves the run that it starts queued until `sandbox.rerun(run.id)`. */
  async hold(action: () => Promise<unknown>, event?: string): Promise<WorkflowRun> {
    const { settings, runs } = this.sandbox;
    const known = runs.length;
    settings.runWorkflows = false;
    await action().finally(() => (settings.runWorkflows = true));
    const run = runs
      .slice(known)
      .findLast((run) => run.status === 'queued' && run.event === (event ?? run.event));
    if (!run) throw new Error('That started no run.');
    return run;
  }

  /** The API calls that workflow runs make during `action`. */
  async callsDuring(action: () => Promise<unknown>): Promise<LoggedRequest[]> {
    const { requests } = this.sandbox;
    const earlier = new Set(requests);
    await action();
    return requests.filter((request) => request.runId !== undefined && !earlier.has(request));
  }

  /** Takes a pull request's number too. */
  async issue(issue_number: number): Promise<IssueState> {
    const { issues, paginate } = this.as('maintainer');
    const { data } = await issues.get({ ...repo, issue_number });
    const comments = await paginate(issues.listComments, { ...repo, issue_number });
    const said = comments.filter(({ user }) => user?.type === 'Bot').map(({ body = '' }) => body);
    return {
      state: data.state,
      labels: data.labels
        .map((label) => (typeof label === 'string' ? label : `${label.name}`))
        .sort(),
      reviews: said.filter((body) => body.startsWith(REVIEW_MARKER)),
      notices: said.filter((body) => !body.startsWith(REVIEW_MARKER)),
    };
  }

  /** Open or not, newest first; with `issue`, only that issue's. */
  pulls(issue?: number): Promise<Pull[]> {
    const { pulls, paginate } = this.as('maintainer');
    const filter = issue === undefined ? {} : { head: `demo:${submissionBranch(issue)}` };
    return paginate(pulls.list, { ...repo, state: 'all', ...filter });
  }

  /** The issue's newest pull request. */
  async pull(issue: number): Promise<Pull> {
    const [pull] = await this.pulls(issue);
    if (pull) return pull;
    throw new Error(
      `Issue ${issue} has no pull request: ${JSON.stringify(await this.issue(issue))}`,
    );
  }

  git(...args: string[]): string {
    return this.#git.text(args);
  }

  tip(branch: string): string {
    return this.git('rev-parse', branch);
  }

  read(ref: string, path: string): string {
    return this.#git.bytes(['cat-file', 'blob', `${ref}:${path}`]).toString();
  }

  /** All but main. */
  branches(): string[] {
    const names = this.git('for-each-ref', '--format=%(refname:short)', 'refs/heads').split('\n');
    return names.filter((name) => name !== 'main');
  }

  /** What the issue's branch changes, as lines such as `A path`. */
  changes(issue: number): string[] {
    const range = `main...${submissionBranch(issue)}`;
    return this.git('diff', '--name-status', '--no-renames', range)
      .replaceAll('\t', ' ')
      .split('\n');
  }

  /** Writes the files of main, or of another commit or tree, into an empty folder. */
  exportFiles(folder: string, ref = 'main'): void {
    for (const path of this.git('ls-tree', '-r', '--name-only', ref).split('\n')) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), this.read(ref, path));
    }
  }

  close(): Promise<void> {
    return this.sandbox.close();
  }
}
