import { readFileSync } from 'node:fs';
import { inertText } from '../../core/issue/markdown.ts';
import { errorMessage } from '../../core/text/wording.ts';
import type { Context } from './context.ts';
import { readEvent, type Payload } from './event.ts';
import type { Sleep } from './github/connect.ts';
import { createGitHub } from './github/octokit-client.ts';
import { handleIssue } from './handle-issue.ts';
import { handlePush } from './handle-push.ts';
import { describeOutcome, type Outcome } from './outcome.ts';
import { handleRemoval } from './withdraw.ts';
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
  const context: Context = {
    // Never the config's apiUrl: a file in the repository must not decide where the token goes.
    github: createGitHub({
      apiUrl: variable('GITHUB_API_URL'),
      repository: variable('GITHUB_REPOSITORY'),
      token: variable('INPUT_TOKEN'),
      appToken,
      sleep,
    }),
    workspace: openWorkspace(variable('GITHUB_WORKSPACE'), env),
    defaultBranch: payload.repository.default_branch,
    checksStart: appToken !== undefined,
  };
  if (event.kind === 'push') return handlePush(context, event);
  return [
    await (event.kind === 'issue' ? handleIssue(context, event) : handleRemoval(context, event)),
  ];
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
