import { readApproveCommand } from '../../core/state/timeline.ts';
import { LABELS } from '../../core/submission.ts';
import type { IssueActivity } from './github/client.ts';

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
    state: string;
    comments: number;
    labels?: { name: string }[];
    pull_request?: unknown;
  };
  changes?: { body?: { from: string | null } };
  label?: { name: string };
  comment?: { id: number; body: string; user: { type: string } | null };
}

/** What woke the Action. It decides nothing, but tells how the issue was at that moment. */
export interface IssueEvent {
  kind: 'issue';
  number: number;
  /** Stays the same when a run is repeated, and differs when someone triggers a new one. */
  eventId: string;
  /** Undefined for a run that a push started. */
  seen?: { at: string; body: string; isOpen: boolean; labels: string[]; comments: number };
  bodyBeforeEdit?: string;
  /** What the sender did, as the issue's events or comments should list it. */
  activity?: Omit<IssueActivity, 'id'>;
  comment?: { id: number; body: string };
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

const WAKING_LABELS: string[] = [LABELS.approved, LABELS.changesRequested];

function wakes({ action = '', comment, label }: Payload): boolean {
  if (comment)
    return (
      action === 'created' &&
      comment.user?.type !== 'Bot' &&
      readApproveCommand(comment.body) !== undefined
    );
  if (label) return WAKING_LABELS.includes(label.name.toLowerCase());
  return ['opened', 'edited', 'reopened', 'closed'].includes(action);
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
  if (!wakes(payload)) return { kind: 'ignored', reason: 'the event asks for nothing' };
  const at = issue.updated_at;
  return {
    kind: 'issue',
    number: issue.number,
    eventId: comment ? String(comment.id) : `${action}-${at}`,
    seen: {
      at,
      body: issue.body ?? '',
      isOpen: issue.state === 'open',
      labels: issue.labels?.map((label) => label.name.toLowerCase()) ?? [],
      comments: issue.comments,
    },
    bodyBeforeEdit: (!comment && changes?.body?.from) || undefined,
    activity: {
      at,
      login: payload.sender.login,
      event: action ?? '',
      label: payload.label?.name.toLowerCase(),
    },
    comment,
  };
}
