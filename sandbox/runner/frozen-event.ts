import { readRef } from '../git/read-objects.ts';
import { writeCommit } from '../git/write-objects.ts';
import type { HubEvent } from '../hub/events.ts';
import type { Hub } from '../hub/hub.ts';
import { GITHUB_COMMITTER, mergedTree } from '../hub/merge-pull.ts';
import { DEFAULT_BRANCH, OWNER, REPOSITORY } from '../identity.ts';
import { eventPayload } from '../shapes/event-payload.ts';

export interface Revision {
  ref: string;
  sha: string;
}

/** The `github` context. Apart from `event`, each entry is also a `GITHUB_*` variable. */
export type GithubContext = Revision & { event: object; event_name: string } & Record<
    string,
    string | object
  >;

/** The commit that an event's workflows come from and run on. A conflicting pull request has none. */
export function revisionOf(hub: Hub, event: HubEvent): Revision | undefined {
  if (event.name === 'push') return { ref: `refs/heads/${event.branch}`, sha: event.after };
  if (event.name !== 'pull_request') {
    const ref = `refs/heads/${event.name === 'workflow_dispatch' ? event.branch : DEFAULT_BRANCH}`;
    const sha = readRef(hub.git, ref);
    return sha ? { ref, sha } : undefined;
  }
  const { head, base, merged } = event.issue.pull;
  if (merged) return { ref: `refs/heads/${base.branch}`, sha: merged.sha };
  const tree = mergedTree(hub, event.issue);
  if (!tree) return undefined;
  const message = `Merge ${head.sha} into ${base.sha}`;
  const sha = writeCommit(hub.git, {
    tree,
    parents: [base.sha, head.sha],
    message,
    author: GITHUB_COMMITTER,
  });
  return { ref: `refs/pull/${event.issue.number}/merge`, sha };
}

/** Everything a run learns about its event, as it stands now. A rerun gets the same again. */
export function freezeEvent(hub: Hub, event: HubEvent, revision: Revision): GithubContext {
  const pull = event.name === 'pull_request' ? event.issue.pull : undefined;
  return {
    ...revision,
    event: eventPayload(hub, event),
    event_name: event.name,
    actor: event.caller.account.login,
    ref_name: revision.ref.replace(/^refs\/\w+\//, ''),
    base_ref: pull?.base.branch ?? '',
    head_ref: pull?.head.branch ?? '',
    repository: REPOSITORY,
    repository_owner: OWNER,
    server_url: hub.url,
    api_url: hub.apiUrl,
  };
}
