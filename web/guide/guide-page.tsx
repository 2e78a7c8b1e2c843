import type { ReactNode } from 'react';
import type { TypeKind } from '../../core/format/types.ts';
import { KNOWN_DIMENSIONS, NO_UNIT } from '../../core/format/units.ts';
import type { GuideKind } from '../../core/guide/guide.ts';
import type { Planning } from '../../core/guide/planning.ts';
import { wordsFor, type Profile } from '../../core/profile/profile.ts';
import { modelOf, type SchemaSet } from '../../core/set/schema-set.ts';
import { quoteAll } from '../../core/text/quote.ts';
import { count } from '../../core/text/wording.ts';
import { fieldAnchor, GUIDE_TITLE, routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Prose } from '../ui/prose.tsx';
import { NeedsScripts } from '../ui/when-loaded.tsx';
import { ClassLink, ClassNames } from '../viewer/class-link.tsx';
import { PLANNER_ID } from '../viewer/island-ids.ts';

interface Props {
  set: SchemaSet;
  guide: Planning;
  profile: Profile;
  introduction: ReactNode;
}

const MAX_SYMBOLS = 4;

const OTHER_ROWS = [
  ['A field', 'An id or a name goes in the entity itself, and needs no term.'],
  [
    'A setting',
    'How a technique or a stimulus was set, such as a wavelength. It belongs to the statement that was made with it.',
  ],
  ['A condition', 'One value that holds for a whole statement, such as the type of a trial.'],
  [
    'A part',
    'Something that a statement has a place for already, such as its time or the volume of a dose. It needs no term.',
  ],
];

const HOLDS: Partial<Record<TypeKind, string>> = {
  boolean: 'yes or no',
  integer: 'a whole number',
  term: 'a term, such as a species or a brain region',
  text: 'text',
};

/** Such as "m, mm, µm, nm", or what the class says of itself. */
function takes(set: SchemaSet, { name, dimensions, holds }: GuideKind): string {
  const symbols = dimensions
    .slice(0, 1)
    .flatMap((key) => KNOWN_DIMENSIONS.get(key)?.units ?? [])
    .toSorted((a, b) => Math.abs(Math.log(Number(a.times))) - Math.abs(Math.log(Number(b.times))))
    .map(({ symbol }) => (symbol === NO_UNIT ? 'a plain ratio' : symbol));
  if (symbols.length > 0)
    return symbols.slice(0, MAX_SYMBOLS).join(', ') + (symbols.length > MAX_SYMBOLS ? ', …' : '');
  const [own] = modelOf(set.classes.get(name))?.fields ?? [];
  const subFields = (own?.fields ?? []).slice(0, MAX_SYMBOLS).map((subField) => subField.name);
  return (
    (holds !== 'text' && holds && HOLDS[holds]) ||
    subFields.join(', ') ||
    (HOLDS[holds ?? 'unknown'] ?? '')
  );
}

/** The explanation is plain HTML. A script fills the planner. */
export function GuidePage({ set, guide, profile, introduction }: Props): ReactNode {
  const { root, site } = useSite();
  const { statements, kinds, variable, subjects } = guide;
  const links = Object.entries(profile.links);
  return (
    <article className="guide">
      <h1>{GUIDE_TITLE}</h1>
      <p className="lead">
        In {site.setName}, a new measurement seldom needs a new class. Each document combines parts
        that exist
        {subjects.length > 0 && (
          <>
            , and points to the <ClassNames set={set} names={subjects} /> that it is about
          </>
        )}
        .
      </p>
      {introduction}
      <ol className="guide-parts">
        <li>
          <strong>A statement</strong> says how you know it:{' '}
          <a href="#statements">
            {statements.map(({ answer }) => answer.toLowerCase()).join(', ')}
          </a>
          .
        </li>
        <li>
          <strong>A value kind</strong> says what sort of value it is, and follows from the unit.
          There are <a href="#kinds">{count(kinds.length, 'kind')}</a>.
        </li>
        {variable && (
          <li>
            <strong>A term</strong> in{' '}
            <a href={root + routes.class(variable.owner, fieldAnchor(variable.name))}>
              <code>{variable.name}</code>
            </a>{' '}
            says what was recorded.
            {site.hasTerms &&
              ' It has to be registered, and is the part that you most often propose.'}
          </li>
        )}
      </ol>
      <div id={PLANNER_ID}>
        <NeedsScripts what="guide" />
      </div>
      <h2 id="statements">The statements</h2>
      <dl className="glossary">
        {statements.map(({ name, answer, adds }) => (
          <div key={name}>
            <dt>
              {answer !== name && `${answer}: `}
              <ClassLink name={name} />
            </dt>
            <dd>
              <Prose
                text={
                  wordsFor(profile, name).sentence ??
                  (adds.length > 0
                    ? `Can also hold ${quoteAll(adds, 5)}.`
                    : 'Holds only what every statement has.')
                }
              />
            </dd>
          </div>
        ))}
      </dl>
      {guide.profile && (
        <>
          <h2>What needs no statement</h2>
          <dl className="glossary">
            {OTHER_ROWS.map(([name, meaning]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        </>
      )}
      <h2 id="kinds">The value kinds</h2>
      <ul className="guide-kinds">
        {kinds.map((kind) => (
          <li key={kind.name}>
            <ClassLink name={kind.name} /> <span className="muted">{takes(set, kind)}</span>
          </li>
        ))}
      </ul>
      {links.length > 0 && (
        <>
          <h2>Writing the documents</h2>
          <p>A plan writes no documents and no code. For that, see:</p>
          <ul>
            {links.map(([label, address]) => (
              <li key={label}>
                <a href={address}>{label}</a>
              </li>
            ))}
          </ul>
        </>
      )}
      {(guide.profile ?? Object.keys(profile.classes).length > 0) && (
        <p className="muted">
          The descriptions, the usual rows and the suggestions are this site's own reading, and no
          part of {site.setName}.
        </p>
      )}
    </article>
  );
}
