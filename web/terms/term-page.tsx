import { useEffect, type ReactNode } from 'react';
import type { OntologyTerm } from '../../core/class/model.ts';
import { VARIABLE, type TermBinding } from '../../core/terms/bindings.ts';
import { nameKey, type Term } from '../../core/terms/term.ts';
import { isUnit } from '../../core/terms/unit-terms.ts';
import { capitalise, count } from '../../core/text/wording.ts';
import type { TermData } from '../site/load-terms.ts';
import { fieldAnchor, routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Fact } from '../ui/fact.tsx';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { Conversion, hasConversion, NamedTerm, Replacement, TermId } from './term-components.tsx';

interface Props {
  term: Term;
  data: TermData;
}

const MAX_UNFOLDED = 12;

function Folded({ items, noun }: { items: ReactNode[]; noun: string }): ReactNode {
  const list = (
    <ul className="chips">
      {items.map((item, at) => (
        <li key={at}>{item}</li>
      ))}
    </ul>
  );
  if (items.length <= MAX_UNFOLDED) return items.length > 0 ? list : 'None yet';
  return (
    <details>
      <summary>{count(items.length, noun)}</summary>
      {list}
    </details>
  );
}

function keyWords(key: string): string {
  return capitalise(key.replaceAll('_', ' '));
}

function TermFacts({ term, data }: Props): ReactNode {
  const { node, synonyms, equivalent, numberUnit, others = [] } = term;
  const texts: [string, string][] = [
    ['first_used_in', term.firstUsedIn],
    ['decided', term.decided],
    ...others,
  ];
  return (
    <dl className="term-facts">
      <Fact name="Id">
        <TermId node={node} prefixes={data.prefixes} />{' '}
        {!node && 'It has no id in an ontology yet.'}
      </Fact>
      {synonyms.length > 0 && (
        <Fact name="Synonyms">
          <Folded items={synonyms} noun="synonym" />
        </Fact>
      )}
      {equivalent.length > 0 && (
        <Fact name="Equivalent ids">
          <Folded
            noun="id"
            items={equivalent.map((id) => (
              <TermId node={id} prefixes={data.prefixes} />
            ))}
          />
        </Fact>
      )}
      {numberUnit && (
        <Fact name="Unit of its number">
          <NamedTerm term={numberUnit} data={data} />
        </Fact>
      )}
      {hasConversion(term) && (
        <Fact name={term.canonical_unit && !isUnit(term) ? 'Quantity' : 'Unit'}>
          <Conversion term={term} data={data} />
        </Fact>
      )}
      {texts.map(
        ([key, text]) =>
          text && (
            <Fact key={key} name={keyWords(key)}>
              {text}
            </Fact>
          ),
      )}
    </dl>
  );
}

function Admitted({ binding, data }: { binding: TermBinding; data: TermData }): ReactNode {
  const { role, lists, root, facts } = binding;
  return (
    <>
      {role && <h3>As a {role.replaceAll('_', ' ')}</h3>}
      <dl className="term-facts">
        {lists.map(({ key, terms }) => (
          <Fact key={key} name={keyWords(key)}>
            <Folded
              noun="term"
              items={terms.map((related) => (
                <NamedTerm term={related} data={data} />
              ))}
            />
          </Fact>
        ))}
        {root && (
          <Fact name="Values">
            Any term under <NamedTerm term={{ node: root, name: '' }} data={data} />
          </Fact>
        )}
        {facts.map(([key, text]) => (
          <Fact key={key} name={keyWords(key)}>
            <Prose text={text} />
          </Fact>
        ))}
      </dl>
    </>
  );
}

function isNamed(term: Term, named: OntologyTerm | undefined): boolean {
  return named?.node ? named.node === term.node : nameKey(named?.name ?? '') === nameKey(term.name);
}

