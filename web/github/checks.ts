import type { Pull } from '../../core/state/thread.ts';
import type { Connection } from './connect.ts';
export type Checks = 'not started' | 'running' | 'failed' | 'passed' | 'incomplete';

/** The job of the workflow that `init` writes. GitHub puts a calling workflow's name before it. */
const SCHEMA_CHECK = /(^|\/ )check$/;

export async function readChecks(
  { octokit, repo }: Connection,
  { headSha }: Pull,
): Promise<Checks> {
  const runs = await octokit.paginate(octokit.checks.listForRef, {
    ...repo,
    ref: headSha,
    per_page: 100,
  });
  const outcomes = runs
    .map(({ conclusion }) => conclusion)
    .filter((outcome) => outcome !== 'action_required');
  if (outcomes.length === 0) return 'not started';
  if (outcomes.some((outcome) => outcome && !['success', 'neutral', 'skipped'].includes(outcome)))
    return 'failed';
  if (outcomes.includes(null)) return 'running';
  return runs.some(({ name, conclusion }) => SCHEMA_CHECK.test(name) && conclusion === 'success')
    ? 'passed'
    : 'incomplete';
}
