import type { ReactNode } from 'react';
import { BUMPS } from '../../core/class/version.ts';
import type { Format } from '../../core/format/format.ts';
import type { ClassChange, History, SetChange } from '../../core/history/history.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { capitalise, count } from '../../core/text/wording.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { FILTER_ID } from './change-filter.tsx';
import { ChangeBadge, ChangeDetails, HistoryLimits, TimelineEntry } from './change-parts.tsx';
import { TermChanges, termTally } from './term-changes.tsx';

/** A commit that changes more classes than this is folded, with a line for each. */
const MAX_UNFOLDED = 3;

/** Nor is a class with more changes than this spelled out. */
const MAX_LINES = 12;

/** Such as "34 classes: 2 new, 20 breaking". */
function tally({ classes }: SetChange): string {
  const kinds: [string, (change: ClassChange) => boolean][] = [
    ['new', ({ before }) => !before],
    ['removed', ({ after }) => !after],
    ['breaking', ({ bump, after }) => bump === 'major' && after !== undefined],
  ];
  const parts = kinds.flatMap(([word, test]) =>
    classes.some(test) ? `${classes.filter(test).length} ${word}` : [],
  );
  return [count(classes.length, 'class', 'classes'), parts.join(', ')].filter(Boolean).join(': ');
}

function HistoryLink({ name, commit }: ClassChange): ReactNode {
  return (
    <a className="class-link" href={useSite().root + routes.history(name, commit.id)}>
      <Name text={name} />
    </a>
  );
}

/** The weightiest of a class's changes, and a count of the rest. */
function Gist({ changes, bump }: ClassChange): ReactNode {
  const first = changes.find((one) => one.bump === bump);
  const more = changes.length > 1 ? `, and ${count(changes.length - 1, 'more change')}` : '';
  return (
    first && (
      <span className="muted">
        <Prose text={`${capitalise(first.message)}${more}.`} />
      </span>
    )
  );
}

function Classes({ format, entry }: { format: Format; entry: SetChange }): ReactNode {
  const { classes } = entry;
  if (classes.length <= MAX_UNFOLDED) {
    return classes.map((change) => (
      <div key={change.name} data-bump={change.bump}>
        <h3>
          <HistoryLink {...change} /> <ChangeBadge {...change} />
        </h3>
        {change.changes.length <= MAX_LINES ? (
          <ChangeDetails format={format} change={change} />
        ) : (
          <p className="change-verdict">
            <Gist {...change} />
          </p>
        )}
      </div>
    ));
  }
  const rank = ({ bump }: ClassChange): number => BUMPS.indexOf(bump);
  return (
    <details className="many-classes">
      <summary>{tally(entry)}</summary>
      <ul>
        {classes
          .toSorted((a, b) => rank(b) - rank(a))
          .map((change) => (
            <li key={change.name} data-bump={change.bump}>
              <HistoryLink {...change} /> <ChangeBadge {...change} /> <Gist {...change} />
            </li>
          ))}
      </ul>
    </details>
  );
}

export function ChangesPage({ set, history }: { set: SchemaSet; history: History }): ReactNode {
  const { format } = set;
  return (
    <article className="history">
      <h1>Changes to {format.name}</h1>
      <p className="lead">
        A change is breaking if it can make stored documents invalid, or break code that reads them.
        That is worked out from the files, whatever their version numbers say.
      </p>
      <HistoryLimits {...history} />
      {history.changes.length > 0 && <div id={FILTER_ID} className="filters needs-script" />}
      <ol className="timeline">
        {history.changes.map((entry) => (
          <TimelineEntry key={entry.commit.id} commit={entry.commit}>
            {entry.succession && (
              <p className="change-verdict">
                The set in <code>{entry.succession[1]}</code> starts here. It is compared with{' '}
                <code>{entry.succession[0]}</code>.
              </p>
            )}
            <Classes format={format} entry={entry} />
            <TermChanges changes={entry.terms} set={set} />
          </TimelineEntry>
        ))}
      </ol>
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
                <a href={root + routes.changes(entry.commit.id)}>{tally(entry)}</a>
              ) : (
                entry.classes.map((change) => (
                  <div key={change.name}>
                    <HistoryLink {...change} /> <ChangeBadge {...change} />
                  </div>
                ))
              )}
              {entry.terms.length > 0 && (
                <div>
                  <a href={root + routes.changes(entry.commit.id)}>{termTally(entry.terms)}</a>
                </div>
              )}
            </div>
          </li>
        ))}
      </ul>
      <a href={root + routes.changes()}>All changes</a>
    </section>
  );
}
