import type { Hub } from '../hub/hub.ts';
import { type Comment, type Issue, type Label, stateOf } from '../hub/records.ts';
import { authorAssociation, nodeId, urlFields, userJson } from './user.ts';

export function issuePageUrl(hub: Hub, issue: Issue): string {
  return `${hub.repoUrl}/${issue.pull ? 'pull' : 'issues'}/${issue.number}`;
}

export function issueApiUrl(hub: Hub, issue: Issue): string {
  return `${hub.repoApiUrl}/issues/${issue.number}`;
}

export function labelJson(hub: Hub, label: Label): object {
  return {
    ...label,
    node_id: nodeId('Label', label.id),
    url: `${hub.repoApiUrl}/labels/${encodeURIComponent(label.name)}`,
    default: false,
    archived_at: null,
    archived_by: null,
  };
}

/** The fields that an issue and a pull request have in common. */
export function conversationJson(hub: Hub, issue: Issue): object {
  return {
    id: issue.id,
    node_id: nodeId('Issue', issue.id),
    number: issue.number,
    title: issue.title,
    body: issue.body,
    state: stateOf(issue),
    user: userJson(hub, issue.author),
    author_association: authorAssociation(issue.author),
    labels: issue.labels.map((label) => labelJson(hub, label)),
    html_url: issuePageUrl(hub, issue),
    comments_url: `${issueApiUrl(hub, issue)}/comments`,
    created_at: issue.createdAt,
    updated_at: issue.updatedAt,
    closed_at: issue.closed?.at ?? null,
    locked: issue.isLocked ?? false,
    assignee: null,
    assignees: [],
    milestone: null,
  };
}

export function pullUrls(hub: Hub, issue: Issue): { url: string } {
  return {
    url: `${hub.repoApiUrl}/pulls/${issue.number}`,
    ...urlFields(issuePageUrl(hub, issue), { html: '', diff: '.diff', patch: '.patch' }),
  };
}

export function issueJson(hub: Hub, issue: Issue): object {
  const url = issueApiUrl(hub, issue);
  return {
    ...conversationJson(hub, issue),
    url,
    repository_url: hub.repoApiUrl,
    ...urlFields(url, { labels: '/labels{/name}', events: '/events' }),
    state_reason: issue.stateReason,
    closed_by: issue.closed ? userJson(hub, issue.closed.by) : null,
    comments: issue.comments.length,
    ...(issue.pull && {
      pull_request: { ...pullUrls(hub, issue), merged_at: issue.pull.merged?.at ?? null },
    }),
  };
}

export function commentJson(hub: Hub, issue: Issue, comment: Comment): object {
  return {
    id: comment.id,
    node_id: nodeId('IssueComment', comment.id),
    url: `${hub.repoApiUrl}/issues/comments/${comment.id}`,
    html_url: `${issuePageUrl(hub, issue)}#issuecomment-${comment.id}`,
    issue_url: issueApiUrl(hub, issue),
    body: comment.body,
    user: userJson(hub, comment.author),
    author_association: authorAssociation(comment.author),
    created_at: comment.createdAt,
    updated_at: comment.updatedAt,
  };
}

export function eventJson(
  hub: Hub,
  { id, event, actor, at, label, commit }: Issue['events'][number],
): object {
  return {
    id,
    node_id: nodeId('IssueEvent', id),
    url: `${hub.repoApiUrl}/issues/events/${id}`,
    actor: userJson(hub, actor),
    event,
    commit_id: commit ?? null,
    commit_url: commit ? `${hub.repoApiUrl}/commits/${commit}` : null,
    created_at: at,
    performed_via_github_app: null,
    ...(label && { label: { name: label.name, color: label.color } }),
  };
}
