import { posix } from 'node:path';
import { parse } from 'yaml';
import { listTree, readBlob } from '../git/read-objects.ts';
import type { Git } from '../git/run-git.ts';

export type Permissions = 'read-all' | 'write-all' | Record<string, string>;

export interface Step {
  id?: string;
  if?: string | boolean;
  uses?: string;
  with?: Record<string, string | number | boolean | null>;
}

export interface Job {
  name?: string;
  if?: string | boolean;
  needs?: string | string[];
  permissions?: Permissions;
  'timeout-minutes'?: number;
  steps?: Step[];
}

export interface EventFilter {
  types?: string | string[];
  branches?: string | string[];
}

export interface Workflow {
  file: string;
  on: Record<string, EventFilter | null>;
  jobs: Record<string, Job>;
}

interface WorkflowFile {
  on: string | string[] | Workflow['on'];
  permissions?: Permissions;
  jobs: Record<string, Job>;
}

/** Runs in the sandbox's own process, which is much faster than starting one. */
export type ActionFunction = (
  env: Record<string, string>,
) => Promise<{ output: string; succeeded: boolean }>;

export type ActionCommand = string[] | ActionFunction;

/** By an action's name, the command line or function that runs it. */
export type ActionCommands = Record<string, ActionCommand>;

export function commandFor(actions: ActionCommands, step: Step): ActionCommand | undefined {
  const name = /\/actions\/([^/@]+)\/?(?:@.*)?$/.exec(step.uses ?? '')?.[1];
  return name && Object.hasOwn(actions, name) ? actions[name] : undefined;
}

/** Whether the step runs a built action that the repository itself holds. */
export function isLocalAction({ uses = '' }: Step): boolean {
  return uses.startsWith('./.github/');
}

/** Reads a commit's workflows, keeping only the jobs that have a step which the sandbox can run. */
export function workflowReader(
  git: Git,
  actions: ActionCommands,
  log: (line: string) => void,
): (commit: string) => Workflow[] {
  const byBlob = new Map<string, Omit<Workflow, 'file'> | undefined>();

  function read(sha: string, path: string): Omit<Workflow, 'file'> | undefined {
    try {
      const { on, permissions, jobs } = parse(readBlob(git, sha).toString()) as WorkflowFile;
      const runnable = Object.entries(jobs).filter(([, job]) =>
        job.steps?.some((step) => commandFor(actions, step) ?? isLocalAction(step)),
      );
      const named = typeof on === 'string' ? [on] : on;
      return {
        on: Array.isArray(named)
          ? Object.fromEntries(named.map((name) => [name, null]))
          : { ...named },
        jobs: Object.fromEntries(runnable.map(([id, job]) => [id, { permissions, ...job }])),
      };
    } catch (error) {
      log(`${path} is not a valid workflow: ${String(error)}`);
      return undefined;
    }
  }

  return (commit) =>
    listTree(git, commit, '.github/workflows/')
      .filter(({ type, path }) => type === 'blob' && /\.ya?ml$/.test(path))
      .flatMap(({ sha, path }) => {
        if (!byBlob.has(sha)) byBlob.set(sha, read(sha, path));
        const workflow = byBlob.get(sha);
        return workflow && Object.keys(workflow.jobs).length > 0
          ? [{ ...workflow, file: posix.basename(path) }]
          : [];
      });
}
