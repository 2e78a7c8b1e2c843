import { type IssueReply, type Trigger, toIssue } from '../../core/state/thread.ts';
import { readApproveCommand } from '../../core/state/timeline.ts';
import { LABELS } from '../../core/submission.ts';
import type { Removal } from './github/client.ts';
/** What the Action reads of GitHub's event file. */
export interface Payload {
  action?: string;
  ref?: string;
  before?: string;
  after?: string;
  repository: { default_branch: string };
  sender: { login: string };
  issue?: IssueReply & { comments: number; pull_request?: unknown };
  changes?: { body?: { from: string | null } };
  label?: { name: string };
  comment?: { id: number; body: string; user: { type: string } | null };
}

export interface Push {
  previous: string;
  /** The commit that the default branch moved to. */
  pushed: string;
}

/** What woke the Action. It decides nothing. */
export type ActionEvent =
  | { kind: 'issue'; trigger: Trigger }
  /** The issue is no longer in this repository. */
  | { kind: 'removal'; number: number; how: Removal }
  /** All submissions are looked at. A run that someone has started by hand has no push. */
  | { kind: 'sweep'; push: Push | undefined }
  | { kind: 'ignored'; reason: string };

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
  if (name === 'workflow_dispatch') return { kind: 'sweep', push: undefined };
  if (name === 'push') {
    const { ref, before: previous = '', after: pushed = '' } = payload;
    return ref === `refs/heads/${payload.repository.default_branch}`
      ? { kind: 'sweep', push: { previous, pushed } }
      : { kind: 'ignored', reason: 'the push is not to the default branch' };
  }

  const { action = '', issue, comment, changes } = payload;
  if (!issue || issue.pull_request) return { kind: 'ignored', reason: 'this is not an issue' };
  if (name === 'issues' && (action === 'deleted' || action === 'transferred'))
    return { kind: 'removal', number: issue.number, how: action };
  if (!wakes(payload)) return { kind: 'ignored', reason: 'the event asks for nothing' };
  const trigger: Trigger = {
    id: comment ? String(comment.id) : `${action}-${issue.updated_at}`,
    action,
    login: payload.sender.login,
    isWriter: false,
    label: payload.label?.name.toLowerCase(),
    comment,
    issue: toIssue(issue),
    commentCount: issue.comments,
    bodyBeforeEdit: (!comment && changes?.body?.from) || undefined,
  };
  return { kind: 'issue', trigger };
}

export function isApproval({ comment, action, label }: Trigger): boolean {
  return comment !== undefined || (action === 'labeled' && label === LABELS.approved);
}
