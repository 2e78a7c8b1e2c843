import type { ReactNode } from 'react';
import { fieldType } from '../../core/class/field-types.ts';
import type { Field } from '../../core/class/model.ts';
import type { Json } from '../../core/json/value.ts';
import type { CuriePrefixes } from '../../core/set/registries.ts';
import { JsonValue } from './json-value.tsx';
import { OntologyLink } from './ontology-link.tsx';

const LIST_CONSTRAINTS = ['enum', 'allowed_units', 'allowed_namespaces'];

export function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function isWord(item: Json): item is string {
  return typeof item === 'string' && /^(?!(true|false|null)$)\p{L}(.*\S)?$/u.test(item);
}

/** Quotes are left off only where every item is plainly text, so that `"2"` is not taken for `2`. */
function Chips({ items }: { items: readonly Json[] }): ReactNode {
  const words = items.every(isWord) ? items : undefined;
  return (
    <ul className="chips">
      {items.map((item, index) => (
        <li key={index}>{words ? <code>{words[index]}</code> : <JsonValue value={item} />}</li>
      ))}
    </ul>
  );
}

/** What a field says beyond its documentation: meaning, parts and constraints. */
export function FieldFacts({
  field,
  prefixes,
}: {
  field: Field;
  prefixes: CuriePrefixes;
}): ReactNode {
  const { subFields, quantity } = fieldType(field.type);
  return (
    <dl className="facts">
      {field.ontology && (
        <Fact name="ontology">
          <OntologyLink term={field.ontology} prefixes={prefixes} />
        </Fact>
      )}
      {subFields && (
        <Fact name="sub-fields">
          <Chips items={subFields} />
        </Fact>
      )}
      {quantity && (
        <Fact name="units">{`stored in ${quantity.canonical}; given in ${quantity.units.join(', ')}`}</Fact>
      )}
      {field.discriminator && (
        <Fact name="discriminator">
          <code>{field.discriminator}</code>
        </Fact>
      )}
      {Object.entries(field.constraints).map(([key, value]) => (
        <Fact key={key} name={key}>
          {LIST_CONSTRAINTS.includes(key) && Array.isArray(value) && value.length > 0 ? (
            <Chips items={value} />
          ) : (
            <JsonValue value={value} />
          )}
        </Fact>
      ))}
    </dl>
  );
}
