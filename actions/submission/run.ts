import { readFileSync } from 'node:fs';
import { inertText } from '../../core/issue/markdown.ts';
import { decisionBy } from '../../core/proposal/kind.ts';
import { errorMessage } from '../../core/text/wording.ts';
import type { Context } from './context.ts';
import { readEvent, type Payload } from './event.ts';
import { fetchLatest } from './fetch-latest.ts';
import type { Sleep } from './github/connect.ts';
import { createGitHub } from './github/octokit-client.ts';
import { handleIssue } from './handle-issue.ts';
import { handleSweep } from './handle-sweep.ts';
import { describeOutcome, type Outcome } from './outcome.ts';
import { settleRemoval } from './settle.ts';
import { openWorkspace } from './workspace.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface LogLine {
  text: string;
  isFailure: boolean;
}

async function handleEvent(env: Environment, sleep: Sleep | undefined): Promise<Outcome[]> {
  const variable = (name: string): string => {
    const value = env[name];
    if (!value) throw new Error(`${name} is not set. This program runs as a step of a workflow.`);
    return value;
  };
  const payload = JSON.parse(readFileSync(variable('GITHUB_EVENT_PATH'), 'utf8')) as Payload;
  const event = readEvent(variable('GITHUB_EVENT_NAME'), payload);
  if (event.kind === 'ignored') return [event];

  const appToken = env.INPUT_APP_TOKEN || undefined;
  const [root, token] = [variable('GITHUB_WORKSPACE'), variable('INPUT_TOKEN')];
  const [serverUrl, repository] = [variable('GITHUB_SERVER_URL'), variable('GITHUB_REPOSITORY')];
  const defaultBranch = payload.repository.default_branch;
  const context: Context = {
    // Never the config's apiUrl: a file in the repository must not decide where the token goes.
    github: createGitHub({
      apiUrl: variable('GITHUB_API_URL'),
      repository,
      token,
      appToken,
      sleep,
    }),
    workspace: openWorkspace(root, env),
    updateWorkspace: () =>
      fetchLatest(root, { serverUrl, token, defaultBranch }) ? openWorkspace(root, env) : undefined,
    defaultBranch,
    checksStart: appToken !== undefined,
    today: decisionBy('').day,
    runUrl: `${serverUrl}/${repository}/actions/runs/${env.GITHUB_RUN_ID ?? ''}`,
  };

  if (event.kind === 'sweep') return handleSweep(context, event.push);
  if (event.kind === 'issue') return handleIssue(context, event.trigger);
  return [await settleRemoval(context, event.number, event.how)];
}

/** Handles the event that the runner's variables describe, and returns what to log. */
export async function run(env: Environment, sleep?: Sleep): Promise<LogLine[]> {
  const outcomes = await handleEvent(env, sleep).catch((error: unknown): Outcome[] => [
    { kind: 'failed', message: errorMessage(error) },
  ]);
  return outcomes.map((outcome) => ({
    // The runner obeys commands in the log, and a message may quote a contributor.
    text: inertText(describeOutcome(outcome)).replace(/\p{Cc}+/gu, ' '),
    isFailure: outcome.kind === 'failed',
  }));
}
