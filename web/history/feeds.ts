import type { ClassChange } from '../../core/compare/compare-classes.ts';
import { recordChanges } from '../../core/compare/compare-sets.ts';
import {
  changeLines,
  EFFECT_WORDS,
  gistOf,
  marked,
  registryLines,
  summaryOf,
} from '../../core/compare/describe-diff.ts';
import { diffJson } from '../../core/compare/diff-json.ts';
import { isBreaking } from '../../core/compare/record-change.ts';
import {
  breaksClass,
  type ClassEvent,
  type Commit,
  type ReachingChange,
  type History,
} from '../../core/history/history.ts';
import type { Site } from '../site/page-data.ts';
import { routes } from '../site/routes.ts';
import { termTally } from './term-changes.tsx';

/** @file The history for feed readers and for scripts. */

const MAX_ENTRIES = 50;
const MAX_LINES = 100;

interface Entry {
  commit: Commit;
  title: string;
  lines: string[];
  /** From the site's top folder. */
  path: string;
}

export interface FeedSource {
  site: Site;
  siteUrl: string | undefined;
}

/** XML has no way at all to write most control characters. */
function xml(text: string): string {
  return text
    .replace(/[^\t\n\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** The time of each entry. Readers sort by it, so commits of one second get a millisecond each. */
function entryTimes(entries: readonly Entry[]): string[] {
  const perSecond = new Map<number, number>();
  return entries
    .toReversed()
    .map(({ commit }) => {
      const time = Date.parse(commit.time) || 0;
      const earlier = perSecond.get(time) ?? 0;
      perSecond.set(time, earlier + 1);
      return new Date(time + earlier).toISOString().replace('.000Z', 'Z');
    })
    .reverse();
}

function atom(
  { site, siteUrl }: FeedSource,
  feed: { title: string; path: string; page: string },
  entries: readonly Entry[],
): string {
  // A link may be relative to the feed. An id may not, and must not change if the site moves.
  const root = siteUrl ? `${siteUrl}/` : feed.path.replace(/[^/]+$/, '').replace(/[^/]+/g, '..');
  const id = `urn:did-studio:${encodeURIComponent(`${site.repository ?? ''}/${site.schemaDir}/${feed.page}`)}`;
  const times = entryTimes(entries);
  const updated = (time = '1970-01-01T00:00:00Z'): string => `<updated>${time}</updated>`;
  const author = (name: string): string => `<author><name>${xml(name)}</name></author>`;
  const entry = ({ commit, title, lines, path }: Entry, at: number): string[] => [
    '<entry>',
    `<id>${xml(id)}:${commit.id}</id>`,
    `<title>${xml(title)}</title>`,
    updated(times[at]),
    ...commit.authors.map(author),
    `<link href="${xml(root + path)}"/>`,
    `<content type="html">${xml(
      lines
        .slice(0, MAX_LINES)
        .concat(lines.length > MAX_LINES ? `And ${lines.length - MAX_LINES} more.` : [])
        .map((line) => `<p>${xml(line)}</p>`)
        .join(''),
    )}</content>`,
    '</entry>',
  ];
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<feed xmlns="http://www.w3.org/2005/Atom">',
    `<id>${xml(id)}</id>`,
    `<title>${xml(feed.title)}</title>`,
    updated(times.toSorted((a, b) => Date.parse(b) - Date.parse(a))[0]),
    author(site.repository ?? site.setName),
    `<link rel="self" href="${xml(root + feed.path)}"/>`,
    `<link href="${xml(root + feed.page)}"/>`,
    ...entries.flatMap(entry),
    '</feed>\n',
  ].join('\n');
}

function titleOf(commit: Commit, breaks: boolean): string {
  return `${breaks ? 'Breaking: ' : ''}${commit.title || 'A commit without a message'}`;
}

function lineOf(change: ClassChange): string {
  const gist = (!change.isRetirement && gistOf(change)) || summaryOf(change);
  return `${marked(change.name, change)}: ${gist}`;
}

function effectLines(effect: ReachingChange): string[] {
  const { route, source, changes } = effect;
  const breaks = changes.filter(isBreaking);
  const lines =
    breaks.length > 0
      ? breaks.map((change) => gistOf({ changes: [change], bump: 'major' }))
      : [gistOf(effect)];
  const start = `${EFFECT_WORDS[route]} ${marked(source.name, effect)}`;
  return lines.map(
    (line) => `${start}: ${line || ('compared' in source ? summaryOf(source) : '')}`,
  );
}

export function setFeed(source: FeedSource, { changes }: History): string {
  const entries = changes.slice(0, MAX_ENTRIES).map((entry) => ({
    commit: entry.commit,
    title: titleOf(entry.commit, recordChanges(entry).some(isBreaking)),
    lines: [
      ...(entry.terms.length > 0 ? [termTally(entry.terms)] : []),
      ...entry.classes
        .toSorted((a, b) => Number(isBreaking(b)) - Number(isBreaking(a)))
        .map(lineOf),
      ...registryLines(entry),
    ],
    path: routes.changes(entry.commit.id),
  }));
  const title = `Changes to ${source.site.setName}`;
  return atom(source, { title, path: routes.feed(), page: routes.changes() }, entries);
}

export function classFeed(source: FeedSource, name: string, events: readonly ClassEvent[]): string {
  const entries = events.slice(0, MAX_ENTRIES).map((event) => ({
    commit: event.commit,
    title: titleOf(event.commit, breaksClass(event)),
    lines: [
      ...(event.own ? [summaryOf(event.own), ...changeLines(event.own)] : []),
      ...event.effects.flatMap(effectLines),
    ].filter(Boolean),
    path: routes.history(name, event.commit.id),
  }));
  const title = `Changes to ${name} in ${source.site.setName}`;
  return atom(source, { title, path: routes.feed(name), page: routes.history(name) }, entries);
}

/** Other programs read this, so a key may be added, and never changed. */
export function changeList({ site }: FeedSource, history: History): string {
  return JSON.stringify({
    set: site.setName,
    complete: !history.missing && !history.isCapped && !history.isDemoOnly,
    commits: history.changes.map((entry) => {
      const { id, date, authors, title, pull = null } = entry.commit;
      return { id, date, authors, title, pull, ...diffJson(entry) };
    }),
  });
}
