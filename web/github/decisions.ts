import { LABELS } from '../../core/submission.ts';
import { postComment } from './comments.ts';
import type { Connection } from './connect.ts';
import { closeSubmission } from './submission-issues.ts';

/**
 * @file What a maintainer decides on the site. Each is an ordinary comment or label, so the Action
 * still checks it. The step that is safe to repeat comes first, so that a retry posts one comment.
 */

/** Only decides which buttons are shown. GitHub and the Action check the rights themselves. */
export async function isMaintainer({ octokit, repo }: Connection): Promise<boolean> {
  return (await octokit.repos.get(repo)).data.permissions?.push === true;
}

export function approveDigest(
  github: Connection,
  number: number,
  digest: string,
  remark: string,
): Promise<void> {
  return postComment(github, number, `/approve ${digest}\n\n${remark}`.trimEnd());
}

export async function requestChanges(
  github: Connection,
  number: number,
  request: string,
): Promise<void> {
  const labels = [LABELS.changesRequested];
  await github.octokit.issues.addLabels({ ...github.repo, issue_number: number, labels });
  await postComment(github, number, `**Changes requested.**\n\n${request}`);
}

export async function decline(github: Connection, number: number, reason: string): Promise<void> {
  await closeSubmission(github, number);
  await postComment(github, number, `**Declined.**\n\n${reason}`);
}
