import type { ReactNode } from 'react';
import { BUMPS } from '../../core/class/version.ts';
import type { ClassChange } from '../../core/compare/compare-classes.ts';
import { tally } from '../../core/compare/describe-diff.ts';
import { isBreaking, reachedBy } from '../../core/compare/record-change.ts';
import type { Format } from '../../core/format/format.ts';
import type { History, SetChange } from '../../core/history/history.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { count } from '../../core/text/wording.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { FILTER_ID } from './change-filter.tsx';
import {
  ChangeBadge,
  ChangeDetails,
  concerning,
  FeedLink,
  Gist,
  HistoryLimits,
  HistoryLink,
  HistoryStart,
  TimelineEntry,
} from './change-components.tsx';
import { RegistryChanges, registryTallies } from './registry-changes.tsx';
import { TermChanges, termTally } from './term-changes.tsx';

/** A commit that changes more classes than this is folded, with a line for each. */
const MAX_UNFOLDED = 3;

/** Nor is a class with more changes than this spelled out. */
const MAX_LINES = 12;

function concernsOf({ name, reach, ...change }: ClassChange): ReturnType<typeof concerning> {
  const namesIn = (list: typeof reach): string[] => list.flatMap(({ classes }) => classes);
  return concerning(
    [name, ...namesIn(reach)],
    [...(isBreaking(change) ? [name] : []), ...namesIn(reach.filter(isBreaking))],
  );
}

function AlsoBroken({ reach }: ClassChange): ReactNode {
  const broken = { reach: reach.filter(isBreaking) };
  const subclasses = reachedBy(broken, 'inheritance').length;
  const users = reachedBy(broken, 'type', 'value kind').length;
  const counts = [
    subclasses > 0 && count(subclasses, 'subclass', 'subclasses'),
    users > 0 && count(users, 'class that uses it', 'classes that use it'),
  ].filter(Boolean);
  return counts.length > 0 && <span className="muted">It breaks {counts.join(' and ')} too.</span>;
}

function Classes({ format, entry }: { format: Format; entry: SetChange }): ReactNode {
  const { classes, commit } = entry;
  if (classes.length <= MAX_UNFOLDED) {
    return classes.map((change) => (
      <div key={change.name} {...concernsOf(change)}>
        <h3>
          <HistoryLink name={change.name} commit={commit} /> <ChangeBadge {...change} />{' '}
          <AlsoBroken {...change} />
        </h3>
        {change.changes.length <= MAX_LINES ? (
          <ChangeDetails format={format} commit={commit} change={change} />
        ) : (
          <p className="change-summary">
            <Gist {...change} />
          </p>
        )}
      </div>
    ));
  }
  const rank = (change: ClassChange): number =>
    BUMPS.indexOf(isBreaking(change) ? 'major' : change.bump);
  return (
    <details className="many-classes">
      <summary>{tally(entry.classes, 'class', 'classes')}</summary>
      <ul>
        {classes
          .toSorted((a, b) => rank(b) - rank(a))
          .map((change) => (
            <li key={change.name} {...concernsOf(change)}>
              <HistoryLink name={change.name} commit={commit} /> <ChangeBadge {...change} />{' '}
              <Gist {...change} /> <AlsoBroken {...change} />
            </li>
          ))}
      </ul>
    </details>
  );
}

export function ChangesPage({ set, history }: { set: SchemaSet; history: History }): ReactNode {
  const { format } = set;
  const { root } = useSite();
  const names = [
    ...new Set([
      ...set.classes.keys(),
      ...history.changes.flatMap(({ classes }) => classes.map(({ name }) => name)),
    ]),
  ].sort();
  return (
    <article className="history">
      <h1>Changes to {format.name}</h1>
      <p className="lead">
        A change is breaking if it can make stored documents invalid, or break code that reads them.
        That is worked out from the files, whatever their version numbers say.
      </p>
      <p className="file-actions">
        <FeedLink href={routes.feed()} />
        <a href={root + routes.changeList}>As JSON</a>
      </p>
      <HistoryLimits {...history} />
      {history.changes.length > 0 && (
        <div id={FILTER_ID} className="filters needs-script" data-classes={names.join(' ')} />
      )}
      <ol className="timeline">
        {history.changes.map((entry) => (
          <TimelineEntry key={entry.commit.id} commit={entry.commit}>
            {entry.succession && (
              <p className="change-summary">
                The set in <code>{entry.succession[1]}</code> starts here. It is compared with{' '}
                <code>{entry.succession[0]}</code>.
              </p>
            )}
            <Classes format={format} entry={entry} />
            <TermChanges changes={entry.terms} set={set} />
            <RegistryChanges {...entry} />
          </TimelineEntry>
        ))}
      </ol>
      <HistoryStart {...history} />
    </article>
  );
}

const MAX_RECENT = 5;

export function RecentChanges({ changes }: History): ReactNode {
  const { root } = useSite();
  if (changes.length === 0) return null;
  return (
    <section className="recent-changes">
      <h2>Recent changes</h2>
      <ul aria-label="Recent changes">
        {changes.slice(0, MAX_RECENT).map((entry) => (
          <li key={entry.commit.id}>
            <time>{entry.commit.date}</time>
            <div>
              {entry.classes.length > MAX_UNFOLDED ? (
                <a href={root + routes.changes(entry.commit.id)}>
                  {tally(entry.classes, 'class', 'classes')}
                </a>
              ) : (
                entry.classes.map((change) => (
                  <div key={change.name}>
                    <HistoryLink name={change.name} commit={entry.commit} />{' '}
                    <ChangeBadge {...change} />
                  </div>
                ))
              )}
              {[
                ...(entry.terms.length > 0 ? [termTally(entry.terms)] : []),
                ...registryTallies(entry),
              ].map((text) => (
                <div key={text}>
                  <a href={root + routes.changes(entry.commit.id)}>{text}</a>
                </div>
              ))}
            </div>
          </li>
        ))}
      </ul>
      <a href={root + routes.changes()}>All changes</a>
    </section>
  );
}
