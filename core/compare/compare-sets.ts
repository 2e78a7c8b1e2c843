/** @file The one comparison of two sets. Whatever says what changed gets it from here. */
import { jsonOf, type SourceFile } from '../format/file-tree.ts';
import { jsonEqual } from '../json/compare.ts';
import { objectAt, type Json } from '../json/value.ts';
import { withRenamedClass } from '../set/edit-set.ts';
import { bindingFileOf, prefixFileOf } from '../set/registry-files.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { bindingRows } from '../terms/bindings.ts';
import { compareBindings, type BindingChange } from './compare-bindings.ts';
import { compareClasses, type ClassChange } from './compare-classes.ts';
import { comparePrefixes, type PrefixChange } from './compare-prefixes.ts';
import { compareTerms, type TermChange } from './compare-terms.ts';
import type { Sets } from './reach.ts';
import type { RecordChange } from './record-change.ts';

export interface SetDiff {
  classes: ClassChange[];
  terms: TermChange[];
  bindings: BindingChange[];
  prefixes: PrefixChange[];
  changesMetaSchema: boolean;
}

/** A registry on each side, if they differ. One that cannot be read has not lost its records. */
function changedRegistry(
  { before, after }: Sets,
  fileOf: (set: SchemaSet) => SourceFile | undefined,
): [before: Json | undefined, after: Json | undefined] | undefined {
  const [old, now] = [fileOf(before), fileOf(after)];
  const isUnreadable = (set: SchemaSet): boolean =>
    !fileOf(set) && [...set.metaFiles.values()].some((file) => jsonOf(file) === undefined);
  if (old?.text === now?.text || isUnreadable(before) || isUnreadable(after)) return undefined;
  return [jsonOf(old), jsonOf(now)];
}

export function compareSets(before: SchemaSet, after: SchemaSet): SetDiff {
  const sets = { before, after };
  const isUnreadable = ({ registry }: SchemaSet): boolean =>
    registry !== undefined && registry.unreadable === registry.path;
  const terms = [before, after].some(isUnreadable)
    ? []
    : compareTerms(before.registry?.terms ?? [], after.registry?.terms ?? []);
  const newTerms = terms.filter((term) => !term.before).map(({ name }) => name);
  const bindings = changedRegistry(sets, bindingFileOf);
  const prefixes = changedRegistry(sets, prefixFileOf);
  const [oldSchema, newSchema] = [before.format.metaSchema, after.format.metaSchema];
  return {
    classes: compareClasses(sets),
    terms,
    bindings: bindings
      ? compareBindings(
          sets,
          { before: bindingRows(bindings[0]), after: bindingRows(bindings[1]) },
          newTerms,
        )
      : [],
    prefixes: prefixes
      ? comparePrefixes(objectAt(prefixes[0], 'prefixes'), objectAt(prefixes[1], 'prefixes'))
      : [],
    // A set's first commit brings its meta-schema, which is no change to one.
    changesMetaSchema:
      oldSchema !== null && oldSchema !== newSchema && !jsonEqual(oldSchema, newSchema),
  };
}

export function recordChanges({
  classes,
  terms,
  bindings,
  prefixes,
}: SetDiff): RecordChange<unknown>[] {
  return [...classes, ...terms, ...bindings, ...prefixes];
}

export function isEmptyDiff(diff: SetDiff): boolean {
  return recordChanges(diff).length === 0 && !diff.changesMetaSchema;
}

/** The two sets with each renamed class under its earlier name, and all that differs then. */
export function withoutRenames(sets: Sets, diff: SetDiff): { sets: Sets; diff: SetDiff } {
  const after = diff.classes.reduce(
    (set, { name, renamedFrom }) => (renamedFrom ? withRenamedClass(set, name, renamedFrom) : set),
    sets.after,
  );
  return after === sets.after
    ? { sets, diff }
    : { sets: { ...sets, after }, diff: compareSets(sets.before, after) };
}
