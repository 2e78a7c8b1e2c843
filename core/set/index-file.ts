import { TIERS } from '../class/names.ts';
import { compareText } from '../json/compare.ts';
import { parsedValue } from '../json/parse.ts';
import { withValue } from '../json/path.ts';
import { FILE_LAYOUT, printFile } from '../json/print.ts';
import { rewriteJson } from '../json/rewrite.ts';
import { isObject, listAt, textAt, type Json, type JsonObject } from '../json/value.ts';
import { modelOf, setName, tierAndStem, type SchemaSet } from './schema-set.ts';

export function entryName(entry: Json): string {
  return textAt(entry, 'class_name');
}

/** What the index should say of a class or meta file. Undefined when its file cannot be read. */
export function expectedEntry(set: SchemaSet, name: string): JsonObject | undefined {
  const meta = set.metaFiles.get(name);
  const file = meta ?? set.classes.get(name);
  const model = meta ? undefined : modelOf(set.classes.get(name));
  if (!file || (!meta && !model?.name)) return undefined;
  return {
    class_name: name,
    tier: tierAndStem(file.path)?.tier ?? null,
    class_version: model?.version ?? null,
    maturity_level: model?.tier ?? null,
    superclasses: model?.superclasses ?? [],
    path: `${set.dir}/${file.path}`,
    is_meta: meta !== undefined,
  };
}

export function indexedNames(set: SchemaSet): string[] {
  return [...new Set([...set.metaFiles.keys(), ...set.classes.keys()])].sort(compareText);
}

/** Keys of the old entry that are not ours stay. */
function refreshed(set: SchemaSet, name: string, old: Json | undefined): Json | undefined {
  const expected = expectedEntry(set, name);
  return expected ? { ...(isObject(old) ? old : {}), ...expected } : old;
}

/** The index made to agree with every file. */
export function mendedIndex(set: SchemaSet): string {
  const index = parsedValue(set.index?.text);
  const old = new Map(listAt(index, 'schemas').map((entry) => [entryName(entry), entry]));
  const schemas = indexedNames(set).flatMap((name) => refreshed(set, name, old.get(name)) ?? []);
  if (set.index) return rewriteJson(set.index.text, withValue(index, ['schemas'], schemas));
  const name = setName(set);
  const fresh = { set_version: name, schema_version_value: name, tiers: [...TIERS], schemas };
  return printFile(fresh, { ...FILE_LAYOUT, indent: '  ' });
}

/** The index with the entries of these classes up to date, and all others as they are. */
export function indexWithEntries(set: SchemaSet, names: readonly string[]): string {
  if (!set.index) return mendedIndex(set);
  const index = parsedValue(set.index.text);
  const entries = [...listAt(index, 'schemas')];
  for (const name of names) {
    const at = entries.findIndex((entry) => entryName(entry) === name);
    const entry = refreshed(set, name, entries[at]);
    if (entry === undefined) continue;
    const next = entries.findIndex((other) => compareText(entryName(other), name) > 0);
    if (at >= 0) entries[at] = entry;
    else entries.splice(next < 0 ? entries.length : next, 0, entry);
  }
  return rewriteJson(set.index.text, withValue(index, ['schemas'], entries));
}
