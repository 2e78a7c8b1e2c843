import type { Hub } from '../hub/hub.ts';
import type { Check } from '../runner/workflow-run.ts';
import { nodeId } from '../shapes/user.ts';

export function runPageUrl(hub: Hub, runId: number): string {
  return `${hub.repoUrl}/actions/runs/${runId}`;
}

export function progressOf({ status }: Pick<Check, 'status'>): object {
  if (status === 'queued') return { status, conclusion: null };
  if (status === 'running') return { status: 'in_progress', conclusion: null };
  return { status: 'completed', conclusion: status };
}

export function checkRunJson(hub: Hub, check: Check): object {
  const url = `${hub.repoApiUrl}/check-runs/${check.id}`;
  return {
    id: check.id,
    node_id: nodeId('CheckRun', check.id),
    name: check.name,
    head_sha: check.headSha,
    ...progressOf(check),
    started_at: check.startedAt ?? null,
    completed_at: check.completedAt ?? null,
    url,
    html_url: runPageUrl(hub, check.runId),
    details_url: runPageUrl(hub, check.runId),
    output: {
      title: null,
      summary: null,
      text: null,
      annotations_count: 0,
      annotations_url: `${url}/annotations`,
    },
    check_suite: { id: check.runId },
    external_id: null,
    app: null,
    pull_requests: [],
  };
}
