import {
  asInherited,
  breaksClass,
  breaksTerm,
  isBreaking,
  type ClassChange,
  type ClassEvent,
  type Commit,
  type History,
} from '../../core/history/history.ts';
import { modelOf } from '../../core/set/schema-set.ts';
import { capitalise } from '../../core/text/wording.ts';
import type { Site } from '../site/page-data.ts';
import { routes } from '../site/routes.ts';
import { gistOf, summaryOf } from './change-text.ts';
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

function atom(
  { site, siteUrl }: FeedSource,
  feed: { title: string; path: string; page: string },
  entries: readonly Entry[],
): string {
  // A link may be relative to the feed. An id may not, and must not change if the site moves.
  const root = siteUrl ? `${siteUrl}/` : feed.path.replace(/[^/]+$/, '').replace(/[^/]+/g, '..');
  const id = `urn:did-studio:${encodeURI(`${site.repository ?? ''}/${site.schemaDir}/${feed.page}`)}`;
  const updated = (day = '1970-01-01'): string => `<updated>${day}T00:00:00Z</updated>`;
  const author = (name: string): string => `<author><name>${xml(name)}</name></author>`;
  const entry = ({ commit, title, lines, path }: Entry): string[] => [
    '<entry>',
    `<id>${xml(id)}:${commit.id}</id>`,
    `<title>${xml(title)}</title>`,
    updated(commit.date),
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
    updated(entries[0]?.commit.date),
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
  return `${change.name}${isBreaking(change) ? ' (breaking)' : ''}: ${gist}`;
}

export function setFeed(source: FeedSource, { changes }: History): string {
  const entries = changes.slice(0, MAX_ENTRIES).map(({ commit, classes, terms }) => ({
    commit,
    title: titleOf(commit, classes.some(isBreaking) || terms.some(breaksTerm)),
    lines: [
      ...(terms.length > 0 ? [termTally(terms)] : []),
      ...classes.toSorted((a, b) => Number(isBreaking(b)) - Number(isBreaking(a))).map(lineOf),
    ],
    path: routes.changes(commit.id),
  }));
  const title = `Changes to ${source.site.setName}`;
  return atom(source, { title, path: routes.feed(), page: routes.changes() }, entries);
}

export function classFeed(source: FeedSource, name: string, events: readonly ClassEvent[]): string {
  const entries = events.slice(0, MAX_ENTRIES).map((event) => ({
    commit: event.commit,
    title: titleOf(event.commit, breaksClass(event)),
    lines: [
      event.own ? summaryOf(event.own) : '',
      ...(event.own?.changes ?? []).map(
        ({ message, bump }) => `${capitalise(message)}${bump === 'major' ? ' (breaking)' : ''}.`,
      ),
      ...event.inherited.map((change) => `Inherited from ${lineOf(change)}`),
    ].filter(Boolean),
    path: routes.history(name, event.commit.id),
  }));
  const title = `Changes to ${name} in ${source.site.setName}`;
  return atom(source, { title, path: routes.feed(name), page: routes.history(name) }, entries);
}

function actionOf({ before, after }: { before?: unknown; after?: unknown }): string {
  return !after ? 'remove' : before ? 'update' : 'add';
}

function classRecord(change: ClassChange): object {
  const inherited = asInherited(change);
  return {
    name: change.name,
    action: change.isRetirement ? 'retire' : actionOf(change),
    breaking: isBreaking(change),
    bump: change.bump,
    versionBefore: change.compared?.version ?? null,
    versionAfter: modelOf(change.after)?.version ?? null,
    changes: change.changes.map(({ pointer, bump, message }) => ({ pointer, bump, message })),
    inheritedBy: inherited ? change.heirs.toSorted() : [],
    breaksHeirs: inherited !== undefined && isBreaking(inherited),
  };
}

/** Other programs read this, so a key may be added, and never changed. */
export function changeList({ site }: FeedSource, history: History): string {
  return JSON.stringify({
    set: site.setName,
    complete: !history.missing && !history.isCapped && !history.isDemoOnly,
    commits: history.changes.map(({ commit, classes, terms }) => ({
      ...commit,
      pull: commit.pull ?? null,
      classes: classes.map(classRecord),
      terms: terms.map((change) => ({
        name: (change.after ?? change.before)?.name,
        action: actionOf(change),
        breaking: breaksTerm(change),
      })),
    })),
  });
}
