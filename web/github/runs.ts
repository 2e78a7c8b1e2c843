/** @file The workflow run that an approval has started. GitHub does not link the two, so it is found by who and when. */
import type { Issue } from '../../core/state/thread.ts';
import type { ApprovalEntry } from '../../core/state/timeline.ts';
import type { Connection } from './connect.ts';

/** A run is created within seconds of its event. */
const START_MS = 120_000;
/** A job ends after an hour, and may have waited for another. */
const LONGEST_MS = 2 * 3_600_000;

export interface ApprovalRun {
  /** Undefined if no run was found. */
  url: string | undefined;
  hasEnded: boolean;
}

export async function findRun(
  { octokit, repo }: Connection,
  { title }: Issue,
  approval: ApprovalEntry,
): Promise<ApprovalRun> {
  const given = Date.parse(approval.at);
  const age = Date.now() - given;
  const until = new Date(given + START_MS).toISOString().replace(/\.\d+/, '');
  try {
    const { data } = await octokit.actions.listWorkflowRunsForRepo({
      ...repo,
      actor: approval.login,
      event: approval.source === 'comment' ? 'issue_comment' : 'issues',
      created: `${approval.at}..${until}`,
      per_page: 100,
    });
    const runs = data.workflow_runs.filter(({ conclusion }) => conclusion !== 'skipped');
    // A run has its issue's title, which may have changed since. Another workflow may start on the same event.
    const named = runs.filter((run) => run.display_title === title);
    const ours = named.filter(({ path }) => path.includes('schema-submissions'));
    const candidates = ours.length > 0 ? ours : named;
    const run = candidates.find(({ status }) => status !== 'completed') ?? candidates[0];
    if (run) return { url: run.html_url, hasEnded: run.status === 'completed' };
    return { url: undefined, hasEnded: age > (runs.length === 0 ? START_MS : LONGEST_MS) };
  } catch {
    // The sign-in App may not read the runs of a private repository.
    return { url: undefined, hasEnded: age > LONGEST_MS };
  }
}
