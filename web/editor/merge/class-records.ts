import { mergeClasses } from '../../../core/changes/merge-classes.ts';
import { type Side, type Versions, each } from '../../../core/changes/merge-values.ts';
import { CLASS_NAME_PATH } from '../../../core/class/names.ts';
import { newClass } from '../../../core/format/new-entry.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { fromPointer, valueAt, withValue } from '../../../core/json/path.ts';
import type { Json } from '../../../core/json/value.ts';
import { currentName, modelOf } from '../../../core/set/schema-set.ts';
import {
  addedClass,
  baseModel,
  editedClass,
  nameOf,
  pendingJson,
  type DraftClass,
} from '../draft/draft.ts';
import { pendingIn } from '../draft/entry-tree.ts';
import { entryName, withJson, withList, type Entry } from '../draft/entry.ts';
import { describeInput } from '../draft/unfinished.ts';
import type { Merge } from './merge.ts';
import type { ChooseSide, RecordKind } from './record-kind.ts';

const SETTINGS = ['topic', 'family', 'bump', 'bumpFor'] as const;

/** What an entry is in another version: one of another name, one of the same name, a new one, or not known. */
type Identity = 'renamed' | 'same' | 'new' | 'unknown';

/** Changes each entry inside this one, given what it is in `other`. */
function mapAgainst(
  entry: Entry,
  other: Json | undefined,
  change: (entry: Entry, identity: Identity) => Entry,
): Entry {
  return Object.entries(entry.lists).reduce((owner, [pointer, items]) => {
    const siblings = [valueAt(other, fromPointer(pointer)) ?? []].flat();
    const byName = new Map(siblings.map((json) => [entryName(json), json]));
    const claimed = new Set(items.flatMap(({ formerName }) => formerName || []));
    const changed = items.map((item) => {
      const [name, { formerName }] = [entryName(item.json), item];
      const former = formerName ? byName.get(formerName) : undefined;
      const namesake = claimed.has(name) ? undefined : byName.get(name);
      let identity: Identity = formerName === '' || claimed.has(name) ? 'new' : 'unknown';
      if (former !== undefined) identity = 'renamed';
      else if (namesake !== undefined) identity = 'same';
      return change(mapAgainst(item, former ?? namesake, change), identity);
    });
    return withList(owner, fromPointer(pointer), changed);
  }, entry);
}

/** The class with each entry under the name that it has in `base`. A new entry is made unlike any other. */
function unrenamed(root: Entry, base: Json): Json {
  return mapAgainst(root, base, (entry, identity) => {
    if (identity === 'new') return { ...entry, json: { name: `\n${entry.id}`, type: '\n' } };
    return identity === 'renamed'
      ? { ...entry, json: withValue(entry.json, ['name'], entry.formerName) }
      : entry;
  }).json;
}

/** From now on the class counts as begun from `base`, so only the former names that it has there are kept. */
function begunFrom(root: Entry, base: Json): Entry {
  const inner = mapAgainst(root, base, (entry, identity) =>
    identity === 'renamed' || identity === 'new' ? entry : { ...entry, formerName: undefined },
  );
  return {
    ...inner,
    formerName: entryName(base) === entryName(root.json) ? undefined : entryName(base),
  };
}

function mergedJson(versions: Versions<DraftClass>, choose: ChooseSide): Json {
  const classes = each(versions, ({ root }) => root.json);
  const before = unrenamed(versions.proposed.root, classes.base);
  const choices = new Map<string, Side>();
  // A choice can bring further conflicts to light.
  for (;;) {
    const { value, conflicts } = mergeClasses(classes, choices, before);
    if (conflicts.length === 0) return value;
    for (const conflict of conflicts) choices.set(conflict.id, choose(conflict.place, conflict));
  }
}

function mergeClass(
  versions: Versions<DraftClass>,
  choose: ChooseSide,
  { notes }: Merge,
): DraftClass {
  const { base, current, proposed } = versions;
  // Unfinished JSON cannot be merged. The class stays on its earlier base until it can be read.
  if (pendingJson(proposed) !== undefined) return proposed;
  const isUntouched = jsonEqual(base.root.json, current.root.json);
  const content = isUntouched ? proposed.root.json : mergedJson(versions, choose);
  // A published class keeps its name.
  const json =
    current.base && !proposed.base ? withValue(content, CLASS_NAME_PATH, nameOf(current)) : content;
  const root = begunFrom(withJson(proposed.root, json), current.root.json);

  const kept = pendingIn(root).map(([, text]) => text);
  for (const [pointer, text] of pendingIn(proposed.root).filter(([, own]) => !kept.includes(own)))
    notes.push({
      message: `Type this again for ${describeInput(proposed, pointer)}, as it was unfinished:`,
      text,
    });

  const settings = SETTINGS.map(
    (key) =>
      [key, (String(proposed[key]) === String(base[key]) ? current : proposed)[key]] as const,
  );
  const merged: DraftClass = {
    ...proposed,
    ...Object.fromEntries(settings),
    root,
    base: current.base ?? proposed.base,
  };
  // The family of a new class would move the one that is published, and a bump is for changes.
  if (current.base && !proposed.base) merged.family = current.family;
  const isPublished = merged.base && jsonEqual(baseModel(merged.base).json, json);
  return isPublished ? { ...merged, bump: undefined, bumpFor: undefined } : merged;
}

export const classRecords: RecordKind<DraftClass> = {
  records: (item) => [item],
  items: (records) => [...records],
  entry: ({ root }) => root,
  key: (name) => name,
  editedName: ({ base }) => (base ? baseModel(base).name : undefined),
  asNew: (record) => ({ ...record, base: null }),
  origin: (record, { format }) => ({
    ...addedClass(record.base ? baseModel(record.base).json : newClass(format, nameOf(record))),
    base: record.base,
  }),
  published(set, name, edit) {
    const file = set.classes.get(currentName(set, name, edit?.base?.blobId));
    if (!file) return null;
    return modelOf(file) && editedClass(file);
  },
  merge: mergeClass,
};
