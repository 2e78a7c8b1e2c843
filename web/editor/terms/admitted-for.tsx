import type { ReactNode } from 'react';
import { listAt, member, type Json } from '../../../core/json/value.ts';
import { closedLists } from '../../../core/proposal/binding/admissions.ts';
import { bindingSpec } from '../../../core/proposal/binding/spec.ts';
import { ADMITTED } from '../../../core/proposal/binding/variable-rows.ts';
import { bindingFileOf } from '../../../core/set/registry-files.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { UNITS, VALUES } from '../../../core/terms/bindings.ts';
import { isSameName } from '../../../core/terms/same-name.ts';
import type { TermValues } from '../../../core/terms/term.ts';
import { isUnit } from '../../../core/terms/unit-terms.ts';
import { Badge } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { activeItem } from '../draft/draft-store.ts';
import { nameOf, type Item } from '../draft/draft.ts';
import { settingPath } from '../draft/edits.ts';
import { placeAt } from '../draft/entry-tree.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { Control, InlineFinding } from '../inputs/control.tsx';
import { findBinding, isNamed, openBinding, withAdmission } from '../registries/edits.ts';
import type { TermProps } from './term-inputs.tsx';

const MAX_UNFOLDED = 4;

interface ClosedList {
  variable: string;
  key: string;
  /** Whether the term is in it: in the set, and with the draft. */
  wasIn: boolean;
  isIn: boolean;
}

/** Of each variable with a closed list, the list that has the term or is for such a term. */
function listsFor(term: TermValues, set: SchemaSet, items: readonly Item[]): ClosedList[] {
  const proposed = items.filter((item) => item.kind === 'binding').map(nameOf);
  const variables = [
    ...new Set([...closedLists(set.registry?.bindings ?? []).keys(), ...proposed]),
  ];
  return variables.flatMap((variable) => {
    const published = bindingSpec.read(set, variable)?.values;
    const values = findBinding(items, variable)?.root.json ?? published;
    const has = (row: Json | undefined, key: string): boolean =>
      listAt(row, key).some((json) => isNamed(term.name)({ json }));
    const keys = ADMITTED.filter((key) => member(values, key) !== undefined);
    const key =
      keys.find((own) => has(values, own) || has(published, own)) ??
      keys.find((own) => own === (term.canonical_unit ? UNITS : VALUES));
    return key && !isSameName(variable, term.name)
      ? { variable, key, wasIn: has(published, key), isIn: has(values, key) }
      : [];
  });
}

/** The closed lists that admit the term, and the way to its own binding. */
export function AdmittedFor({ path: termPath, operation: { term } }: TermProps): ReactNode {
  const { store, set } = useEditing();
  const items = useEditorState(({ draft }) => draft.items);
  if (!bindingFileOf(set) || term.name.trim() === '') return null;

  const path = [...termPath, ...settingPath('admitted')];
  const lists = listsFor(term, set, items);
  const open = lists.filter(({ isIn }) => !isIn);
  const admit = (list: ClosedList | undefined, isAdmitted: boolean): void => {
    if (!list) return;
    const place = placeAt(activeItem(store.state).root, path);
    store.edit(
      (form) => ({
        items: withAdmission(form.items, set, { ...list, name: term.name.trim(), isAdmitted }),
      }),
      { place },
    );
  };

  const choices = (
    <div className="row-choices">
      {open.map((list) => (
        <button
          key={list.variable}
          type="button"
          className="link-button"
          onClick={() => admit(list, true)}
        >
          {list.wasIn ? 'Put it back into' : 'Add it to'} “{list.variable}”
        </button>
      ))}
    </div>
  );

  return (
    <>
      {lists.length > 0 && (
        <Control
          path={path}
          label="Admitted for"
          layout="group"
          help={`These variables take only the ${isUnit(term) ? 'units' : 'values'} in their lists.`}
        >
          <ul className="members">
            {lists
              .filter(({ isIn }) => isIn)
              .map((list) => (
                <li key={list.variable} className="chip">
                  {list.variable} {!list.wasIn && <Badge tone="good">added</Badge>}
                  <IconButton
                    icon="close"
                    label={`Take it out of ${list.variable}`}
                    onClick={() => admit(list, false)}
                  />
                </li>
              ))}
          </ul>
          {open.length > MAX_UNFOLDED ? (
            <details>
              <summary>Add it to a closed list</summary>
              {choices}
            </details>
          ) : (
            choices
          )}
          {open.some(({ wasIn }) => wasIn) && (
            <InlineFinding
              severity="warning"
              message="Taking a term out of a list is a breaking change: stored documents that use it become invalid."
            />
          )}
        </Control>
      )}
      {!isUnit(term) && (
        <p className="help">
          If it is a variable, you can{' '}
          <button
            type="button"
            className="link-button"
            onClick={() => openBinding(store, set, term.name.trim())}
          >
            say what it admits
          </button>
          .
        </p>
      )}
    </>
  );
}
