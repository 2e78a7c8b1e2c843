import type { ReactNode } from 'react';
import type { TypeKind } from '../../core/format/types.ts';
import { KNOWN_DIMENSIONS, NO_UNIT } from '../../core/format/units.ts';
import type { Guide, GuideKind } from '../../core/guide/guide.ts';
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
  guide: Guide;
  introduction: ReactNode;
}

const MAX_SYMBOLS = 4;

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
  const parts = (own?.fields ?? []).slice(0, MAX_SYMBOLS).map((part) => part.name);
  return (
    (holds !== 'text' && holds && HOLDS[holds]) ||
    parts.join(', ') ||
    (HOLDS[holds ?? 'unknown'] ?? '')
  );
}

/** The explanation is plain HTML. A script fills the planner. */
export function GuidePage({ set, guide, introduction }: Props): ReactNode {
  const { root, site } = useSite();
  const { statements, kinds, variable, subjects } = guide;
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
          <ClassNames set={set} names={statements.map(({ name }) => name)} />.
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
      <h2>The statements</h2>
      <dl className="glossary">
        {statements.map(({ name, adds }) => (
          <div key={name}>
            <dt>
              <ClassLink name={name} />
            </dt>
            <dd>
              <Prose
                text={
                  adds.length > 0
                    ? `Can also hold ${quoteAll(adds, 5)}.`
                    : 'Holds only what every statement has.'
                }
              />
            </dd>
          </div>
        ))}
      </dl>
      <h2 id="kinds">The value kinds</h2>
      <ul className="guide-kinds">
        {kinds.map((kind) => (
          <li key={kind.name}>
            <ClassLink name={kind.name} /> <span className="muted">{takes(set, kind)}</span>
          </li>
        ))}
      </ul>
    </article>
  );
}
