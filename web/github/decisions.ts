/** @file What a maintainer decides on the site. Each is an ordinary comment or label, so the Action still checks it. */

import { CHANGES_REQUESTED } from '../../core/state/timeline.ts';
import { LABELS } from '../../core/submission.ts';
import { isFromAction, type Comment } from './comments.ts';
import type { Connection } from './connect.ts';
import { closeSubmission } from './submission-issues.ts';

/** Posts a comment, unless an earlier attempt has. */
export type Post = (body: string) => Promise<void>;

/** Only decides which buttons are shown. GitHub and the Action check the rights themselves. */
export async function isMaintainer({ octokit, repo }: Connection): Promise<boolean> {
  return (await octokit.repos.get(repo)).data.permissions?.push === true;
}

const rights = new Map<string, Promise<boolean | undefined>>();

/** A member or a collaborator may only read or triage. GitHub tells that to a maintainer alone. */
export function withTrueRights(
  { octokit, repo }: Connection,
  comments: readonly Comment[],
): Promise<Comment[]> {
  return Promise.all(
    comments.map(async (comment) => {
      if (isFromAction(comment)) return comment;
      const asked =
        rights.get(comment.author) ??
        octokit.repos.getCollaboratorPermissionLevel({ ...repo, username: comment.author }).then(
          ({ data }) => ['admin', 'write'].includes(data.permission),
          () => undefined,
        );
      rights.set(comment.author, asked);
      return { ...comment, isWriter: (await asked) ?? comment.isWriter };
    }),
  );
}

/** The label comes first, because it is what ends an approval. */
export async function requestChanges(
  github: Connection,
  number: number,
  request: string,
  post: Post,
): Promise<void> {
  const labels = [LABELS.changesRequested];
  await github.octokit.issues.addLabels({ ...github.repo, issue_number: number, labels });
  await post(`${CHANGES_REQUESTED}\n\n${request}`);
}

/** The reason comes first, because a closed submission no longer offers Decline. */
export async function decline(
  github: Connection,
  number: number,
  reason: string,
  post: Post,
): Promise<void> {
  await post(`**Declined.**\n\n${reason}`);
  await closeSubmission(github, number);
}
