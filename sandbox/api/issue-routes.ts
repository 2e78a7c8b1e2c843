import { Hono } from 'hono';
import { addComment, addReaction, editComment } from '../hub/comments.ts';
import type { Hub } from '../hub/hub.ts';
import { createIssue, getIssue, visibleIssues, type NewIssue } from '../hub/issues.ts';
import { findLabel } from '../hub/labels.ts';
import { timestamp } from '../hub/records.ts';
import { updateIssue, type IssueUpdate } from '../hub/update-issue.ts';
import { commentJson, eventJson, issueJson } from '../shapes/issue.ts';
import { nodeId, userJson } from '../shapes/user.ts';
import { signedIn, type ApiEnv } from './context.ts';
import { LABEL_LIST, labelNames, type WithLabels } from './label-routes.ts';
import { byStateInOrder, changedSince, pageOf } from './listing.ts';
import { bodyReader, objectOf, STRING } from './request-body.ts';

const readNewIssue = bodyReader<WithLabels<NewIssue>>(
  objectOf({ title: STRING }, { body: STRING, labels: LABEL_LIST }),
);
const readUpdate = bodyReader<WithLabels<IssueUpdate>>(
  objectOf(
    {},
    {
      title: STRING,
      body: { type: ['string', 'null'] },
      state: { enum: ['open', 'closed'] },
      state_reason: { enum: ['completed', 'not_planned', 'duplicate', 'reopened', null] },
      labels: LABEL_LIST,
    },
  ),
);
const readComment = bodyReader<{ body: string }>(objectOf({ body: STRING }));

const readReaction = bodyReader<{ content: string }>(objectOf({ content: STRING }));

export function issueRoutes(hub: Hub): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get('/issues', (c) => {
      const { creator, labels = '' } = c.req.query();
      const wanted = labels.split(',').filter(Boolean);
      const issues = byStateInOrder(c, changedSince(c, visibleIssues(hub)))
        .filter((issue) => !creator || issue.author.login === creator.toLowerCase())
        .filter((issue) => wanted.every((name) => findLabel(issue.labels, name.trim())));
      return c.json(pageOf(c, issues).map((issue) => issueJson(hub, issue)));
    })
    .post('/issues', (c) => {
      const issue = createIssue(hub, signedIn(c), labelNames(readNewIssue(c)));
      return c.json(issueJson(hub, issue), 201);
    })
    .get('/issues/comments', (c) => {
      const all = visibleIssues(hub)
        .flatMap((issue) => changedSince(c, issue.comments).map((comment) => ({ issue, comment })))
        .sort((a, b) => a.comment.id - b.comment.id);
      return c.json(pageOf(c, all).map(({ issue, comment }) => commentJson(hub, issue, comment)));
    })
    .get('/issues/:number', (c) => c.json(issueJson(hub, getIssue(hub, c.req.param('number')))))
    .patch('/issues/:number', (c) => {
      const issue = getIssue(hub, c.req.param('number'));
      updateIssue(hub, signedIn(c), issue, labelNames(readUpdate(c)));
      return c.json(issueJson(hub, issue));
    })
    .get('/issues/:number/events', (c) => {
      const { events } = getIssue(hub, c.req.param('number'));
      return c.json(pageOf(c, events).map((event) => eventJson(hub, event)));
    })
    .get('/issues/:number/comments', (c) => {
      const issue = getIssue(hub, c.req.param('number'));
      const comments = pageOf(c, changedSince(c, issue.comments));
      return c.json(comments.map((comment) => commentJson(hub, issue, comment)));
    })
    .post('/issues/:number/comments', (c) => {
      const issue = getIssue(hub, c.req.param('number'));
      const comment = addComment(hub, signedIn(c), issue, readComment(c).body);
      return c.json(commentJson(hub, issue, comment), 201);
    })
    .post('/issues/comments/:id/reactions', (c) => {
      const [caller, { content }] = [signedIn(c), readReaction(c)];
      const { id, isNew } = addReaction(hub, caller, Number(c.req.param('id')), content);
      const user = userJson(hub, caller.account);
      return c.json(
        { id, node_id: nodeId('Reaction', id), user, content, created_at: timestamp() },
        isNew ? 201 : 200,
      );
    })
    .patch('/issues/comments/:id', (c) => {
      const { issue, comment } = editComment(
        hub,
        signedIn(c),
        Number(c.req.param('id')),
        readComment(c).body,
      );
      return c.json(commentJson(hub, issue, comment));
    });
}
