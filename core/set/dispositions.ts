import { DISPOSITION, DISPOSITION_NOTE, DISPOSITION_ROWS } from '../format/dispositions.ts';
import { jsonOf, type SourceFile } from '../format/file-tree.ts';
import { classRows, rowName } from '../format/index-rows.ts';
import { keyIn } from '../format/keys.ts';
import { isObject, member, objectAt, textAt, type JsonObject } from '../json/value.ts';
import { folderOfClass, type SchemaSet } from './schema-set.ts';

export interface Disposition {
  value: string;
  note: string;
}

const tables = new WeakMap<SourceFile, JsonObject>();

/** The rows of the dispositions file. A set with no such file keeps them in its index alone. */
export function dispositionRows({ dispositions, index }: SchemaSet): JsonObject {
  const file =
    dispositions && isObject(member(jsonOf(dispositions), DISPOSITION_ROWS)) ? dispositions : index;
  if (!file) return {};
  const rows =
    tables.get(file) ??
    (file === index
      ? Object.fromEntries(classRows(index).map((row) => [rowName(row), row]))
      : objectAt(jsonOf(file), DISPOSITION_ROWS));
  tables.set(file, rows);
  return rows;
}

/** A class with no row has what a new row would say. Undefined in a set without dispositions. */
export function dispositionOf(set: SchemaSet, name: string): Disposition | undefined {
  if (!set.format.dispositions) return undefined;
  const { initial, retired, retiredFolder } = set.format.dispositions;
  const row = member(dispositionRows(set), name);
  const fallback = folderOfClass(set, set.classes.get(name)) === retiredFolder ? retired : initial;
  return { value: textAt(row, DISPOSITION) || fallback, note: textAt(row, DISPOSITION_NOTE) };
}

export function isRetired(set: SchemaSet, name: string): boolean {
  const retired = set.format.dispositions?.retired;
  return retired !== undefined && dispositionOf(set, name)?.value === retired;
}

/** What replaces a class that is retired or gone, in the set's own words. */
export function successorsOf({ format }: SchemaSet, name: string): string[] {
  return keyIn(format.successors, name) ?? [];
}
