/** @file The steps that add to a draft's vocabulary from another of its forms. */

import { differingKeys } from '../../../core/changes/merge-rows.ts';
import { newValueKind, usualKind } from '../../../core/guide/new-value-kind.ts';
import { listAt } from '../../../core/json/value.ts';
import { bindingSpec } from '../../../core/proposal/binding/spec.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import { findTerm } from '../../../core/set/find-term.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { topicsOfClass } from '../../../core/set/topics.ts';
import { isSameName } from '../../../core/terms/same-name.ts';
import { isCanonical, tableUnit } from '../../../core/terms/unit-terms.ts';
import type { DraftStore, FormState } from '../draft/draft-store.ts';
import { addedClass, nameOf, type DraftRow, type Item } from '../draft/draft.ts';
import { addItem } from '../draft/edits.ts';
import { pendingIn } from '../draft/entry-tree.ts';
import { addedEntry, entryName, listOf, withList, type Entry } from '../draft/entry.ts';
import { draftRow, rowOperation } from '../draft/row-item.ts';
import {
  changeOfTerm,
  draftTerms,
  filledTerms,
  newTerm,
  termEntryJson,
  TERMS,
  termsOf,
} from '../draft/term-item.ts';

/** A change to the variable's binding that changes nothing yet, or a blank one if it has none. */
export function bindingItem(set: SchemaSet, name: string): DraftRow {
  const variable = findTerm(set, { node: '', name })?.name ?? name;
  const row = bindingSpec.read(set, variable);
  return draftRow({
    kind: 'binding',
    name: row?.name ?? variable,
    values: row?.values ?? {},
    base: row?.values ?? null,
  });
}

export function findBinding(items: readonly Item[], name: string): DraftRow | undefined {
  return items.find(
    (item): item is DraftRow => item.kind === 'binding' && isSameName(nameOf(item), name),
  );
}

/** Without the forms that an address has opened and nobody has filled in, since each would count as an error. */
export function withoutBlanks(items: readonly Item[]): Item[] {
  return items.filter((item) => {
    if (item.intake || pendingIn(item.root).length > 0) return true;
    if (item.kind === 'term') return filledTerms(termsOf(item)).length > 0;
    return item.kind !== 'class' || nameOf(item) !== '' || listOf(item.root, ['fields']).length > 0;
  });
}

/** The items with one more term. Gives the view that shows it too. */
export function withTerm(items: readonly Item[], operation: TermOperation): FormState {
  const [own, entry] = [
    items.find((item) => item.kind === 'term'),
    addedEntry(termEntryJson(operation)),
  ];
  const item = own ?? draftTerms([]);
  const filled = {
    ...item,
    root: withList(item.root, TERMS, [...filledTerms(termsOf(item)), entry]),
  };
  return {
    items: own ? items.with(items.indexOf(own), filled) : [...items, filled],
    active: item.root.id,
    open: entry.id,
  };
}

export function isNamed(name: string): (entry: Pick<Entry, 'json'>) => boolean {
  return ({ json }) => isSameName(entryName(json), name);
}

/** A term that the published list has comes back as it was. Any other is named, and the review finds its id. */
export function withMember(
  item: DraftRow,
  key: string,
  name: string,
  isAdmitted: boolean,
): DraftRow {
  const members = listOf(item.root, [key]);
  if (isAdmitted === members.some(isNamed(name))) return item;
  const published = listAt(item.published, key).find((json) => isNamed(name)({ json }));
  const next = isAdmitted
    ? [...members, addedEntry(published ?? { node: '', name })]
    : members.filter((member) => !isNamed(name)(member));
  return { ...item, root: withList(item.root, [key], next) };
}

export interface Admission {
  variable: string;
  key: string;
  name: string;
  isAdmitted: boolean;
}

/** The items with a term put into a variable's list, or taken out. A binding that then changes nothing goes. */
export function withAdmission(
  items: readonly Item[],
  set: SchemaSet,
  { variable, key, name, isAdmitted }: Admission,
): Item[] {
  const own = findBinding(items, variable);
  const item = withMember(own ?? bindingItem(set, variable), key, name, isAdmitted);
  const { values, base } = rowOperation(item);
  const kept = base && differingKeys(base, values).length === 0 ? [] : [item];
  return own ? items.toSpliced(items.indexOf(own), 1, ...kept) : [...items, ...kept];
}

/** Shows the variable's binding, and adds one to the draft if it has none. */
export function openBinding(store: DraftStore, set: SchemaSet, name: string): void {
  const own = findBinding(store.state.draft.items, name);
  if (own) store.show({ active: own.root.id, open: undefined });
  else addItem(store, bindingItem(set, name));
}

/** The items with the class, and with what its unit needs in the registry. */
export function withKind(
  items: readonly Item[],
  set: SchemaSet,
  name: string,
  given: string,
): Partial<FormState> {
  const sibling = usualKind(set);
  if (!sibling) return {};
  const registered = findTerm(set, { node: '', name: given });
  const unit = registered ?? { node: '', name: tableUnit(given)?.unit.name ?? given };
  const added = {
    ...addedClass(newValueKind(set, sibling, name, unit)),
    topic: topicsOfClass(set.topics?.text, sibling.model.name)[0],
  };
  const own = withoutBlanks(items);
  const isProposed = own.some(
    (item) => item.kind === 'term' && termsOf(item).some(isNamed(unit.name)),
  );
  if (
    !set.registry ||
    isProposed ||
    (registered && (isCanonical(registered) || !set.registry.keys.includes('factor')))
  )
    return { items: [...own, added], active: added.root.id, open: undefined };

  const start = registered ? changeOfTerm(registered) : newTerm({ name: unit.name });
  const conversion = set.registry.keys.includes('factor') && {
    canonical_unit: { node: '', name: unit.name },
    factor: '1',
  };
  // A new unit needs its id or its definition, so its form comes next.
  const next = withTerm(own, { ...start, term: { ...start.term, ...conversion } });
  return { ...next, items: [...next.items, added] };
}
