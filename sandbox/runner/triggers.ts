import type { HubEvent } from '../hub/events.ts';
import type { Workflow } from './workflow-files.ts';

const DEFAULT_PULL_REQUEST_TYPES = ['opened', 'synchronize', 'reopened'];

const SKIP_INSTRUCTION =
  /\[(skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/m;

/** Whether the last commit of a push asks GitHub to start no run. */
export function skipsWorkflows(commitMessage: string): boolean {
  return SKIP_INSTRUCTION.test(commitMessage);
}

export function isTriggered({ on, file }: Workflow, event: HubEvent): boolean {
  if (!(event.name in on)) return false;
  if (event.name === 'workflow_dispatch') return event.workflow === file;
  const filter = on[event.name] ?? {};
  const types =
    filter.types ?? (event.name === 'pull_request' ? DEFAULT_PULL_REQUEST_TYPES : undefined);
  if (event.action && types && ![types].flat().includes(event.action)) return false;
  if (!filter.branches) return true;
  const branch = event.name === 'push' ? event.branch : event.issue.pull?.base.branch;
  return branch === undefined || matchesBranch([filter.branches].flat(), branch);
}

/** The last pattern that matches decides; one that starts with `!` excludes. */
function matchesBranch(patterns: string[], branch: string): boolean {
  const last = patterns.findLast((pattern) => globToRegExp(pattern.replace(/^!/, '')).test(branch));
  return last !== undefined && !last.startsWith('!');
}

function globToRegExp(glob: string): RegExp {
  const wildcards: Record<string, string> = { '**': '.*', '*': '[^/]*' };
  return new RegExp(
    `^${glob.replace(/\*\*|[^\w]/g, (token) => wildcards[token] ?? `\\${token}`)}$`,
  );
}
