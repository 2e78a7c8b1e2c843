/** @file Who may decide on a submission. GitHub and the Action check the rights themselves. */
import { ACTIONS_BOT } from '../../core/github.ts';
import { type Thread, withRights } from '../../core/state/thread.ts';
import { timelineOf } from '../../core/state/timeline.ts';
import type { Connection } from './connect.ts';

const rights = new Map<string, Promise<boolean | undefined>>();

/** Undefined if GitHub does not tell. */
function canWrite({ octokit, repo }: Connection, username: string): Promise<boolean | undefined> {
  return octokit.repos.getCollaboratorPermissionLevel({ ...repo, username }).then(
    ({ data }) => ['admin', 'write'].includes(data.permission),
    () => undefined,
  );
}

/** Decides which buttons are shown. An App's token may report its own rights in place of the user's, so the user's are asked for too. */
export async function isMaintainer(github: Connection, login: string): Promise<boolean> {
  const { permissions } = (await github.octokit.repos.get(github.repo)).data;
  return permissions?.push === true || (await canWrite(github, login)) === true;
}

/** GitHub tells people's rights to a maintainer alone. */
export async function withTrueRights<T extends Thread>(github: Connection, thread: T): Promise<T> {
  const logins = new Set(timelineOf(thread).map(({ login }) => login));
  const known = new Map<string, boolean | undefined>();
  for (const login of [...logins].filter((name) => name && name !== ACTIONS_BOT.login)) {
    const asked = rights.get(login) ?? canWrite(github, login);
    rights.set(login, asked);
    known.set(login, await asked);
  }
  return withRights(thread, (login) => known.get(login));
}