function Uses({ term, data }: Props): ReactNode {
  const { root } = useSite();
  const { terms, bindings } = data.registry;
  const others = (test: (other: Term) => boolean): OntologyTerm[] =>
    terms.filter((other) => other !== term && test(other));
  const groups: [string, OntologyTerm[]][] = [
    [
      'Admitted for',
      bindings
        .filter(({ lists }) =>
          lists.some((list) => list.terms.some((listed) => isNamed(term, listed))),
        )
        .map((binding) => binding.term),
    ],
    ['Unit of', others(({ numberUnit }) => isNamed(term, numberUnit))],
    [
      'Canonical unit of',
      others(({ canonical_unit: unit }) => unit !== false && isNamed(term, unit)),
    ],
    ['Replaces', others(({ obsolete }) => term.node !== '' && obsolete === term.node)],
  ];
  const places = (data.uses.find(([name]) => name === term.name)?.[1] ?? []).flatMap(
    ({ className, fields }) =>
      fields.length === 0
        ? [<a href={root + routes.class(className)}>{className}</a>]
        : fields.map((field) => (
            <a href={root + routes.class(className, fieldAnchor(field))}>
              <Name text={`${className}.${field}`} />
            </a>
          )),
  );
  const used = groups.filter(([, list]) => list.length > 0);
  const isBound = bindings.some((binding) => isNamed(term, binding.term));
  if (places.length + used.length === 0)
    return (
      <p className="muted">
        {isBound
          ? 'Only in its own binding, above.'
          : 'No class, binding or other term names it. Documents can use it all the same.'}
      </p>
    );
  return (
    <dl className="term-facts">
      {places.length > 0 && (
        <Fact name="In classes">
          <Folded items={places} noun="place" />
        </Fact>
      )}
      {used.map(([name, list]) => (
        <Fact key={name} name={name}>
          <Folded
            noun="term"
            items={list.map((item) => (
              <NamedTerm term={item} data={data} />
            ))}
          />
        </Fact>
      ))}
    </dl>
  );
}

export function TermPage({ term, data }: Props): ReactNode {
  const { root } = useSite();
  const { bindings, bindingsPath = '' } = data.registry;
  const own = bindings.filter((binding) => isNamed(term, binding.term));
  const isVariable = own.some(({ role }) => role === VARIABLE);
  const canBeBound = bindingsPath !== '' && !isUnit(term) && term.obsolete === false;
  useEffect(() => {
    document.title = document.title.replace(/^Terms/, () => term.name);
  }, [term]);
  return (
    <article>
      <a href={root + routes.terms()}>All terms</a>
      <div className="term-heading">
        <h1>{term.name}</h1>
        <a className="button" href={root + routes.newTerm({ change: term.name })}>
          Propose a change
        </a>
      </div>
      {term.obsolete !== false && (
        <p>
          <Replacement term={term} data={data} />
        </p>
      )}
      {term.definition ? (
        <p className="term-definition">{term.definition}</p>
      ) : (
        <p className="muted">
          The registry has no definition of it{term.node && '. Its ontology may have one'}.
        </p>
      )}
      <TermFacts term={term} data={data} />
      {(own.length > 0 || canBeBound) && (
        <section>
          <h2>What it admits</h2>
          {own.map((binding, at) => (
            <Admitted key={at} binding={binding} data={data} />
          ))}
          {own.length === 0 && (
            <p className="muted">
              It has no binding. As a variable, it takes any statement and any value.
            </p>
          )}
          {own.some(({ role }) => role !== VARIABLE) && (
            <p className="muted">
              Only a maintainer can change a relation or a type of entity, in{' '}
              <code>{bindingsPath}</code>.
            </p>
          )}
          {(isVariable || own.length === 0) && (
            <a className="button" href={root + routes.newTerm({ binding: term.name })}>
              {isVariable ? 'Change what it admits' : 'Propose a binding'}
            </a>
          )}
        </section>
      )}
      <section>
        <h2>Where it is used</h2>
        <Uses term={term} data={data} />
      </section>
    </article>
  );
}
