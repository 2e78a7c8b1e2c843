import type { ReactNode } from 'react';
import { readTerm } from '../../core/class/model.ts';
import { BINDING } from '../../core/format/bindings.ts';
import type { Format } from '../../core/format/format.ts';
import { listAt, member, textAt, type JsonObject } from '../../core/json/value.ts';
import { count } from '../../core/text/wording.ts';
import { Fact } from '../ui/fact.tsx';
import { OntologyLink } from './ontology-link.tsx';
import { OtherKeys } from './other-keys.tsx';

const MAX_UNFOLDED_TERMS = 8;
const PATH = ['fields', 0, 'constraints', BINDING];

/** The terms that a field may hold. Goes inside a `dl`. */
export function BindingFacts({
  binding,
  format,
}: {
  binding: JsonObject;
  format: Format;
}): ReactNode {
  const [terms, root] = [listAt(binding, 'values').map(readTerm), textAt(binding, 'root_node')];
  const isListed = Array.isArray(member(binding, 'values'));
  const [strength, isOpen] = [textAt(binding, 'strength'), !isListed && !root];
  const list = (
    <ul className="chips">
      {terms.map((term, index) => (
        <li key={index}>
          <OntologyLink term={term} prefixes={format.prefixes} />
        </li>
      ))}
    </ul>
  );
  const shown = [
    ...['strength', 'root_node'].filter((key) => textAt(binding, key)),
    ...(isListed ? ['values'] : []),
  ];
  return (
    <>
      <Fact name={isOpen ? 'binding' : `${strength || 'bound'} terms`}>
        {isOpen && [strength, 'with no list of terms'].filter(Boolean).join(', ')}
        {isListed && terms.length === 0 && 'none yet'}
        {root && (
          <>
            any under <OntologyLink term={{ node: root, name: '' }} prefixes={format.prefixes} />
          </>
        )}
        {terms.length > MAX_UNFOLDED_TERMS ? (
          <details>
            <summary>one of {count(terms.length, 'term')}</summary>
            {list}
          </details>
        ) : (
          terms.length > 0 && list
        )}
      </Fact>
      <OtherKeys format={format} json={binding} path={PATH} shown={shown} />
    </>
  );
}
