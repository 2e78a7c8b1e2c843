import { type Caller, canEdit, requireRight, requireScopeFor } from './access.ts';
import type { Hub } from './hub.ts';
import { BODY_LIMIT, visibleIssues } from './issues.ts';
import { type Comment, type Issue, timestamp } from './records.ts';
import { checkLength, checkPresent, found } from './refusal.ts';

function checkBody(body: string): void {
  checkPresent('IssueComment', 'body', body);
  checkLength('IssueComment', 'body', body, BODY_LIMIT);
}

export function addComment(hub: Hub, caller: Caller, issue: Issue, body: string): Comment {
  requireScopeFor(caller, issue);
  checkBody(body);
  const now = timestamp();
  const comment = {
    id: hub.nextId(),
    author: caller.account,
    body,
    createdAt: now,
    updatedAt: now,
  };
  issue.comments.push(comment);
  issue.updatedAt = now;
  hub.emit({ name: 'issue_comment', action: 'created', caller, issue, comment });
  return comment;
}

export function editComment(
  hub: Hub,
  caller: Caller,
  id: number,
  body: string,
): { issue: Issue; comment: Comment } {
  const all = visibleIssues(hub).flatMap((issue) =>
    issue.comments.map((comment) => ({ issue, comment })),
  );
  const { issue, comment } = found(all.find((entry) => entry.comment.id === id));
  requireScopeFor(caller, issue);
  requireRight(canEdit(caller.account, comment));
  checkBody(body);
  const changes = { body: { from: comment.body } };
  comment.body = body;
  comment.updatedAt = issue.updatedAt = timestamp();
  hub.emit({ name: 'issue_comment', action: 'edited', caller, issue, comment, changes });
  return { issue, comment };
}
