import { LABELS } from '../../core/submission.ts';

/** What the Action reads of GitHub's event file. */
export interface Payload {
  action?: string;
  ref?: string;
  before?: string;
  after?: string;
  repository: { default_branch: string };
  sender: { login: string };
  issue?: {
    number: number;
    body: string | null;
    updated_at: string;
    labels?: { name: string }[];
    pull_request?: unknown;
  };
  changes?: { body?: { from: string | null } };
  label?: { name: string };
  comment?: { id: number; body: string; user: { type: string } | null };
}

export interface ApprovalRequest {
  kind: 'approve';
  /** Undefined for an approval by label. */
  commentId: number | undefined;
  sender: string;
  /** Whatever followed `/approve`. */
  pinned: string | undefined;
}

export interface IssueEvent {
  kind: 'issue';
  number: number;
  /** As it was when the event happened. */
  body: string;
  bodyBeforeEdit: string;
  /** Stays the same when a run is repeated, and differs when someone triggers a new one. */
  eventId: string;
  /** In lower case, and also as they were then. */
  labels: string[];
  request: { kind: 'review' } | { kind: 'withdraw' } | { kind: 'take-back' } | ApprovalRequest;
}

/** The issue is no longer in this repository. */
export interface RemovalEvent {
  kind: 'removal';
  number: number;
  how: 'deleted' | 'transferred';
}

export interface PushEvent {
  kind: 'push';
  /** The commit that the default branch moved to. */
  pushed: string;
  previous: string;
}

export type ActionEvent =
  IssueEvent | RemovalEvent | PushEvent | { kind: 'ignored'; reason: string };

function commentRequest({ action, comment, sender }: Payload): ApprovalRequest | undefined {
  if (action !== 'created' || !comment || comment.user?.type === 'Bot') return undefined;
  const [firstLine = ''] = comment.body.split(/[\r\n]/, 1);
  const [command, ...rest] = firstLine.trimEnd().split(/[ \t]+/);
  if (command !== '/approve') return undefined;
  // Any text after the command counts as the digest, so that a mistyped digest is refused.
  const pinned = rest.length > 0 ? rest.join(' ').replaceAll('`', '').toLowerCase() : undefined;
  return { kind: 'approve', commentId: comment.id, sender: sender.login, pinned };
}

function issueRequest({ action, label, sender }: Payload): IssueEvent['request'] | undefined {
  if (action === 'opened' || action === 'edited' || action === 'reopened')
    return { kind: 'review' };
  if (action === 'closed') return { kind: 'withdraw' };
  if (label?.name.toLowerCase() !== LABELS.approved) return undefined;
  if (action === 'unlabeled') return { kind: 'take-back' };
  if (action !== 'labeled') return undefined;
  return { kind: 'approve', commentId: undefined, sender: sender.login, pinned: undefined };
}

export function readEvent(name: string, payload: Payload): ActionEvent {
  if (name === 'push') {
    return payload.ref === `refs/heads/${payload.repository.default_branch}`
      ? { kind: 'push', pushed: payload.after ?? '', previous: payload.before ?? '' }
      : { kind: 'ignored', reason: 'the push is not to the default branch' };
  }
  const { action, issue, comment, changes } = payload;
  if (!issue || issue.pull_request) return { kind: 'ignored', reason: 'this is not an issue' };
  if (name === 'issues' && (action === 'deleted' || action === 'transferred'))
    return { kind: 'removal', number: issue.number, how: action };
  const request = name === 'issue_comment' ? commentRequest(payload) : issueRequest(payload);
  if (!request) return { kind: 'ignored', reason: 'the event asks for nothing' };
  return {
    kind: 'issue',
    number: issue.number,
    body: issue.body ?? '',
    bodyBeforeEdit: changes?.body?.from ?? '',
    eventId: comment ? String(comment.id) : `${action}-${issue.updated_at}`,
    labels: issue.labels?.map((label) => label.name.toLowerCase()) ?? [],
    request,
  };
}
