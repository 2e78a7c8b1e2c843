import { listConversation } from '../github/comments.ts';
import type { Connection } from '../github/connect.ts';
import { withTrueRights } from '../github/decisions.ts';
import { findPulls } from '../github/progress.ts';
import type { Submission } from '../github/submission-issues.ts';
import type { Progress } from './status.ts';
import type { Viewer } from './viewer.ts';

export async function withPulls(
  github: Connection,
  submissions: Submission[],
): Promise<Progress[]> {
  const pulls = await findPulls(
    github,
    submissions.map(({ number }) => number),
  );
  return submissions.map((submission) => ({
    submission,
    pulls: pulls?.get(submission.number) ?? [],
    arePullsHidden: !pulls,
    comments: [],
  }));
}

export async function withConversation(
  github: Connection,
  progress: Progress,
  viewer: Viewer,
): Promise<Progress> {
  const comments = await listConversation(github, progress.submission.number, progress.pulls);
  return {
    ...progress,
    comments: viewer.isMaintainer ? await withTrueRights(github, comments) : comments,
  };
}
