import { Octokit } from '@octokit/rest';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Git } from '../../sandbox/git/run-git.ts';
import { type Sandbox, type SandboxOptions, startSandbox } from '../../sandbox/start-sandbox.ts';

export const repo = { owner: 'demo', repo: 'schemas' };
export const firstIssue = { ...repo, issue_number: 1 };
export const LINES = 'one\ntwo\nthree\nfour\nfive\nsix\nseven\n';

export type Files = Record<string, string>;

export function folderWith(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), 'sandbox-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A sandbox that closes when the test ends. */
export async function openSandbox(
  files: Files = {},
  options: Partial<SandboxOptions> = {},
): Promise<Sandbox> {
  const source = folderWith({ 'notes/lines.txt': LINES, ...files });
  const sandbox = await startSandbox({ source, ...options });
  onTestFinished(() => sandbox.close());
  return sandbox;
}

export function client(sandbox: Sandbox, token?: string): Octokit {
  const quiet = (): void => {};
  const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
  return new Octokit({ baseUrl: sandbox.apiUrl, auth: token, log });
}

export const contributor = (sandbox: Sandbox): Octokit => client(sandbox, 'demo-contributor');
export const maintainer = (sandbox: Sandbox): Octokit => client(sandbox, 'demo-maintainer');

export function statusOf(call: Promise<{ status: number }>): Promise<number> {
  return call.then(
    ({ status }) => status,
    (error: { status: number }) => error.status,
  );
}

export function refusal(
  status: number,
  text: string,
): (error: Error & { status: number }) => boolean {
  return (error) => error.status === status && error.message.includes(text);
}

export function git(sandbox: Sandbox, ...args: string[]): string {
  return new Git(sandbox.gitDir, sandbox.gitDir).text(args);
}

export async function openIssue(sandbox: Sandbox, body = 'Text'): Promise<number> {
  return (await contributor(sandbox).issues.create({ ...repo, title: 'An issue', body })).data
    .number;
}

/** Makes a commit that no branch holds yet. */
export async function commit(
  sandbox: Sandbox,
  files: Files,
  { parent = 'main', message = 'Change' } = {},
): Promise<string> {
  const api = maintainer(sandbox).git;
  const tree = await api.createTree({
    ...repo,
    base_tree: git(sandbox, 'rev-parse', `${parent}^{tree}`),
    tree: Object.entries(files).map(([path, content]) => ({
      path,
      content,
      mode: '100644',
      type: 'blob',
    })),
  });
  const parents = [git(sandbox, 'rev-parse', parent)];
  return (await api.createCommit({ ...repo, message, tree: tree.data.sha, parents })).data.sha;
}

export async function pushBranch(
  sandbox: Sandbox,
  branch: string,
  files: Files = { 'new.txt': 'new\n' },
  message?: string,
): Promise<string> {
  const sha = await commit(sandbox, files, { message });
  await maintainer(sandbox).git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha });
  return sha;
}

export async function openPull(
  sandbox: Sandbox,
  {
    head = 'topic/a',
    files,
    body,
    message,
  }: { head?: string; files?: Files; body?: string; message?: string } = {},
): Promise<typeof repo & { pull_number: number }> {
  await pushBranch(sandbox, head, files, message);
  const { data } = await maintainer(sandbox).pulls.create({
    ...repo,
    title: 'A pull',
    head,
    base: 'main',
    body,
  });
  return { ...repo, pull_number: data.number };
}

/** Gets a page as an account, or with `form` posts to it. */
export function visit(
  sandbox: Sandbox,
  path: string,
  account = 'demo-contributor',
  form?: Record<string, string>,
): Promise<Response> {
  return fetch(sandbox.url + path, {
    headers: { Cookie: `sandbox_account=${account}` },
    ...(form && { method: 'POST', body: new URLSearchParams(form) }),
  });
}
