import { join } from 'node:path';
import { stringify } from 'yaml';
import type { Step } from '../../sandbox/runner/workflow-files.ts';
import type { Sandbox, SandboxOptions, WorkflowRun } from '../../sandbox/start-sandbox.ts';
import { openSandbox } from './harness.ts';

export type Call = [method: string, path: string, body?: object];

export interface Report {
  env: Record<string, string>;
  event: Record<string, unknown>;
  replies: { status: number; message?: string }[];
  clone: false | { commits: string[]; branches: string[]; files: string[] };
  cwd: string;
  pid: number;
}

export const actions = { probe: [process.execPath, join(import.meta.dirname, 'probe-action.js')] };

export function probe(inputs: Step['with'] = {}, calls: Call[] = []): Step {
  return {
    uses: './actions/probe',
    with: { token: '${{ github.token }}', calls: JSON.stringify(calls), ...inputs },
  };
}

export function workflowFile({ on, ...job }: { on: unknown } & Record<string, unknown>): string {
  return stringify({ on, permissions: {}, jobs: { probe: { steps: [probe()], ...job } } });
}

/** A sandbox with one workflow of one job, which by default only runs the probe. */
export function openWithWorkflow(
  workflow: Parameters<typeof workflowFile>[0],
  options: Partial<SandboxOptions> = {},
): Promise<Sandbox> {
  return openSandbox(
    { '.github/workflows/probe.yml': workflowFile(workflow) },
    { actions, ...options },
  );
}

export function reportsOf(run: WorkflowRun | undefined): Report[] {
  const lines = run?.output.split('\n') ?? [];
  return lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));
}

/** What the probe last printed, once the workflows are done. */
export async function lastReport(sandbox: Sandbox): Promise<Report> {
  await sandbox.idle();
  const report = reportsOf(sandbox.runs.at(-1)).at(-1);
  if (!report) throw new Error(`The probe did not run: ${JSON.stringify(sandbox.runs)}`);
  return report;
}

export function startedBy(sandbox: Sandbox): string[] {
  return sandbox.runs.map(({ event, action }) => (action ? `${event}.${action}` : event));
}
