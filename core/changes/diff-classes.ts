import { readDependency, type DocumentClass, type ClassEntry } from '../class/model.ts';
import { ENTRY_LISTS } from '../class/place.ts';
import { largestBump } from '../class/version.ts';
import { type Format, headerKeysOf } from '../format/format.ts';
import { KEYS } from '../format/keys.ts';
import { valueAt } from '../json/path.ts';
import { isObject, objectAt, type JsonObject } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import {
  change,
  keyChanges,
  removal,
  renaming,
  reordering,
  type Change,
  type ClassDiff,
} from './change.ts';
import { fieldChanges } from './field-changes.ts';
import { matchEntries } from './match-entries.ts';

const ENTRY_KEYS = { depends_on: KEYS.dependency, file: KEYS.file, directory: KEYS.directory };

function* entryChanges(
  key: keyof typeof ENTRY_KEYS,
  before: ClassEntry[],
  after: ClassEntry[],
): Generator<Change> {
  const noun = ENTRY_LISTS.get(key) ?? key;
  const subjectOf = (entry: ClassEntry | undefined): string =>
    `${noun} ${quote(entry?.name ?? '')}`;
  const { pairs, added, removed, reordered } = matchEntries(before, after);
  for (const [oldIndex, index] of pairs) {
    const [old, now, path] = [before[oldIndex], after[index], [key, index]];
    if (!old || !now) continue;
    if (old.name !== now.name) {
      const message = `${subjectOf(old)} is renamed to ${quote(now.name)}`;
      yield renaming([...path, 'name'], message, old.name, now.name);
    }
    yield* keyChanges(
      { before: old.json, after: now.json, path, subject: subjectOf(now) },
      ENTRY_KEYS[key],
    );
  }
  for (const index of added) {
    const message = `${subjectOf(after[index])} is added`;
    yield key === 'depends_on' && readDependency(after[index]?.json ?? {}).required
      ? change('demands', [key, index], `required ${message}`)
      : change('offers', [key, index], message);
  }
  for (const index of removed) yield removal([key, index], subjectOf(before[index]));
  const names = (entries: ClassEntry[]): string[] => entries.map(({ name }) => name);
  if (reordered) yield reordering('describes', [key], quote(key), names(before), names(after));
}

function* superclassChanges(old: DocumentClass, now: DocumentClass): Generator<Change> {
  const path = ['document_class', 'superclasses'];
  const [before, after] = [old.superclasses, now.superclasses];
  const reference = ({ json }: DocumentClass, index: number): JsonObject => {
    const found = valueAt(json, [...path, index]);
    return isObject(found) ? found : {};
  };
  const [had, has] = [new Set(before), new Set(after)];
  for (const [index, name] of after.entries()) {
    const at = { path: [...path, index], subject: `superclass ${quote(name)}` };
    if (had.has(name)) {
      const pair = { before: reference(old, before.indexOf(name)), after: reference(now, index) };
      yield* keyChanges({ ...pair, ...at }, KEYS.superclass);
    } else {
      yield change('reshapes', at.path, `${at.subject} is added`);
    }
  }
  for (const [index, name] of before.entries()) {
    if (!has.has(name)) yield removal([...path, index], `superclass ${quote(name)}`);
  }
  if (
    before.filter((name) => has.has(name)).join() !== after.filter((name) => had.has(name)).join()
  ) {
    yield reordering('reshapes', path, 'the superclasses', before, after);
  }
}

/** Without a `format`, every key has its usual meaning. */
export function diffClasses(
  before: DocumentClass,
  after: DocumentClass,
  format?: Format,
): ClassDiff {
  const subject = 'the class';
  const header = {
    before: objectAt(before.json, 'document_class'),
    after: objectAt(after.json, 'document_class'),
    path: ['document_class'],
    subject,
  };
  const changes = [
    ...keyChanges(header, headerKeysOf(format)),
    ...superclassChanges(before, after),
    ...fieldChanges(before.fields, after.fields, format),
    ...entryChanges('depends_on', before.dependencies, after.dependencies),
    ...entryChanges('file', before.files, after.files),
    ...entryChanges('directory', before.directories, after.directories),
    ...keyChanges({ before: before.json, after: after.json, path: [], subject }, KEYS.class),
  ];
  return { bump: largestBump(changes.map(({ bump }) => bump)), changes };
}
