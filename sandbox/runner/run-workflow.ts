import { timestamp } from '../hub/records.ts';
import { conditionHolds } from './expressions.ts';
import type { GithubContext } from './frozen-event.ts';
import { type Machine, runJob } from './run-job.ts';
import type { Job, Workflow } from './workflow-files.ts';
import type { Check, RunStatus, WorkflowRun } from './workflow-run.ts';

/** A run with all that is needed to play it, now or again. */
export interface RunPlan {
  run: WorkflowRun;
  workflow: Workflow;
  github: GithubContext;
  attempts: number;
  /** By job id. */
  checks: Map<string, Check>;
}

function jobApplies({ hub }: Machine, { github }: RunPlan, job: Job, failed: boolean): boolean {
  return conditionHolds(job.if, { contexts: { github, vars: hub.settings.vars }, failed });
}

export function skipsEveryJob(machine: Machine, plan: RunPlan): boolean {
  try {
    return Object.values(plan.workflow.jobs).every((job) => !jobApplies(machine, plan, job, false));
  } catch {
    // Let the run start, so that it reports the invalid condition.
    return false;
  }
}

export async function runWorkflow(machine: Machine, plan: RunPlan): Promise<void> {
  const { run } = plan;
  Object.assign(run, { status: 'running', output: '', summary: '' });
  plan.attempts += 1;
  const results = new Map<string, RunStatus>();
  for (const [id, job] of Object.entries(plan.workflow.jobs)) {
    const check = plan.checks.get(id);
    if (check)
      Object.assign(check, { status: 'running', startedAt: timestamp(), completedAt: undefined });
    // A needed job that the sandbox does not run counts as done.
    const blocked = [job.needs ?? []]
      .flat()
      .some((need) => (results.get(need) ?? 'success') !== 'success');
    const github = {
      ...plan.github,
      job: id,
      run_id: String(run.id),
      run_attempt: String(plan.attempts),
    };
    let status: RunStatus = 'failure';
    try {
      status = jobApplies(machine, plan, job, blocked)
        ? await runJob(machine, run, github, job)
        : 'skipped';
    } catch (error) {
      run.output += `${String(error)}\n`;
    }
    results.set(id, status);
    if (check) Object.assign(check, { status, completedAt: timestamp() });
  }
  const statuses = [...results.values()];
  run.status =
    (['failure', 'success'] as const).find((status) => statuses.includes(status)) ?? 'skipped';
}
