import {
  canEditIssue,
  canPush,
  canTriage,
  requireRight,
  requireScopeFor,
  type Caller,
} from './access.ts';
import type { Changes } from './events.ts';
import type { Hub } from './hub.ts';
import { checkTitle, closeIssue } from './issues.ts';
import { labelsNamed, replaceLabels } from './labels.ts';
import { reopenedEnds } from './pulls.ts';
import { isPull, stateOf, type Issue, type StateReason } from './records.ts';

const EDIT_LIMIT_BYTES = 256 * 1024;

export interface IssueUpdate {
  title?: string;
  body?: string | null;
  state?: 'open' | 'closed';
  state_reason?: StateReason | null;
  labels?: string[];
}

export function updateIssue(hub: Hub, caller: Caller, issue: Issue, update: IssueUpdate): void {
  const { account } = caller;
  const { title, body, state = stateOf(issue), labels } = update;
  const closing = state === 'closed' && !issue.closed;
  const reopening = state === 'open' && issue.closed;

  // Everything is checked before anything changes, so that a refusal leaves no trace.
  requireScopeFor(caller, issue);
  requireRight(issue.author === account || canTriage(account));
  if (title !== undefined || body !== undefined) requireRight(canEditIssue(account, issue));
  if (title !== undefined) checkTitle(title);
  // An author cannot overrule the collaborator who closed their issue.
  if (reopening) requireRight(reopening.by === account || canTriage(account));
  const ends = reopening && isPull(issue) ? reopenedEnds(hub, issue) : undefined;
  const newLabels = labels && canPush(account) ? labelsNamed(hub, caller, labels) : issue.labels;

  const changes = editText(issue, update);
  if (changes.title ?? changes.body) hub.announce(caller, issue, { action: 'edited', changes });
  replaceLabels(hub, caller, issue, newLabels);
  if (closing) closeIssue(hub, caller, issue, update.state_reason ?? undefined);
  if (reopening) {
    issue.closed = undefined;
    if (issue.pull) Object.assign(issue.pull, ends);
    else issue.stateReason = 'reopened';
    hub.announce(caller, issue, { action: 'reopened' });
  }
}

function editText(issue: Issue, { title = issue.title, body = issue.body }: IssueUpdate): Changes {
  const changes: Changes = {};
  if (title !== issue.title) {
    changes.title = { from: issue.title };
    issue.title = title;
  }
  const newBody = body || null;
  // GitHub answers a larger edit with 200 and keeps the old body.
  if (newBody !== issue.body && Buffer.byteLength(newBody ?? '') <= EDIT_LIMIT_BYTES) {
    changes.body = { from: issue.body ?? '' };
    issue.body = newBody;
  }
  return changes;
}
