import type { Dependency } from '../class/model.ts';
import { modelOf, type SchemaSet } from './schema-set.ts';

export interface DependencyUse {
  className: string;
  dependency: string;
  /** The dependency names no class, but is called after this one, as `element_id` is. */
  byName: boolean;
}

function targetsOf({ name, classes }: Dependency): string[] {
  if (classes.length > 0) return [...new Set(classes)];
  return /^(\w+)_id(?:_#)?$/.exec(name)?.slice(1) ?? [];
}

const referenceTables = new WeakMap<SchemaSet, Map<string, DependencyUse[]>>();

/** The dependencies that point to documents of this class. */
export function referencesTo(set: SchemaSet, name: string): DependencyUse[] {
  let table = referenceTables.get(set);
  if (!table) {
    table = new Map([...set.classes.keys()].map((key) => [key, []]));
    for (const [className, file] of set.classes) {
      for (const dependency of modelOf(file)?.dependencies ?? []) {
        const byName = dependency.classes.length === 0;
        for (const target of targetsOf(dependency))
          table.get(target)?.push({ className, dependency: dependency.name, byName });
      }
    }
    referenceTables.set(set, table);
  }
  return table.get(name) ?? [];
}
