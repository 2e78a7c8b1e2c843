import { canEdit, canPush, requireRight, requireScopeFor, type Caller } from './access.ts';
import type { Hub } from './hub.ts';
import { BODY_LIMIT, visibleIssues } from './issues.ts';
import { timestamp, type Comment, type Issue } from './records.ts';
import { checkLength, checkPresent, found, Refusal } from './refusal.ts';

function checkBody(body: string): void {
  checkPresent('IssueComment', 'body', body);
  checkLength('IssueComment', 'body', body, BODY_LIMIT);
}

/** A lock lets only people with write access through, and no workflow. */
function requireUnlocked({ account }: Caller, issue: Issue, what: string): void {
  if (issue.isLocked && !(canPush(account) && account.type === 'User'))
    throw new Refusal(403, `Unable to create ${what} because issue is locked.`);
}

export function addComment(hub: Hub, caller: Caller, issue: Issue, body: string): Comment {
  requireScopeFor(caller, issue);
  requireUnlocked(caller, issue, 'comment');
  checkBody(body);
  const now = timestamp();
  const comment = {
    id: hub.nextId('comment'),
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

function findComment(hub: Hub, id: number): { issue: Issue; comment: Comment } {
  const all = visibleIssues(hub).flatMap((issue) =>
    issue.comments.map((comment) => ({ issue, comment })),
  );
  return found(all.find((entry) => entry.comment.id === id));
}

/** A repeated reaction keeps the id of the first. */
export function addReaction(
  hub: Hub,
  caller: Caller,
  commentId: number,
  content: string,
): { id: number; isNew: boolean } {
  const { issue, comment } = findComment(hub, commentId);
  requireScopeFor(caller, issue);
  requireUnlocked(caller, issue, 'reaction');
  const reactions = (comment.reactions ??= []);
  const earlier = reactions.find(
    (reaction) => reaction.author === caller.account && reaction.content === content,
  );
  const id = earlier?.id ?? hub.nextId();
  if (!earlier) reactions.push({ id, author: caller.account, content });
  return { id, isNew: !earlier };
}

export function editComment(
  hub: Hub,
  caller: Caller,
  id: number,
  body: string,
): { issue: Issue; comment: Comment } {
  const { issue, comment } = findComment(hub, id);
  requireScopeFor(caller, issue);
  requireRight(canEdit(caller.account, comment));
  checkBody(body);
  const changes = { body: { from: comment.body } };
  comment.body = body;
  comment.updatedAt = issue.updatedAt = timestamp();
  hub.emit({ name: 'issue_comment', action: 'edited', caller, issue, comment, changes });
  return { issue, comment };
}
