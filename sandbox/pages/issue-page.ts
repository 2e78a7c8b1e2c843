import { Hono } from 'hono';
import { html } from 'hono/html';
import { canEditIssue, canPush, canTriage, requireRight } from '../hub/access.ts';
import { addComment } from '../hub/comments.ts';
import { getIssue, removeIssue } from '../hub/issues.ts';
import { addLabels, findLabel, removeLabel } from '../hub/labels.ts';
import type { Issue } from '../hub/records.ts';
import { updateIssue } from '../hub/update-issue.ts';
import { MAINTAINER, type Account } from '../identity.ts';
import { field, REPO_PATH, type Html, type PageContext, type PageEnv } from './context.ts';
import { conversation } from './conversation.ts';
import { page } from './layout.ts';
import { issuePath, runList, textArea } from './components.ts';

const APPROVED = 'approved';

function approval(issue: Issue, account: Account): Html {
  if (findLabel(issue.labels, APPROVED))
    return html`<form method="post" action="${issuePath(issue)}/unapprove">
      <p>This issue has the <code>${APPROVED}</code> label.</p>
      ${canTriage(account) && html`<button>Remove the label</button>`}
    </form>`;
  if (!canTriage(account)) {
    return html`<p>
      ${account.login} may not label issues. To approve this one, switch to
      <strong>${MAINTAINER.login}</strong> at the top of the page.
    </p>`;
  }
  return html`<form method="post" action="${issuePath(issue)}/approve">
    <button class="primary">Add the approved label</button>
  </form>`;
}

function editForm(issue: Issue): Html {
  return html`<details class="card">
    <summary>Edit the issue</summary>
    <form method="post" action="${issuePath(issue)}/edit">
      ${textArea('body', 'Body', 16, issue.body ?? '')}
      <button>Save changes</button>
    </form>
  </details>`;
}

function stateButton(issue: Issue): Html {
  const [step, text] = issue.closed
    ? ['reopen', 'Reopen issue']
    : ['close', 'Close as not planned'];
  return html`<form method="post" action="${issuePath(issue)}/${step}">
    <button>${text}</button>
  </form>`;
}

function issueView(c: PageContext, issue: Issue): Html {
  const { account } = c.var.viewer;
  return html`${conversation(c, issue)}
    <h2>Take part</h2>
    ${!issue.closed && html`<div class="card">${approval(issue, account)}</div>`}
    <form class="card" method="post" action="${issuePath(issue)}/comments">
      ${textArea('comment', 'Comment', 4)}
      <button>Add comment</button>
    </form>
    ${canEditIssue(account, issue) && editForm(issue)}
    ${(issue.author === account || canTriage(account)) && stateButton(issue)}
    ${runList(c.var.runner.runs.filter((run) => run.number === issue.number))}`;
}

function onIssue(act: (c: PageContext, issue: Issue) => unknown): (c: PageContext) => Response {
  return (c) => {
    const issue = getIssue(c.var.hub, c.req.param('number') ?? '');
    act(c, issue);
    return c.redirect(issuePath(issue), 303);
  };
}

export const issuePage = new Hono<PageEnv>()
  .get('/', (c) => {
    const issue = getIssue(c.var.hub, c.req.param('number') ?? '');
    return issue.pull ? c.redirect(issuePath(issue)) : page(c, issue.title, issueView(c, issue));
  })
  .post(
    '/comments',
    onIssue((c, issue) => addComment(c.var.hub, c.var.viewer, issue, field(c, 'body'))),
  )
  .post(
    '/approve',
    onIssue((c, issue) => addLabels(c.var.hub, c.var.viewer, issue, [APPROVED])),
  )
  .post(
    '/unapprove',
    onIssue((c, issue) => removeLabel(c.var.hub, c.var.viewer, issue, APPROVED)),
  )
  .post('/remove/:how{deleted|transferred}', (c) => {
    const how = c.req.param('how') === 'deleted' ? 'deleted' : 'transferred';
    removeIssue(c.var.hub, c.var.viewer, getIssue(c.var.hub, c.req.param('number') ?? ''), how);
    return c.redirect(REPO_PATH, 303);
  })
  .post(
    '/:how{lock|unlock}',
    onIssue((c, issue) => {
      requireRight(canPush(c.var.viewer.account));
      issue.isLocked = c.req.param('how') === 'lock';
    }),
  )
  .post(
    '/edit',
    onIssue((c, issue) => updateIssue(c.var.hub, c.var.viewer, issue, { body: field(c, 'body') })),
  )
  .post(
    '/close',
    onIssue((c, issue) =>
      updateIssue(c.var.hub, c.var.viewer, issue, { state: 'closed', state_reason: 'not_planned' }),
    ),
  )
  .post(
    '/reopen',
    onIssue((c, issue) => updateIssue(c.var.hub, c.var.viewer, issue, { state: 'open' })),
  );
