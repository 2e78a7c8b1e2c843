import { jsonOf } from '../format/file-tree.ts';
import { member, objectAt, textsIn } from '../json/value.ts';
import { successorsOf } from '../set/dispositions.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../set/schema-set.ts';
import { changesByClass, type ClassChange, type History } from './history.ts';

/** A class that the set no longer has, or that only an earlier set had. */
export interface RemovedClass {
  name: string;
  /** Its last change, if the history has one. */
  last: ClassChange | undefined;
  /** In the registry's own words. */
  successors: string[];
}

function fieldNames(file: ClassFile | undefined): string {
  return (modelOf(file)?.fields ?? []).map(({ name }) => name).join();
}

/** The one class with the same fields that the removing commit added. */
function renamedTo(set: SchemaSet, { changes }: History, last: ClassChange | undefined): string[] {
  const fields = fieldNames(last?.before);
  const added = (changes.find(({ commit }) => commit === last?.commit)?.classes ?? []).filter(
    ({ name, before, after }) => !before && set.classes.has(name) && fieldNames(after) === fields,
  );
  return fields !== '' && added.length === 1 ? added.map(({ name }) => name) : [];
}

export function removedClasses(set: SchemaSet, history: History): RemovedClass[] {
  const byClass = changesByClass(history);
  const migrations = objectAt(jsonOf(set.migrations), 'classes');
  const names = new Set([
    ...byClass.keys(),
    ...Object.keys(set.format.dispositions?.successors ?? {}),
    ...Object.keys(migrations),
  ]);
  // A name becomes a folder of the site, and some file systems ignore its letter case.
  const taken = new Set(
    [...set.classes.keys(), ...set.metaFiles.keys()].map((name) => name.toLowerCase()),
  );
  return [...names]
    .filter((name) => !set.classes.has(name))
    .filter((name) => byClass.has(name) || (/^\w+$/.test(name) && !taken.has(name.toLowerCase())))
    .map((name) => {
      const last = byClass.get(name)?.[0];
      const successors = [
        successorsOf(set, name),
        textsIn(member(member(migrations, name), 'decided_targets')),
        renamedTo(set, history, last),
      ];
      return { name, last, successors: successors.find(({ length }) => length > 0) ?? [] };
    });
}
