import { Hono } from 'hono';
import { html } from 'hono/html';
import { visibleIssues } from '../hub/issues.ts';
import { isPull, type Issue } from '../hub/records.ts';
import { found } from '../hub/refusal.ts';
import { DEFAULT_BRANCH, REPOSITORY } from '../identity.ts';
import { describeRun } from '../runner/workflow-run.ts';
import { type Html, type PageEnv, REPO_PATH } from './context.ts';
import { page, progressNotice } from './layout.ts';
import { renderMarkdown } from './markdown.ts';
import {
  cardList,
  issuePath,
  labelChips,
  runList,
  stateChip,
  statusChip,
  time,
} from './components.ts';

function issueRow(issue: Issue): Html {
  return html`${stateChip(issue)}
    <a href="${issuePath(issue)}">${issue.title}</a> ${labelChips(issue)}
    <div class="muted">#${issue.number} by ${issue.author.login} · ${time(issue.createdAt)}</div>`;
}

export const overviewPages = new Hono<PageEnv>()
  .on('GET', ['/', REPO_PATH, `${REPO_PATH}/issues`, `${REPO_PATH}/pulls`], (c) => {
    const all = visibleIssues(c.var.hub).reverse();
    const content = html`<h1>${REPOSITORY}</h1>
      <p>
        <a href="${REPO_PATH}/issues/new">New issue</a> ·
        <a href="${REPO_PATH}/commits/${DEFAULT_BRANCH}">History of ${DEFAULT_BRANCH}</a>
      </p>
      ${progressNotice(c)}
      <h2>Issues</h2>
      ${cardList(all.filter((issue) => !issue.pull).map(issueRow), 'None yet. Submit a class from the site, and it shows up here.')}
      <h2>Pull requests</h2>
      ${cardList(all.filter(isPull).map(issueRow), 'None yet. Approving an issue opens one.')}
      ${runList(c.var.runner.runs)}`;
    return page(c, REPOSITORY, content);
  })
  .get(`${REPO_PATH}/actions/runs/:id`, (c) => {
    const run = found(c.var.runner.runs.find(({ id }) => String(id) === c.req.param('id')));
    const content = html`<h1>${describeRun(run)}</h1>
      <p>${statusChip(run.status)}</p>
      ${progressNotice(c)}
      ${
        run.summary &&
        html`<h2>Summary</h2>
          <div class="card">${renderMarkdown(run.summary)}</div>`
      }
      <h2>Log</h2>
      <pre class="card">${run.output || 'Nothing was printed.'}</pre>`;
    return page(c, `Run ${run.id}`, content);
  });
