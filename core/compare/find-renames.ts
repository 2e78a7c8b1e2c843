/**
 * @file Which removed class is which added one. Only equal content tells, since classes that merely
 * have like fields are as often a successor or a sibling. So a class that is renamed and edited in one step counts as another.
 */

import { withClassNames } from '../class/class-references.ts';
import type { DocumentClass } from '../class/model.ts';
import { VERSION_PATH } from '../class/version.ts';
import { contentKey } from '../json/compare.ts';
import { withValue } from '../json/path.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import type { Sets } from './reach.ts';

/** By the old name, the new one. */
export function findClassRenames({ before, after }: Sets): Map<string, string> {
  const onlyIn = (set: SchemaSet, other: SchemaSet): DocumentClass[] =>
    [...set.classes].flatMap(([name, file]) =>
      other.classes.has(name) ? [] : (modelOf(file) ?? []),
    );
  const removed = onlyIn(before, after);
  const added = removed.length > 0 ? onlyIn(after, before) : [];
  // Classes that are renamed together may name each other.
  const changing = new Set([...removed, ...added].map(({ name }) => name));
  const keyOf = ({ json }: DocumentClass): string =>
    contentKey(
      withValue(
        withClassNames(json, (name) => (changing.has(name) ? '' : name)),
        VERSION_PATH,
        undefined,
      ),
    );
  const [oldKeys, newKeys] = [removed.map(keyOf), added.map(keyOf)];
  const isUnique = (keys: string[], key: string): boolean =>
    keys.filter((other) => other === key).length === 1;

  const renames = new Map<string, string>();
  for (const [at, key] of oldKeys.entries()) {
    const [from, to] = [removed[at]?.name, added[newKeys.indexOf(key)]?.name];
    if (
      from &&
      to &&
      before.classes.has(from) &&
      after.classes.has(to) &&
      isUnique(oldKeys, key) &&
      isUnique(newKeys, key)
    )
      renames.set(from, to);
  }
  return renames;
}
