/** @file The steps that change several classes at once. Each is one step to undo. */

import { jsonEqual } from '../../../core/json/compare.ts';
import type { ChangedCopies } from '../../../core/proposal/class/change-copies.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import type { FormState } from '../draft/draft-store.ts';
import { baseModel, classesOf, editedClass, nameOf, type Item } from '../draft/draft.ts';
import { pendingIn } from '../draft/entry-tree.ts';
import { addedEntry, listOf, newEntry, withJson, withList } from '../draft/entry.ts';

const FIELDS = ['fields'];

/** An edit that changes nothing would be an error, so it leaves the draft. */
function changesNothing(item: Item): boolean {
  return (
    item.kind === 'class' &&
    item.base !== null &&
    jsonEqual(baseModel(item.base).json, item.root.json) &&
    !item.topic &&
    !item.family &&
    !item.intake &&
    pendingIn(item.root).length === 0
  );
}

/** A class that the draft lacks joins it as an edit. The class in view stays, whatever is left of its edit. */
export function withChangedCopies(
  { items, active }: Pick<FormState, 'items' | 'active'>,
  set: SchemaSet,
  { classes }: ChangedCopies,
): readonly Item[] {
  return [...classes].reduce((next, [name, json]): readonly Item[] => {
    const file = set.classes.get(name);
    const own = classesOf({ items: next }).find((item) => nameOf(item) === name);
    const item = own ?? (file && editedClass(file));
    if (!item) return next;
    const changed = { ...item, root: withJson(item.root, json) };
    if (!own) return [...next, changed];
    return changesNothing(changed) && own.root.id !== active
      ? next.filter((other) => other !== own)
      : next.with(next.indexOf(own), changed);
  }, items);
}

export interface FieldMove {
  /** The id of the field's entry. */
  field: string;
  to: string;
  isCopy: boolean;
}

/** The field goes to the end of the other class, whose form is shown then. */
export function withMovedField(
  { items, active }: FormState,
  set: SchemaSet,
  { field, to, isCopy }: FieldMove,
): Partial<FormState> {
  const fields = listOf(items.find(({ root }) => root.id === active)?.root ?? newEntry({}), FIELDS);
  const moved = fields.find(({ id }) => id === field);
  const [own, file] = [
    classesOf({ items }).find((item) => nameOf(item) === to),
    set.classes.get(to),
  ];
  const target = own ?? (file && editedClass(file));
  if (!moved || !target) return {};
  const { json, unit, amounts, pending } = moved;
  const arrived = {
    ...target,
    root: withList(target.root, FIELDS, [
      ...listOf(target.root, FIELDS),
      { ...addedEntry(json), unit, amounts, pending },
    ]),
  };
  const left = items.flatMap((item): Item[] => {
    if (item === own) return [arrived];
    if (item.root.id !== active) return [item];
    if (!isCopy)
      return [
        {
          ...item,
          root: withList(
            item.root,
            FIELDS,
            fields.filter((entry) => entry !== moved),
          ),
        },
      ];
    return changesNothing(item) ? [] : [item];
  });
  return { items: own ? left : [...left, arrived], active: arrived.root.id, open: undefined };
}
