import { Hono } from 'hono';
import { html } from 'hono/html';
import { readChanges } from '../git/read-changes.ts';
import {
  type Commit,
  findEntry,
  readBlob,
  readCommit,
  readCommits,
  resolveCommit,
} from '../git/read-objects.ts';
import type { Hub } from '../hub/hub.ts';
import { found, Refusal } from '../hub/refusal.ts';
import { encodePath } from '../shapes/git-objects.ts';
import { type Html, type PageEnv, REPO_PATH } from './context.ts';
import { page } from './layout.ts';
import { cardList, fileDiffs, time } from './components.ts';

/** Splits `<ref>/<path>`, where a branch name may hold slashes too. */
function locate(hub: Hub, location: string): { ref: string; commit: string; path: string } {
  if (location.includes('\0') || location.split('/').includes('..'))
    throw new Refusal(404, 'Not Found');
  const branch = [...hub.branches.keys()].find((name) => `${location}/`.startsWith(`${name}/`));
  const ref = branch ?? location.replace(/\/.*/s, '');
  return {
    ref,
    commit: found(resolveCommit(hub.git, ref)),
    path: location.slice(ref.length).replace(/^\/+/, ''),
  };
}

function subjectOf({ message }: Commit): string {
  return message.replace(/\n.*/s, '');
}

function byline({ sha, author }: Commit): Html {
  return html`<div class="muted">
    <code>${sha.slice(0, 7)}</code> by ${author.name} · ${time(author.date)}
  </div>`;
}

export const codePages = new Hono<PageEnv>()
  .get('/blob/:location{.+}', (c) => {
    const { git } = c.var.hub;
    const { ref, commit, path } = locate(c.var.hub, c.req.param('location'));
    const entry = findEntry(git, commit, path);
    if (entry?.type !== 'blob') throw new Refusal(404, 'Not Found');
    const content = html`<h1>${path}</h1>
      <p>
        At <code>${ref}</code> ·
        <a href="${REPO_PATH}/commits/${encodePath(`${ref}/${path}`)}">History</a>
      </p>
      <pre class="card">${readBlob(git, entry.sha).toString()}</pre>`;
    return page(c, path, content);
  })
  .get('/commits/:location{.+}', (c) => {
    const { ref, commit, path } = locate(c.var.hub, c.req.param('location'));
    const items = readCommits(c.var.hub.git, ['-100', commit, '--', ...(path ? [path] : [])]).map(
      (entry) =>
        html`<a href="${REPO_PATH}/commit/${entry.sha}">${subjectOf(entry)}</a>${byline(entry)}`,
    );
    const title = `History of ${path || ref}`;
    return page(
      c,
      title,
      html`<h1>${title}</h1>
        ${cardList(items, 'No commit has touched this path.')}`,
    );
  })
  .get('/commit/:sha', (c) => {
    const { git } = c.var.hub;
    const commit = readCommit(git, found(resolveCommit(git, c.req.param('sha'))));
    const subject = subjectOf(commit);
    const details = commit.message.slice(subject.length).trim();
    const content = html`<h1>${subject}</h1>
      ${byline(commit)} ${details && html`<pre class="card">${details}</pre>`}
      ${fileDiffs(readChanges(git, commit.sha))}`;
    return page(c, subject, content);
  });
