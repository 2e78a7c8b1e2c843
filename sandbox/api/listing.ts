import { type Issue, stateOf } from '../hub/records.ts';
import { invalid } from '../hub/refusal.ts';
import type { ApiContext } from './context.ts';

function positiveQuery(c: ApiContext, name: string, fallback: number): number {
  const value = Number(c.req.query(name));
  return Number.isInteger(value) && value > 0 ? value : fallback;
}

/** The page that the request asks for. Sets the `Link` header that leads to the others. */
export function pageOf<T>(c: ApiContext, items: T[]): T[] {
  const size = Math.min(positiveQuery(c, 'per_page', 30), 100);
  const page = positiveQuery(c, 'page', 1);
  const last = Math.ceil(items.length / size);
  const links = Object.entries({
    ...(page > 1 && { prev: page - 1, first: 1 }),
    ...(page < last && { next: page + 1, last }),
  }).map(([relation, number]) => {
    const url = new URL(c.req.url);
    url.searchParams.set('page', String(number));
    return `<${url.href}>; rel="${relation}"`;
  });
  if (links.length > 0) c.header('Link', links.join(', '));
  return items.slice((page - 1) * size, page * size);
}

export function changedSince<T extends { updatedAt: string }>(c: ApiContext, items: T[]): T[] {
  const since = c.req.query('since');
  return items.filter((item) => !since || Date.parse(item.updatedAt) >= Date.parse(since));
}

/** Applies `state`, `sort` and `direction`, which issue and pull request lists share. */
export function byStateInOrder<T extends Issue>(c: ApiContext, issues: T[]): T[] {
  const { state = 'open', sort, direction } = c.req.query();
  if (!['open', 'closed', 'all'].includes(state))
    throw invalid({ resource: 'Issue', code: 'invalid', field: 'state' });
  const chosen = issues.filter((issue) => state === 'all' || stateOf(issue) === state);
  if (sort === 'updated') chosen.sort((a, b) => a.updatedAt.localeCompare(b.updatedAt));
  if (sort === 'comments') chosen.sort((a, b) => a.comments.length - b.comments.length);
  return direction === 'asc' ? chosen : chosen.reverse();
}
