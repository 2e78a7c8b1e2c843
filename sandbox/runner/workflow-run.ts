export type RunStatus = 'queued' | 'running' | 'success' | 'failure' | 'skipped';

export interface WorkflowRun {
  id: number;
  /** The workflow's file name, such as `schema-checks.yml`. */
  workflow: string;
  event: string;
  action?: string;
  /** The issue or pull request that the event is about. */
  number?: number;
  /** That of the issue or pull request, if the event has one. */
  title: string;
  actor: string;
  createdAt: string;
  status: RunStatus;
  /** Standard output and error of the latest attempt, unmasked so that a test can see a leak. */
  output: string;
  /** What its steps wrote to `GITHUB_STEP_SUMMARY`. */
  summary: string;
}

/** A job of a `pull_request` run, as shown on the head commit. */
export interface Check {
  id: number;
  runId: number;
  name: string;
  headSha: string;
  status: RunStatus;
  startedAt?: string;
  completedAt?: string;
}

export function describeRun({ workflow, event, action, number }: WorkflowRun): string {
  return `${workflow} (${event}${action ? ` ${action}` : ''}${number ? ` #${number}` : ''})`;
}
