import type { ReactNode } from 'react';
import type { Field } from '../../core/class/model.ts';
import { displayRange, otherConstraints, plainWords } from '../../core/format/display.ts';
import { constraintsOf, type Format } from '../../core/format/format.ts';
import { keyIn, KEYS } from '../../core/format/keys.ts';
import { isUsualTerm } from '../../core/format/term-sub-fields.ts';
import { fieldType } from '../../core/format/types.ts';
import { isObject, member, type Json } from '../../core/json/value.ts';
import { Fact } from '../ui/fact.tsx';
import { Prose } from '../ui/prose.tsx';
import { BindingFacts, BindingKeys } from './binding-facts.tsx';
import { JsonValue } from './json-value.tsx';
import { OntologyLink } from './ontology-link.tsx';
import { OtherKeys } from './other-keys.tsx';

/** The keys of a field that its row shows in their own way. */
const SHOWN_KEYS = [
  ...[
    'name',
    'type',
    'documentation',
    'default_value',
    'blank_value',
    'ontology',
    'constraints',
    'fields',
  ],
  ...[
    'mustBeNonEmpty',
    'mustBeScalar',
    'mustNotHaveNaN',
    'queryable',
    'discriminator',
    'placement',
  ],
];
const PATH = ['fields', 0];

function Chips({ items }: { items: readonly Json[] }): ReactNode {
  const words = plainWords(items);
  return (
    <ul className="chips">
      {items.map((item, index) => (
        <li key={index}>{words ? <code>{words[index]}</code> : <JsonValue value={item} />}</li>
      ))}
    </ul>
  );
}

function ConstraintFacts({ field, format, owner }: Props & { owner: string }): ReactNode {
  return otherConstraints(field).map(([key, value]) => {
    const kind = keyIn(constraintsOf(format), key)?.value;
    if (kind === 'binding' && isObject(value))
      return <BindingFacts key={key} field={field} owner={owner} format={format} />;
    if (!kind) {
      return (
        <OtherKeys
          key={key}
          format={format}
          json={{ [key]: value }}
          path={[...PATH, 'constraints']}
          shown={[]}
        />
      );
    }
    const isList =
      (kind === 'choices' || kind === 'names') && Array.isArray(value) && value.length > 0;
    return (
      <Fact key={key} name={key}>
        {isList ? <Chips items={value} /> : <JsonValue value={value} />}
      </Fact>
    );
  });
}

interface Props {
  field: Field;
  format: Format;
}

/** What a field says beyond its documentation: meaning, constraints and any other key. */
export function FieldFacts({
  field,
  format,
  owner,
  children,
}: Props & { owner: string; children: ReactNode }): ReactNode {
  const [range, placement] = [displayRange(format, field), member(field.json, 'placement')];
  const isUsualPlacement = field.placed || placement === KEYS.field.placement?.absent;
  return (
    <dl className="facts">
      {field.ontology && (
        <Fact name="ontology">
          <OntologyLink term={field.ontology} prefixes={format.prefixes} />
        </Fact>
      )}
      <OtherKeys
        format={format}
        json={field.json.ontology}
        path={[...PATH, 'ontology']}
        shown={['node', 'name']}
      />
      {children}
      {field.discriminator && (
        <Fact name="discriminator">
          <code>{field.discriminator}</code>
        </Fact>
      )}
      {range && <Fact name="range">{range}</Fact>}
      <ConstraintFacts field={field} owner={owner} format={format} />
      <OtherKeys
        format={format}
        json={field.json}
        path={PATH}
        shown={SHOWN_KEYS.filter((key) => key !== 'placement' || isUsualPlacement)}
        labels={KEYS.field}
      />
    </dl>
  );
}

/** What is the same for every field of this type. Goes inside a `dl`. */
export function TypeFacts({ field, format }: Props): ReactNode {
  const { subFields, quantity } = fieldType(format, field.type);
  const termSubFields = isUsualTerm(format, field) ? field.fields : [];
  return (
    <>
      {format.bindings && <BindingKeys field={field} />}
      {subFields && field.fields.length === 0 && (
        <Fact name="sub-fields">
          <Chips items={subFields} />
        </Fact>
      )}
      {quantity && (
        <Fact name="units">
          {`stored in ${quantity.canonical}${quantity.units.length > 1 ? `; given in ${quantity.units.join(', ')}` : ''}`}
        </Fact>
      )}
      {termSubFields.length > 0 && (
        <Fact name="sub-fields">
          {termSubFields.map(({ name, documentation }) => (
            <p key={name}>
              <code>{name}</code> <Prose text={documentation} />
            </p>
          ))}
        </Fact>
      )}
    </>
  );
}
