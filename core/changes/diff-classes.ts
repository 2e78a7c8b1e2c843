import { splitClassList, type DocumentClass, type Entry } from '../class/model.ts';
import { ENTRY_LISTS } from '../class/place.ts';
import { largestBump } from '../class/version.ts';
import { member, objectAt, type Json } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import {
  always,
  change,
  flag,
  ignored,
  keyChanges,
  removal,
  reworded,
  type Change,
  type ClassDiff,
  type KeyJudge,
} from './change.ts';
import { allowedValues } from './constraint-changes.ts';
import { fieldChanges } from './field-changes.ts';
import { matchEntries } from './match-entries.ts';

function allowedClasses(list: Json | undefined): Json {
  const names = typeof list === 'string' ? splitClassList(list) : [];
  return names.length > 0 ? names : null;
}

const ENTRY_JUDGES: Record<string, KeyJudge> = {
  name: ignored,
  documentation: reworded,
  mustBeNonEmpty: flag('tightens', 'relaxes'),
  multiple: flag('reshapes', 'reshapes'),
  must_refer_to_document_class: (from, to) =>
    allowedValues(allowedClasses(from), allowedClasses(to)),
};

function* entryChanges(key: string, before: Entry[], after: Entry[]): Generator<Change> {
  const noun = ENTRY_LISTS.get(key) ?? key;
  const subjectOf = (entry: Entry | undefined): string => `${noun} ${quote(entry?.name ?? '')}`;
  const { pairs, added, removed, reordered } = matchEntries(before, after);
  for (const [oldIndex, index] of pairs) {
    const [old, now, path] = [before[oldIndex], after[index], [key, index]];
    if (!old || !now) continue;
    if (old.name !== now.name) {
      yield change(
        'reshapes',
        [...path, 'name'],
        `${subjectOf(old)} is renamed to ${quote(now.name)}`,
      );
    }
    yield* keyChanges(
      { before: old.json, after: now.json, path, subject: subjectOf(now) },
      ENTRY_JUDGES,
    );
  }
  for (const index of added) {
    const message = `${subjectOf(after[index])} is added`;
    yield key === 'depends_on' && member(after[index]?.json, 'mustBeNonEmpty') === true
      ? change('demands', [key, index], `required ${message}`)
      : change('offers', [key, index], message);
  }
  for (const index of removed) yield removal([key, index], subjectOf(before[index]));
  if (reordered) yield change('describes', [key], `the order of ${quote(key)} changes`);
}

function* superclassChanges(before: string[], after: string[]): Generator<Change> {
  const path = ['document_class', 'superclasses'];
  const [had, has] = [new Set(before), new Set(after)];
  for (const [index, name] of after.entries()) {
    if (!had.has(name))
      yield change('reshapes', [...path, index], `superclass ${quote(name)} is added`);
  }
  for (const [index, name] of before.entries()) {
    if (!has.has(name)) yield removal([...path, index], `superclass ${quote(name)}`);
  }
  if (
    before.filter((name) => has.has(name)).join() !== after.filter((name) => had.has(name)).join()
  ) {
    yield change('reshapes', path, 'the order of the superclasses changes');
  }
}

export function diffClasses(before: DocumentClass, after: DocumentClass): ClassDiff {
  const subject = 'the class';
  const header = {
    before: objectAt(before.json, 'document_class'),
    after: objectAt(after.json, 'document_class'),
    path: ['document_class'],
    subject,
  };
  const changes = [
    ...keyChanges(header, {
      class_name: always('reshapes'),
      class_version: ignored,
      superclasses: ignored,
      maturity_level: always('describes'),
      abstract: flag('forbids', 'relaxes'),
    }),
    ...superclassChanges(before.superclasses, after.superclasses),
    ...fieldChanges(before.fields, after.fields),
    ...entryChanges('depends_on', before.dependencies, after.dependencies),
    ...entryChanges('file', before.files, after.files),
    ...entryChanges('directory', before.directories, after.directories),
    ...keyChanges(
      { before: before.json, after: after.json, path: [], subject },
      Object.fromEntries(['document_class', ...ENTRY_LISTS.keys()].map((key) => [key, ignored])),
    ),
  ];
  return { bump: largestBump(changes.map(({ bump }) => bump)), changes };
}
