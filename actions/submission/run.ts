import { readFileSync } from 'node:fs';
import { inertText } from '../../core/issue/markdown.ts';
import { errorMessage } from '../../core/text/wording.ts';
import type { Context } from './context.ts';
import { readEvent, type Payload } from './event.ts';
import { createGitHub } from './github/octokit-client.ts';
import { handleIssue } from './handle-issue.ts';
import { describeOutcome, type Outcome } from './outcome.ts';
import { rebuildPulls } from './rebuild.ts';
import { openWorkspace } from './workspace.ts';

function variable(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set. This program runs as a step of a workflow.`);
  return value;
}

async function handleEvent(): Promise<Outcome[]> {
  const payload = JSON.parse(readFileSync(variable('GITHUB_EVENT_PATH'), 'utf8')) as Payload;
  const event = readEvent(variable('GITHUB_EVENT_NAME'), payload);
  if (event.kind === 'ignored') return [event];

  const appToken = process.env.INPUT_APP_TOKEN || undefined;
  const context: Context = {
    // Never the config's apiUrl: a file in the repository must not decide where the token goes.
    github: createGitHub({
      apiUrl: variable('GITHUB_API_URL'),
      repository: variable('GITHUB_REPOSITORY'),
      token: variable('INPUT_TOKEN'),
      appToken,
    }),
    workspace: openWorkspace(variable('GITHUB_WORKSPACE')),
    defaultBranch: payload.repository.default_branch,
    checksStart: appToken !== undefined,
  };
  return event.kind === 'push' ? rebuildPulls(context, event) : [await handleIssue(context, event)];
}

export async function run(): Promise<void> {
  const outcomes = await handleEvent().catch((error: unknown): Outcome[] => [
    { kind: 'failed', message: errorMessage(error) },
  ]);
  for (const outcome of outcomes) {
    // The runner obeys commands in the log, and a message may quote a contributor.
    const line = inertText(describeOutcome(outcome)).replace(/\p{Cc}+/gu, ' ');
    // Loaded only for a failure, since it takes longer to load than all the rest of the Action.
    if (outcome.kind === 'failed') (await import('@actions/core')).setFailed(line);
    else console.log(line);
  }
}
