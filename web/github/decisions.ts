/** @file What a maintainer decides on the site. Each is an ordinary comment or label, so the Action still checks it. */

import { CHANGES_REQUESTED } from '../../core/state/timeline.ts';
import { LABELS } from '../../core/submission.ts';
import { isFromAction, type Comment } from './comments.ts';
import type { Connection } from './connect.ts';
import { closeSubmission } from './submission-issues.ts';

/** Posts a comment, unless an earlier attempt has. */
export type Post = (body: string) => Promise<void>;

const rights = new Map<string, Promise<boolean | undefined>>();

/** Undefined if GitHub does not tell. */
function canWrite({ octokit, repo }: Connection, username: string): Promise<boolean | undefined> {
  return octokit.repos.getCollaboratorPermissionLevel({ ...repo, username }).then(
    ({ data }) => ['admin', 'write'].includes(data.permission),
    () => undefined,
  );
}

/**
 * Only decides which buttons are shown. GitHub and the Action check the rights themselves. An App's
 * token may report its own rights in place of the user's, so the user's are asked for too.
 */
export async function isMaintainer(github: Connection, login: string): Promise<boolean> {
  const { permissions } = (await github.octokit.repos.get(github.repo)).data;
  return permissions?.push === true || (await canWrite(github, login)) === true;
}

/** A member or a collaborator may only read or triage. GitHub tells that to a maintainer alone. */
export function withTrueRights(
  github: Connection,
  comments: readonly Comment[],
): Promise<Comment[]> {
  return Promise.all(
    comments.map(async (comment) => {
      if (isFromAction(comment)) return comment;
      const asked = rights.get(comment.author) ?? canWrite(github, comment.author);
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
