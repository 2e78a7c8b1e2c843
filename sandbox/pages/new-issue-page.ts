import { Hono } from 'hono';
import { html } from 'hono/html';
import { canTriage } from '../hub/access.ts';
import { createIssue, requireIssuesEnabled } from '../hub/issues.ts';
import { findLabel } from '../hub/labels.ts';
import { Refusal } from '../hub/refusal.ts';
import { field, type Html, type PageContext, type PageEnv, REPO_PATH } from './context.ts';
import { type IssueTemplate, readIssueTemplates } from './issue-templates.ts';
import { page, refusalNotice } from './layout.ts';
import { cardList, issuePath, textArea } from './components.ts';

const URL_LIMIT = 8191;
const BLANK: IssueTemplate = {
  file: 'BLANK_ISSUE',
  name: 'Blank issue',
  title: '',
  labels: '',
  body: '',
};

interface Draft {
  template: string;
  title: string;
  body: string;
  labels: string;
}

function chooser(templates: IssueTemplate[]): Html {
  const links = templates.map(
    ({ file, name }) => html`<a href="?template=${encodeURIComponent(file)}">${name}</a>`,
  );
  return html`<h1>Choose a template</h1>
    ${cardList(links, 'None.')}`;
}

function draftForm(c: PageContext, draft: Draft, refusal?: Refusal): Response | Promise<Response> {
  const form = html`<h1>New issue</h1>
    ${refusal && refusalNotice(refusal)}
    <form class="card" method="post" action="${REPO_PATH}/issues/new">
      <input type="hidden" name="template" value="${draft.template}" />
      <input type="hidden" name="labels" value="${draft.labels}" />
      <div class="field">
        <label for="title">Title</label>
        <input id="title" name="title" value="${draft.title}" required />
      </div>
      ${textArea('body', 'Body', 18, draft.body)}
      <button class="primary">Create issue</button>
    </form>`;
  return page(c, 'New issue', form);
}

function requireMayLabel(c: PageContext, labels: string): void {
  if (labels && !canTriage(c.var.viewer.account)) throw new Refusal(404, 'Not Found');
}

export const newIssuePage = new Hono<PageEnv>()
  .get('/', (c) => {
    if (c.req.url.length > URL_LIMIT) throw new Refusal(414, 'Your request URL is too long.');
    const { template: file, title, body, labels = '' } = c.req.query();
    requireIssuesEnabled(c.var.hub);
    requireMayLabel(c, labels);
    const templates = [...readIssueTemplates(c.var.hub.git), BLANK];
    const template =
      templates.length === 1 ? BLANK : templates.find((candidate) => candidate.file === file);
    if (!template) return page(c, 'Choose a template', chooser(templates));
    return draftForm(c, {
      template: template.file,
      title: title ?? template.title,
      body: body ?? template.body,
      labels,
    });
  })
  .post('/', (c) => {
    const { hub, viewer } = c.var;
    const draft = {
      template: field(c, 'template'),
      title: field(c, 'title'),
      body: field(c, 'body'),
      labels: field(c, 'labels'),
    };
    requireMayLabel(c, draft.labels);
    const template =
      readIssueTemplates(hub.git).find(({ file }) => file === draft.template) ?? BLANK;
    const labels = `${template.labels},${draft.labels}`
      .split(',')
      .flatMap((name) => findLabel(hub.labels, name.trim()) ?? []);
    try {
      const issue = createIssue(hub, viewer, { title: draft.title, body: draft.body }, labels);
      return c.redirect(issuePath(issue), 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      c.status(error.status);
      return draftForm(c, draft, error);
    }
  });
