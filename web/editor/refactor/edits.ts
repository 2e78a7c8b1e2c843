/** @file The steps that change several classes at once. Each is one step to undo. */

import { mergeClasses } from '../../../core/changes/merge-classes.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import type { Json } from '../../../core/json/value.ts';
import type { ChangedCopies } from '../../../core/proposal/class/change-copies.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import type { FormState } from '../draft/draft-store.ts';
import {
  baseModel,
  classesOf,
  editedClass,
  nameOf,
  type DraftClass,
  type Item,
} from '../draft/draft.ts';
import { pendingIn } from '../draft/entry-tree.ts';
import { addedEntry, listOf, newEntry, withJson, withList } from '../draft/entry.ts';

const FIELDS = ['fields'];

/** The items with this class changed. One that the draft lacks joins it as an edit. */
function withClass(
  items: readonly Item[],
  set: SchemaSet,
  name: string,
  change: (now: Json, item: DraftClass) => Json,
): readonly Item[] {
  const file = set.classes.get(name);
  const own = classesOf({ items }).find((item) => nameOf(item) === name);
  const item = own ?? (file && editedClass(file));
  if (!item) return items;
  const json = change(item.root.json, item);
  if (jsonEqual(json, item.root.json)) return items;
  const changed = { ...item, root: withJson(item.root, json) };
  return own ? items.with(items.indexOf(own), changed) : [...items, changed];
}

/** What the draft has changed in a copy stays, unless this edit changes the same. */
export function withChangedCopies(
  items: readonly Item[],
  set: SchemaSet,
  edited: string,
  { classes }: ChangedCopies,
): readonly Item[] {
  return [...classes].reduce(
    (next, [name, proposed]) =>
      withClass(next, set, name, (current, { base }) => {
        const start = base && baseModel(base).json;
        return name === edited || !start || jsonEqual(start, current)
          ? proposed
          : mergeClasses({ base: start, current, proposed }).value;
      }),
    items,
  );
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
    // An edit that changes nothing would be an error.
    const isUnchanged =
      item.kind === 'class' &&
      item.base &&
      jsonEqual(baseModel(item.base).json, item.root.json) &&
      !item.topic &&
      !item.family &&
      !item.intake &&
      pendingIn(item.root).length === 0;
    return isUnchanged ? [] : [item];
  });
  return { items: own ? left : [...left, arrived], active: arrived.root.id, open: undefined };
}
