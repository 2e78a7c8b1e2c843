import type { Dependency } from '../class/model.ts';
import { mostCommon } from '../format/majority.ts';
import { contentKey } from '../json/compare.ts';
import type { JsonObject } from '../json/value.ts';
import { isRetired } from './dispositions.ts';
import { descendantsOf } from './inheritance.ts';
import { modelOf, type SchemaSet } from './schema-set.ts';

export interface UsualDependency {
  name: string;
  /** As most classes declare it. */
  json: JsonObject;
  /** How many classes do. */
  uses: number;
}

/** The dependencies of the set's classes by name. First come those that most classes require, inherited or not: what documents are about. */
export function usualDependencies(set: SchemaSet): UsualDependency[] {
  const byName = new Map<string, Dependency[]>();
  const requiredIn = new Map<string, Set<string>>();
  for (const [className, file] of set.classes) {
    if (isRetired(set, className)) continue;
    for (const dependency of modelOf(file)?.dependencies ?? []) {
      const uses = byName.get(dependency.name) ?? [];
      byName.set(dependency.name, uses);
      uses.push(dependency);
      if (!dependency.required) continue;
      const classes = requiredIn.get(dependency.name) ?? new Set();
      for (const name of [className, ...descendantsOf(set, className)]) classes.add(name);
      requiredIn.set(dependency.name, classes);
    }
  }
  const reach = (name: string): number => requiredIn.get(name)?.size ?? 0;
  return [...byName]
    .map(([name, uses]) => {
      // Among texts that are equally common, the shortest is the least likely to be about one class.
      const texts = uses
        .map(({ documentation }) => documentation)
        .filter(Boolean)
        .sort((a, b) => a.length - b.length);
      const json = mostCommon(
        uses.map((use): JsonObject => ({ ...use.json, documentation: '' })),
        contentKey,
      );
      return { name, json: { ...json, documentation: mostCommon(texts) ?? '' }, uses: uses.length };
    })
    .filter(({ name }) => name !== '')
    .sort((a, b) => reach(b.name) - reach(a.name) || b.uses - a.uses);
}
