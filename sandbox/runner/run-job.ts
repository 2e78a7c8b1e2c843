import { mkdirSync, mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { SCOPES, type Scope as TokenScope } from '../hub/access.ts';
import type { Hub } from '../hub/hub.ts';
import { ACTIONS_BOT, APP_BOT } from '../identity.ts';
import { checkout } from './checkout.ts';
import { conditionHolds, interpolate } from './expressions.ts';
import type { GithubContext } from './frozen-event.ts';
import { readLocalAction } from './local-action.ts';
import { runAction, type JobContext, type StepResult } from './run-action.ts';
import {
  commandFor,
  isLocalAction,
  type ActionCommands,
  type Job,
  type Permissions,
  type Step,
} from './workflow-files.ts';
import type { WorkflowRun } from './workflow-run.ts';

const DEFAULT_TIMEOUT_MINUTES = 360;

export interface Machine {
  hub: Hub;
  actions: ActionCommands;
  /** Aborted when the sandbox closes. */
  signal: AbortSignal;
}

function writableScopes(permissions: Permissions = 'read-all'): TokenScope[] {
  return SCOPES.filter((scope) =>
    typeof permissions === 'string' ? permissions === 'write-all' : permissions[scope] === 'write',
  );
}

/** Runs a job's steps in a fresh workspace, with tokens that end when it does. */
export async function runJob(
  machine: Machine,
  run: WorkflowRun,
  event: GithubContext,
  job: Job,
): Promise<'success' | 'failure'> {
  const { hub, signal } = machine;
  const folder = mkdtempSync(join(hub.git.home, 'job-'));
  const workspace = join(folder, 'workspace');
  mkdirSync(workspace);
  const github = { ...event, workspace };
  const deadline =
    Date.now() + (Number(job['timeout-minutes']) || DEFAULT_TIMEOUT_MINUTES) * 60_000;
  const context = { run, github, folder, workspace, deadline, signal };

  const token = hub.tokens.issue('ghs_', {
    account: ACTIONS_BOT,
    mayWrite: writableScopes(job.permissions),
    runId: run.id,
  });
  const steps: Record<string, StepResult> = {};
  const contexts = {
    github: { ...github, token },
    vars: hub.settings.vars,
    secrets: { GITHUB_TOKEN: token },
    steps,
  };
  const scope = { contexts, failed: false };
  try {
    for (const step of job.steps ?? []) {
      signal.throwIfAborted();
      let result: StepResult = { outcome: 'skipped', outputs: {} };
      if (conditionHolds(step.if, scope)) {
        const local = isLocalAction(step)
          ? readLocalAction(join(workspace, step.uses ?? ''))
          : undefined;
        const inputs = Object.entries({ ...local?.defaults, ...step.with }).map(
          ([name, value]) => [name, interpolate(String(value ?? ''), scope)] as const,
        );
        const command = local?.command ?? commandFor(machine.actions, step);
        result = command
          ? await runAction(context, command, Object.fromEntries(inputs))
          : runBuiltIn(hub, context, step, Object.fromEntries(inputs));
      }
      if (step.id) steps[step.id] = result;
      scope.failed ||= result.outcome === 'failure';
    }
    return scope.failed ? 'failure' : 'success';
  } finally {
    hub.tokens.revokeRun(run.id);
    await rm(folder, { recursive: true, force: true });
  }
}

function runBuiltIn(
  hub: Hub,
  context: JobContext,
  step: Step,
  inputs: Record<string, string>,
): StepResult {
  switch (step.uses?.split('@')[0]) {
    case 'actions/checkout':
      checkout(hub.git, context.workspace, context.github, inputs);
      return { outcome: 'success', outputs: {} };
    case 'actions/create-github-app-token': {
      const token = hub.tokens.issue('ghs_', {
        account: APP_BOT,
        mayWrite: appScopes(inputs),
        runId: context.run.id,
      });
      return {
        outcome: 'success',
        outputs: { token, 'app-slug': APP_BOT.login.replace('[bot]', '') },
      };
    }
    default:
      context.run.output += `The sandbox does not run ${step.uses ?? 'shell steps'}.\n`;
      return { outcome: 'skipped', outputs: {} };
  }
}

/** Without any `permission-*` input, the token has all that the App has. */
function appScopes(inputs: Record<string, string>): TokenScope[] {
  const narrowed = Object.keys(inputs).some((name) => name.startsWith('permission-'));
  return SCOPES.filter((scope) => !narrowed || inputs[`permission-${scope}`] === 'write');
}
