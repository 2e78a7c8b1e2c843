import type { Pull } from '../../core/state/thread.ts';
import type { Connection } from '../github/connect.ts';
import { withTrueRights } from '../github/rights.ts';
import { findRun } from '../github/runs.ts';
import type { Submission } from '../github/submission-issues.ts';
import { findPulls, listComments, listEvents, pullsOf, readComments } from '../github/threads.ts';
import { type Progress, stateOf } from './progress.ts';
import type { Viewer } from './viewer.ts';
/** Without events and comments. `pulls` are undefined if they may not be read. */
export function listedProgress(issue: Submission, pulls: readonly Pull[] | undefined): Progress {
  const own = pulls?.filter(({ body }) => body.issue === issue.number) ?? [];
  return { issue, pulls: own, arePullsHidden: !pulls, comments: [], events: undefined };
}

export async function withPulls(
  github: Connection,
  submissions: Submission[],
): Promise<Progress[]> {
  const pulls = await findPulls(
    github,
    submissions.map(({ number }) => number),
  );
  return submissions.map((issue) => listedProgress(issue, pulls));
}

export async function withTimeline(
  github: Connection,
  listed: Progress,
  viewer: Viewer,
): Promise<Progress> {
  const { issue } = listed;
  const [said, events] = await Promise.all([
    readComments(github, issue.number, listed.pulls),
    listEvents(github, issue.number),
  ]);
  const read = { ...listed, ...said, events };
  const progress = viewer.isMaintainer ? await withTrueRights(github, read) : read;
  const { pending } = stateOf(progress);
  if (!pending || progress.arePullsHidden) return progress;

  const run = await findRun(github, issue, pending);
  if (!run.hasEnded) return { ...progress, run };
  // The run may have done its work since the thread was read, and must not be called a failure for that.
  const [pulls, comments] = await Promise.all([
    pullsOf(github, issue.number),
    listComments(github, issue.number),
  ]);
  const isUnchanged =
    comments.length === said.comments.length &&
    JSON.stringify(pulls[0]?.body) === JSON.stringify(listed.pulls[0]?.body);
  return { ...progress, run: { ...run, hasEnded: isUnchanged } };
}
