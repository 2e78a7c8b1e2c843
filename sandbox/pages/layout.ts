import { html } from 'hono/html';
import type { Refusal } from '../hub/refusal.ts';
import { type Account, ACCOUNTS, REPOSITORY } from '../identity.ts';
import { type Html, type PageContext, REPO_PATH } from './context.ts';

export function accountOptions(chosen: Account): Html[] {
  return ACCOUNTS.map(
    ({ login }) =>
      html`<option value="${login}" ${login === chosen.login && 'selected'}>${login}</option>`,
  );
}

export function refusalNotice({ message, errors = [] }: Refusal): Html {
  const details = errors.map(
    (error) =>
      error.message ??
      `${error.field} is ${error.code === 'missing_field' ? 'missing' : 'invalid'}`,
  );
  return html`<p class="notice error" role="alert">${[message, ...details].join(': ')}</p>`;
}

/** For pages that a workflow may be about to change. */
export function progressNotice(c: PageContext): Html | false {
  return (
    c.var.isBusy() &&
    html`<p class="notice" role="status">
        <span id="progress">Workflows are running.</span> <a href="">Reload</a> to see what has
        changed.
      </p>
      <script type="module" src="/reload.js"></script>`
  );
}

export function page(c: PageContext, title: string, content: Html): Response | Promise<Response> {
  const { hub, viewer } = c.var;
  const { pathname, search } = new URL(c.req.url);
  // A form posts to its own page, or to a word below it.
  const back =
    c.req.method === 'GET' ? pathname + search : pathname.replace(/(\/\d+)\/[a-z-]+$/, '$1');
  return c.html(
    html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>${title} · Sandbox</title>
          <link rel="icon" href="/avatar.svg" />
          <link rel="stylesheet" href="/sandbox.css" />
        </head>
        <body>
          <header>
            <p class="banner">
              <strong>This is a sandbox, not GitHub.</strong> Everything here stays on this computer
              and is gone when it stops.
            </p>
            <div class="bar row">
              <nav class="row">
                <a href="${REPO_PATH}"><strong>${REPOSITORY}</strong></a>
                ${hub.siteUrl && html`<a href="${hub.siteUrl}">Back to the site</a>`}
              </nav>
              <form class="row" method="post" action="/account">
                <input type="hidden" name="back" value="${back}" />
                <label for="acting-as">Acting as</label>
                <select id="acting-as" name="account">
                  ${accountOptions(viewer.account)}
                </select>
                <button>Switch</button>
              </form>
            </div>
          </header>
          <main>${content}</main>
        </body>
      </html>`,
  );
}
