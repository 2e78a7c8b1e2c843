import { html } from 'hono/html';
import type { Issue } from '../hub/records.ts';
import type { Account } from '../identity.ts';
import type { Html, PageContext } from './context.ts';
import { progressNotice } from './layout.ts';
import { renderMarkdown } from './markdown.ts';
import { labelChips, stateChip, time } from './components.ts';

export function post(id: string, author: Account, did: string, at: string, body: string): Html {
  return html`<article class="card" id="${id}">
    <p class="caption"><strong>${author.login}</strong> ${did} · ${time(at)}</p>
    ${body ? renderMarkdown(body) : html`<p class="muted">No text.</p>`}
  </article>`;
}

/** The title, state, body and comments, which issues and pull requests both have. */
export function conversation(c: PageContext, issue: Issue): Html {
  const { author, createdAt, body } = issue;
  return html`<h1>${issue.title} <span class="muted">#${issue.number}</span></h1>
    <p class="row">${stateChip(issue)} ${labelChips(issue)}</p>
    ${progressNotice(c)}
    <h2>Conversation</h2>
    ${post('description', author, `opened this ${issue.pull ? 'pull request' : 'issue'}`, createdAt, body ?? '')}
    ${issue.comments.map((comment) => post(`issuecomment-${comment.id}`, comment.author, 'commented', comment.createdAt, comment.body))}`;
}
