import { Hono } from 'hono';
import { html } from 'hono/html';
import { readChanges } from '../git/read-changes.ts';
import { canPush, requireRight } from '../hub/access.ts';
import { mergedTree, mergePull } from '../hub/merge-pull.ts';
import { addReview, getPull } from '../hub/pulls.ts';
import type { Pull, Review } from '../hub/records.ts';
import { MAINTAINER } from '../identity.ts';
import { field, type Html, type PageContext, type PageEnv, REPO_PATH } from './context.ts';
import { conversation, post } from './conversation.ts';
import { page } from './layout.ts';
import { cardList, fileDiffs, issuePath, runPath, statusChip, textArea } from './components.ts';

const DECISIONS: Record<Review['state'], string> = {
  APPROVED: 'approved these changes',
  CHANGES_REQUESTED: 'requested changes',
  COMMENTED: 'reviewed',
};

function checks(c: PageContext, pull: Pull): Html {
  const { runner, viewer } = c.var;
  if (runner.awaitsApproval(pull)) {
    return html`<form class="card" method="post" action="${issuePath(pull)}/run-workflows">
      <p>A workflow made these commits, so their checks wait for a maintainer.</p>
      ${canPush(viewer.account) && html`<button>Approve workflows to run</button>`}
    </form>`;
  }
  const items = runner
    .checksOn(pull.pull.head.sha)
    .map(
      ({ status, runId, name }) =>
        html`${statusChip(status)} <a href="${runPath(runId)}">${name}</a>`,
    );
  return cardList(items, 'No checks have run on the latest commit.');
}

function mergeBox(c: PageContext, pull: Pull): Html {
  const { hub, viewer } = c.var;
  const { head, base, merged } = pull.pull;
  if (merged) {
    return html`<p>
      ${merged.by.login} merged this into <code>${base.branch}</code> as
      <a href="${REPO_PATH}/commit/${merged.sha}">${merged.sha.slice(0, 7)}</a>.
      ${hub.siteUrl && html`<a href="${hub.siteUrl}">See it on the site</a>`}
    </p>`;
  }
  if (pull.closed) return html`<p>This pull request was closed without being merged.</p>`;
  if (!mergedTree(hub, pull))
    return html`<p><code>${head.branch}</code> has conflicts with <code>${base.branch}</code>.</p>`;
  if (!canPush(viewer.account)) {
    return html`<p>
      ${viewer.account.login} may not merge. Switch to <strong>${MAINTAINER.login}</strong> at the
      top of the page.
    </p>`;
  }
  return html`<form method="post" action="${issuePath(pull)}/merge">
    <p><code>${head.branch}</code> can be merged into <code>${base.branch}</code>.</p>
    <input type="hidden" name="sha" value="${head.sha}" />
    <button class="primary">Merge pull request</button>
  </form>`;
}

function reviewForm(pull: Pull): Html {
  return html`<form class="card" method="post" action="${issuePath(pull)}/reviews">
    ${textArea('review', 'Review', 3)}
    <div class="row">
      <button name="state" value="CHANGES_REQUESTED">Request changes</button>
      <button name="state" value="APPROVED">Approve changes</button>
    </div>
  </form>`;
}

function pullView(c: PageContext, pull: Pull): Html {
  const { head, base, reviews } = pull.pull;
  return html`${conversation(c, pull)}
    ${reviews.map((review) => post(`pullrequestreview-${review.id}`, review.author, DECISIONS[review.state], review.submittedAt, review.body))}
    <h2>Checks</h2>
    ${checks(c, pull)}
    <h2>Merge</h2>
    <div class="card">${mergeBox(c, pull)}</div>
    ${fileDiffs(readChanges(c.var.hub.git, head.sha, base.sha))} ${!pull.closed && reviewForm(pull)}`;
}

function pullOf(c: PageContext): Pull {
  return getPull(c.var.hub, c.req.param('number') ?? '');
}

export const pullPage = new Hono<PageEnv>()
  .get('/', (c) => page(c, pullOf(c).title, pullView(c, pullOf(c))))
  .post('/merge', (c) => {
    mergePull(c.var.hub, c.var.viewer, pullOf(c), { sha: field(c, 'sha') || undefined });
    return c.redirect(issuePath(pullOf(c)), 303);
  })
  .post('/reviews', (c) => {
    const state = (['APPROVED', 'CHANGES_REQUESTED'] as const).find(
      (name) => name === field(c, 'state'),
    );
    addReview(c.var.hub, c.var.viewer, pullOf(c), state ?? 'COMMENTED', field(c, 'body'));
    return c.redirect(issuePath(pullOf(c)), 303);
  })
  .post('/run-workflows', (c) => {
    requireRight(canPush(c.var.viewer.account));
    c.var.runner.approve(pullOf(c));
    return c.redirect(issuePath(pullOf(c)), 303);
  });
