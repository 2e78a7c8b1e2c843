import type { ReactNode } from 'react';
import { readTerm, type OntologyTerm } from '../../../core/class/model.ts';
import { STRENGTHS, withListedTerms } from '../../../core/format/bindings.ts';
import { splitCurie } from '../../../core/format/prefixes.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { isObject, listAt, textAt, type JsonObject } from '../../../core/json/value.ts';
import { setValue } from '../draft/edits.ts';
import { useEditing, useValue } from '../editor-context.ts';
import { Chips } from '../inputs/chips.tsx';
import { Control } from '../inputs/control.tsx';
import { TermSearch } from '../inputs/term-search.tsx';
import { KeyRows } from './key-rows.tsx';
import { PathContext } from './path-context.ts';
import { Select } from './plain-widgets.tsx';

const OPTIONS = [
  [STRENGTHS.preferred, 'Preferred: other terms are accepted too'],
  [STRENGTHS.required, 'Required: no other term is valid'],
] as const;

const OWN_INPUTS = ['strength', 'values', 'root_node'];

interface Props {
  path: JsonPath;
  binding: JsonObject;
}

function TermList({ path, binding }: Props): ReactNode {
  const { store, set } = useEditing();
  const [values, at] = [listAt(binding, 'values'), [...path, 'values']];
  const terms = values.map(readTerm);
  const list = (next: typeof values): void =>
    setValue(store, path, withListedTerms(binding, next, set.format.bindings));
  const add = (term: OntologyTerm): void => {
    if (!terms.some(({ node }) => node === term.node)) list([...values, { ...term }]);
  };
  return (
    <Control path={at} label="These terms">
      <Chips
        path={at}
        items={terms.map(({ node, name }) => `${name} ${node}`.trim())}
        onRemove={(index) => list(values.toSpliced(index, 1))}
      >
        <TermSearch path={at} onPick={add} />
      </Chips>
    </Control>
  );
}

function Subtree({ path, binding }: Props): ReactNode {
  const { store } = useEditing();
  const [root, at] = [textAt(binding, 'root_node'), [...path, 'root_node']];
  const choose = (node: string | undefined): void => {
    const others = Object.entries(binding).filter(
      ([key]) => key !== 'root_node' && key !== 'ontology',
    );
    const subtree: JsonObject =
      node === undefined ? {} : { ontology: splitCurie(node)?.prefix ?? '', root_node: node };
    setValue(store, path, { ...Object.fromEntries(others), ...subtree });
  };
  return (
    <Control
      path={at}
      label="Any term under"
      help="A whole branch of an ontology, such as every region of the brain."
    >
      <Chips path={at} items={root ? [root] : []} onRemove={() => choose(undefined)}>
        <TermSearch path={at} onPick={({ node }) => choose(node)} />
      </Chips>
    </Control>
  );
}

/** The terms that a term field may hold: a list, a branch of an ontology, or any. */
export function BindingInput({ path, label }: { path: JsonPath; label: string }): ReactNode {
  const { store, set } = useEditing();
  const value = useValue(path);
  const binding = isObject(value) ? value : undefined;
  const at = [...path, 'strength'];
  const bind = (strength: string): void =>
    setValue(
      store,
      path,
      strength === 'none'
        ? undefined
        : binding
          ? { ...binding, strength }
          : { strength, ...set.format.bindings?.open },
    );
  // Offer a list of terms or a branch, not both, since it would be unclear which one applies.
  const [isListed, isSubtree] = ['values', 'root_node'].map((key) => binding?.[key] !== undefined);
  return (
    <>
      <Control path={at} label={label}>
        <PathContext value={at}>
          <Select
            value={binding ? textAt(binding, 'strength') : 'none'}
            options={[['none', 'Any term'], ...OPTIONS]}
            onChange={bind}
          />
        </PathContext>
      </Control>
      {binding && (isListed || !isSubtree) && <TermList path={path} binding={binding} />}
      {binding && (isSubtree || !isListed) && <Subtree path={path} binding={binding} />}
      {binding && (
        <details className="more-settings">
          <summary>More about the binding</summary>
          <KeyRows
            noun="setting"
            path={path}
            owner={binding}
            keys={Object.keys(binding).filter((key) => !OWN_INPUTS.includes(key))}
          />
        </details>
      )}
    </>
  );
}
