import { Hono } from 'hono';
import { findEntry, listTree, readBlob, resolveCommit } from '../git/read-objects.ts';
import type { Hub } from '../hub/hub.ts';
import { found } from '../hub/refusal.ts';
import { DEFAULT_BRANCH } from '../identity.ts';
import { contentJson, encodedContent } from '../shapes/git-objects.ts';
import type { ApiContext, ApiEnv } from './context.ts';

const LISTING_LIMIT = 1000;
const INLINE_LIMIT_BYTES = 1024 * 1024;

export function contentRoutes(hub: Hub): Hono<ApiEnv> {
  function reply(c: ApiContext, path: string): Response {
    const ref = c.req.query('ref') || DEFAULT_BRANCH;
    const commit = found(resolveCommit(hub.git, ref), `No commit found for the ref ${ref}`);
    const entry = path ? found(findEntry(hub.git, commit, path)) : undefined;
    if (entry?.type !== 'blob') {
      const entries = listTree(hub.git, commit, path && `${path}/`).slice(0, LISTING_LIMIT);
      return c.json(entries.map((child) => contentJson(hub, ref, child)));
    }
    const content =
      entry.size > INLINE_LIMIT_BYTES
        ? { encoding: 'none', content: '' }
        : encodedContent(readBlob(hub.git, entry.sha));
    return c.json({ ...contentJson(hub, ref, entry), ...content });
  }

  return new Hono<ApiEnv>()
    .on('GET', ['/contents', '/contents/'], (c) => reply(c, ''))
    .get('/contents/:path{.+}', (c) => reply(c, c.req.param('path').replace(/\/$/, '')));
}
