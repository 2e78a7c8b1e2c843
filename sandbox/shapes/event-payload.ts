import { type Commit, isAncestor, readCommit, readCommits } from '../git/read-objects.ts';
import { NO_SHA } from '../git/write-objects.ts';
import type { HubEvent } from '../hub/events.ts';
import type { Hub } from '../hub/hub.ts';
import { commentJson, issueJson, labelJson } from './issue.ts';
import { pullJson } from './pull.ts';
import { repositoryJson } from './repository.ts';
import { userJson } from './user.ts';

/** The event as a webhook delivers it. */
export function eventPayload(hub: Hub, event: HubEvent): object {
  return {
    action: event.action,
    ...detailsOf(hub, event),
    repository: repositoryJson(hub),
    sender: userJson(hub, event.caller.account),
  };
}

function detailsOf(hub: Hub, event: HubEvent): object {
  if (event.name === 'push') return pushDetails(hub, event);
  if (event.name === 'workflow_dispatch')
    return {
      ref: `refs/heads/${event.branch}`,
      workflow: `.github/workflows/${event.workflow}`,
      inputs: null,
    };
  const { issue, changes } = event;
  if (event.name === 'issue_comment') {
    return {
      issue: issueJson(hub, issue),
      comment: commentJson(hub, issue, event.comment),
      changes,
    };
  }
  const label = event.label && labelJson(hub, event.label);
  if (event.name === 'issues') return { issue: issueJson(hub, issue), label, changes };
  const { before, after } = event;
  return {
    number: issue.number,
    pull_request: pullJson(hub, event.issue),
    label,
    changes,
    before,
    after,
  };
}

function pushDetails(
  hub: Hub,
  { branch, before, after, caller }: HubEvent & { name: 'push' },
): object {
  const created = before === NO_SHA;
  const pushed = ({ sha, tree, message, author, committer }: Commit): object => ({
    id: sha,
    tree_id: tree,
    message,
    timestamp: committer.date,
    url: `${hub.repoUrl}/commit/${sha}`,
    author,
    committer,
  });
  return {
    ref: `refs/heads/${branch}`,
    before,
    after,
    created,
    deleted: false,
    forced: !created && !isAncestor(hub.git, before, after),
    commits: created ? [] : readCommits(hub.git, ['--reverse', `${before}..${after}`]).map(pushed),
    head_commit: pushed(readCommit(hub.git, after)),
    pusher: { name: caller.account.login },
  };
}
