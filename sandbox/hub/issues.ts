import { canPush, requireRight, requireScope, type Caller } from './access.ts';
import type { Hub } from './hub.ts';
import { labelsNamed } from './labels.ts';
import { isPull, type Issue, type Label, type StateReason, timestamp } from './records.ts';
import { checkLength, checkPresent, found, Refusal } from './refusal.ts';

export const BODY_LIMIT = 65_536;

export interface NewIssue {
  title: string;
  body?: string | null;
  labels?: string[];
}

export function requireIssuesEnabled(hub: Hub): void {
  if (!hub.settings.issuesEnabled) throw new Refusal(410, 'Issues are disabled for this repo');
}

export function getIssue(hub: Hub, number: string | number): Issue {
  const issue = found(hub.issues[Number(number) - 1]);
  if (!isPull(issue)) requireIssuesEnabled(hub);
  if (issue.removed === 'deleted') throw new Refusal(410, 'This issue was deleted');
  if (issue.removed) throw new Refusal(301, 'Moved Permanently');
  return issue;
}

export function visibleIssues(hub: Hub): Issue[] {
  return hub.issues.filter(
    (issue) => (hub.settings.issuesEnabled && !issue.removed) || isPull(issue),
  );
}

export function checkTitle(title: string): void {
  checkPresent('Issue', 'title', title);
  checkLength('Issue', 'title', title, 256);
}

/** The record for the next number, which issues and pull requests share. It is not yet stored. */
export function draftIssue(hub: Hub, caller: Caller, { title, body }: NewIssue): Issue {
  checkTitle(title);
  checkLength('Issue', 'body', body ?? '', BODY_LIMIT);
  return {
    id: hub.nextId(),
    number: hub.issues.length + 1,
    author: caller.account,
    title,
    body: body || null,
    labels: [],
    comments: [],
    events: [],
    createdAt: timestamp(),
    updatedAt: timestamp(),
    stateReason: null,
  };
}

/** `pageLabels` come from the new-issue page, where a template labels anyone's issue. */
export function createIssue(
  hub: Hub,
  caller: Caller,
  fields: NewIssue,
  pageLabels: Label[] = [],
): Issue {
  requireIssuesEnabled(hub);
  requireScope(caller, 'issues');
  const issue = draftIssue(hub, caller, fields);
  const asked = canPush(caller.account) ? labelsNamed(hub, caller, fields.labels ?? []) : [];
  issue.labels = [...new Set([...pageLabels, ...asked])];
  hub.issues.push(issue);
  hub.announce(caller, issue, { action: 'opened' });
  for (const label of issue.labels) hub.announce(caller, issue, { action: 'labeled', label });
  return issue;
}

export function closeIssue(
  hub: Hub,
  caller: Caller,
  issue: Issue,
  reason: StateReason = 'completed',
): void {
  issue.closed = { at: timestamp(), by: caller.account };
  issue.stateReason = isPull(issue) ? null : reason;
  hub.announce(caller, issue, { action: 'closed' });
}

export function removeIssue(
  hub: Hub,
  caller: Caller,
  issue: Issue,
  how: 'deleted' | 'transferred',
): void {
  requireRight(canPush(caller.account));
  issue.removed = how;
  hub.announce(caller, issue, { action: how });
}
