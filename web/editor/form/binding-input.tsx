import type { ReactNode } from 'react';
import { readTerm, type OntologyTerm } from '../../../core/class/model.ts';
import { STRENGTHS, withListedTerms } from '../../../core/format/bindings.ts';
import { splitCurie } from '../../../core/format/prefixes.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { isObject, listAt, textAt, type JsonObject, type Json } from '../../../core/json/value.ts';
import { ADDING } from '../draft/entry.ts';
import { useEditing, useInput } from '../editor-context.ts';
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
  const { bindings } = useEditing().set.format;
  const at = [...path, 'values'];
  const [whole, search] = [useInput(path), useInput([...at, ADDING])];
  const terms = listAt(binding, 'values').map(readTerm);
  const editValues = (change: (values: Json[]) => Json[]): void =>
    whole.set((now) =>
      isObject(now) ? withListedTerms(now, change(listAt(now, 'values')), bindings) : now,
    );
  const add = (term: OntologyTerm): void => {
    if (terms.some(({ node }) => node === term.node)) search.setPending(undefined);
    else editValues((values) => [...values, { ...term }]);
  };
  return (
    <Control path={at} label="These terms">
      <Chips
        path={at}
        items={terms.map(({ node, name }) => `${name} ${node}`.trim())}
        onRemove={(index) => editValues((values) => values.toSpliced(index, 1))}
      >
        <TermSearch path={at} onPick={add} />
      </Chips>
    </Control>
  );
}

function Subtree({ path, binding }: Props): ReactNode {
  const [root, at] = [textAt(binding, 'root_node'), [...path, 'root_node']];
  const [whole, search] = [useInput(path), useInput([...at, ADDING])];
  const choose = (node: string | undefined): void => {
    if (node === root) return search.setPending(undefined);
    const subtree: JsonObject =
      node === undefined ? {} : { ontology: splitCurie(node)?.prefix ?? '', root_node: node };
    whole.set((now) => {
      const others = Object.entries(isObject(now) ? now : {}).filter(
        ([key]) => key !== 'root_node' && key !== 'ontology',
      );
      return { ...Object.fromEntries(others), ...subtree };
    });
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
  const { bindings } = useEditing().set.format;
  const { value, set } = useInput(path);
  const binding = isObject(value) ? value : undefined;
  const at = [...path, 'strength'];
  const bind = (strength: string): void =>
    set(
      strength === 'none'
        ? undefined
        : binding
          ? { ...binding, strength }
          : { strength, ...bindings?.open },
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
