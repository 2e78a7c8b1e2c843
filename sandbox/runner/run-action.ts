import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isolatedEnvironment } from '../git/run-git.ts';
import type { GithubContext } from './frozen-event.ts';
import type { ActionCommand, ActionFunction } from './workflow-files.ts';
import type { WorkflowRun } from './workflow-run.ts';

export interface JobContext {
  run: WorkflowRun;
  github: GithubContext;
  /** Holds the workspace and the runner's files; removed after the job. */
  folder: string;
  workspace: string;
  /** The time at which the job is out of time. */
  deadline: number;
  signal: AbortSignal;
}

export interface StepResult {
  outcome: 'success' | 'failure' | 'skipped';
  outputs: Record<string, string>;
}

/** Runs an action as GitHub's runner does: it learns everything from its environment. */
export async function runAction(
  context: JobContext,
  command: ActionCommand,
  inputs: Record<string, string>,
): Promise<StepResult> {
  const { event, ...github } = context.github;
  const temp = mkdtempSync(join(context.folder, 'step-'));
  const file = (name: string, content = ''): string => {
    writeFileSync(join(temp, name), content);
    return join(temp, name);
  };
  const files = {
    event_path: file('event.json', JSON.stringify(event)),
    output: file('output'),
    step_summary: file('summary.md'),
  };
  const env = {
    ...isolatedEnvironment(context.folder),
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    RUNNER_TEMP: temp,
    ...variables('GITHUB', { ...github, ...files }),
    ...variables('INPUT', inputs),
  };
  const succeeded = await (Array.isArray(command)
    ? runProcess(context, command, env)
    : runFunction(context, command, env));
  context.run.summary += readFileSync(files.step_summary, 'utf8');
  return {
    outcome: succeeded ? 'success' : 'failure',
    outputs: parseOutputs(readFileSync(files.output, 'utf8')),
  };
}

/** Spaces become underscores but hyphens stay: `app-token` is `INPUT_APP-TOKEN`. */
function variables(prefix: string, values: Record<string, unknown>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      `${prefix}_${name.replaceAll(' ', '_').toUpperCase()}`,
      String(value),
    ]),
  );
}

async function runFunction(
  { run }: JobContext,
  action: ActionFunction,
  env: Record<string, string>,
): Promise<boolean> {
  const { output, succeeded } = await action(env);
  run.output += output;
  return succeeded;
}

function runProcess(
  { run, workspace, deadline, signal }: JobContext,
  [command = '', ...args]: string[],
  env: Record<string, string>,
): Promise<boolean> {
  const child = spawn(command, args, {
    cwd: workspace,
    env,
    signal,
    killSignal: 'SIGKILL',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const timer = setTimeout(() => {
    run.output += 'The job ran out of time.\n';
    child.kill('SIGKILL');
  }, deadline - Date.now());
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (run.output += text));
  }
  child.on('error', (error) => (run.output += `${error.message}\n`));
  return new Promise((resolve) => {
    child.on('close', (code) => {
      clearTimeout(timer);
      resolve(code === 0);
    });
  });
}

/** Reads `name=value` lines and `name<<END` blocks. */
function parseOutputs(text: string): Record<string, string> {
  const entries = text.matchAll(/^([\w-]+)(?:=(.*)|<<(.+)\r?\n([^]*?)\r?\n\3)$/gm);
  return Object.fromEntries(
    [...entries].map(([, name = '', line, , block]) => [name, line ?? block ?? '']),
  );
}
