import { use, type ReactNode } from 'react';
import type { Field, OntologyTerm } from '../../core/class/model.ts';
import { BINDING, BINDING_KEYS } from '../../core/format/bindings.ts';
import type { Format } from '../../core/format/format.ts';
import { objectAt, textAt } from '../../core/json/value.ts';
import { allowedTerms } from '../../core/set/allowed-terms.ts';
import { count } from '../../core/text/wording.ts';
import { Fact } from '../ui/fact.tsx';
import { JsonValue } from './json-value.tsx';
import { MembersViewContext } from './members-view.ts';
import { OntologyLink } from './ontology-link.tsx';
import { OtherKeys } from './other-keys.tsx';

const MAX_UNFOLDED_TERMS = 8;
const PATH = ['fields', 0, 'constraints', BINDING];

function Terms({ terms, format }: { terms: OntologyTerm[]; format: Format }): ReactNode {
  const list = (
    <ul className="chips">
      {terms.map((term, index) => (
        <li key={index}>
          <OntologyLink term={term} prefixes={format.prefixes} />
        </li>
      ))}
    </ul>
  );
  if (terms.length <= MAX_UNFOLDED_TERMS) return terms.length > 0 && list;
  return (
    <details>
      <summary>
        one of {count(terms.length, 'term')}{' '}
        <span className="muted">
          (
          {terms
            .slice(0, 3)
            .map(({ name, node }) => name || node)
            .join(', ')}
          , …)
        </span>
      </summary>
      {list}
    </details>
  );
}

function Under({ node, format }: { node: string; format: Format }): ReactNode {
  return (
    node && (
      <>
        any under <OntologyLink term={{ node, name: '' }} prefixes={format.prefixes} />
      </>
    )
  );
}

interface Props {
  field: Field;
  owner: string;
  format: Format;
}

/** The terms that a field may hold. Goes inside a `dl`. */
export function BindingFacts({ field, owner, format }: Props): ReactNode {
  const binding = objectAt(field.constraints, BINDING);
  const { listed, keyedBy, cases } = allowedTerms(
    use(MembersViewContext).bindings ?? [],
    owner,
    field,
  );
  const [root, strength] = [textAt(binding, 'root_node'), textAt(binding, 'strength')];
  const source = ['ontology', 'term_set', 'vocabulary']
    .map((key) => textAt(binding, key))
    .find(Boolean);
  const isOpen = listed.length === 0 && !root && !keyedBy;
  const open = source ? `any of ${source}` : Array.isArray(binding.values) && 'none yet';
  return (
    <>
      {(!isOpen || open) && (
        <Fact name={`${strength || 'bound'} terms`}>
          {isOpen && open}
          <Under node={root} format={format} />
          <Terms terms={listed} format={format} />
          {keyedBy && (
            <>
              those that fit the document&apos;s <code>{keyedBy}</code>
              {cases.map(({ key, ...allowed }, index) => (
                <div key={index} className="term-case">
                  <span>
                    for <strong>{key.name || key.node}</strong>:
                  </span>{' '}
                  <Under node={allowed.root} format={format} />
                  <Terms terms={allowed.listed} format={format} />
                </div>
              ))}
            </>
          )}
        </Fact>
      )}
      <OtherKeys format={format} json={binding} path={PATH} shown={BINDING_KEYS} />
    </>
  );
}

/** The binding as its file has it, for a field's details. Goes inside a `dl`. */
export function BindingKeys({ field }: { field: Field }): ReactNode {
  const keys = Object.entries(objectAt(field.constraints, BINDING)).filter(
    ([key, value]) => BINDING_KEYS.includes(key) && !Array.isArray(value),
  );
  return (
    keys.length > 0 && (
      <Fact name="binding">
        <JsonValue value={Object.fromEntries(keys)} />
      </Fact>
    )
  );
}
