import type { ReactNode } from 'react';
import type { DocumentClass } from '../../core/class/model.ts';
import { allowedTerms, bindingsOf } from '../../core/set/allowed-terms.ts';
import { entityTypes } from '../../core/set/entity-types.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { quote } from '../../core/text/quote.ts';
import { capitalise } from '../../core/text/wording.ts';
import { Prose } from '../ui/prose.tsx';

/** For a class with a field that holds a type of entity: what the binding registry asks of each type. */
export function TypeRequirements({
  set,
  model,
}: {
  set: SchemaSet;
  model: DocumentClass;
}): ReactNode {
  const types = entityTypes(set).filter(({ field, node, name }) =>
    model.fields.some(
      (own) =>
        own.name === field &&
        allowedTerms(bindingsOf(set), model.name, own).listed.some((term) =>
          node ? term.node === node : term.name === name,
        ),
    ),
  );
  if (types.length === 0) return null;
  return (
    <section id="types">
      <h2>What each type requires</h2>
      <dl className="glossary">
        {types.map(({ name, description, requires }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <Prose
                text={
                  requires.length > 0
                    ? `Needs ${requires.map((fields) => fields.map(quote).join(' or ')).join(', and ')}.`
                    : 'Needs no further field.'
                }
              />{' '}
              <span className="muted">{capitalise(description)}</span>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
