import { DISPOSITION, DISPOSITION_NOTE } from '../format/dispositions.ts';
import { jsonOf, stemOf } from '../format/file-tree.ts';
import { folderAt } from '../format/folders.ts';
import { metaFileNames } from '../format/format.ts';
import { indexRows, rowName, ROWS_KEY } from '../format/index-rows.ts';
import { compareRows } from '../format/index-style.ts';
import { hasKey } from '../format/meta-schema.ts';
import { memberOrDefault } from '../format/optional-keys.ts';
import { hasRawCharacters } from '../format/text-style.ts';
import { compareText } from '../json/compare.ts';
import { withValue } from '../json/path.ts';
import { printFile } from '../json/print.ts';
import { rewriteJson } from '../json/rewrite.ts';
import { isObject, member, type Json } from '../json/value.ts';
import { dispositionOf } from './dispositions.ts';
import { modelOf, type SchemaSet } from './schema-set.ts';

/** The keys of a row whose values follow from the files. Undefined means that a key must be absent. */
export type ExpectedRow = Map<string, Json | undefined>;

function metaPath({ format }: SchemaSet, name: string): string | undefined {
  return format.paths.meta.find((path) => stemOf(path) === name);
}

/** What the index should say of a class or meta file. Undefined when its file cannot be read. */
export function expectedRow(set: SchemaSet, name: string): ExpectedRow | undefined {
  const { format } = set;
  const isMeta = metaPath(set, name) !== undefined;
  const path = metaPath(set, name) ?? set.classes.get(name)?.path;
  const model = isMeta ? undefined : modelOf(set.classes.get(name));
  if (!path || (!isMeta && !model?.name)) return undefined;

  const disposition = isMeta ? undefined : dispositionOf(set, name);
  const derived = new Map<string, Json | undefined>([
    ['class_name', name],
    [format.folders.noun, folderAt(format, path) ?? null],
    ['superclasses', model?.superclasses ?? []],
    ['path', path],
    ['is_meta', isMeta],
    [DISPOSITION, disposition?.value],
  ]);
  const expected: ExpectedRow = new Map();
  for (const key of format.index[isMeta ? 'metaRow' : 'classRow'].keys) {
    const mirrorsHeader = hasKey(format.metaSchema, ['document_class', key]);
    if (derived.get(key) !== undefined) expected.set(key, derived.get(key));
    else if (mirrorsHeader)
      expected.set(key, model ? (memberOrDefault(model.json.document_class, key) ?? null) : null);
  }
  if (disposition) expected.set(DISPOSITION_NOTE, disposition.note || undefined);
  return expected;
}

export function indexedNames(set: SchemaSet): string[] {
  return [...new Set([...metaFileNames(set.format), ...set.classes.keys()])].sort(compareText);
}

/** An existing row keeps its other keys. A new row gets the values that all rows share. */
function refreshed(set: SchemaSet, name: string, old: Json | undefined): Json | undefined {
  const expected = expectedRow(set, name);
  if (!expected) return old;
  const { keys, shared } = set.format.index[metaPath(set, name) ? 'metaRow' : 'classRow'];
  const start = isObject(old)
    ? Object.entries(old)
    : keys.map((key) => [key, member(shared, key)] as const);
  const row = [...new Map([...start, ...expected])];
  return Object.fromEntries(
    row.flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
  );
}

function withRows({ index, format }: SchemaSet, rows: Json[]): string {
  if (index) {
    const style = hasRawCharacters(index.text) ? {} : format.text;
    return rewriteJson(index.text, withValue(jsonOf(index), [ROWS_KEY], rows), style);
  }
  const folders = format.folders.list.map(({ name }) => name).filter(Boolean);
  const fresh = {
    set_version: format.name,
    schema_version_value: format.schemaVersion,
    ...(folders.length > 0 && { [format.folders.plural]: folders }),
    [ROWS_KEY]: rows,
  };
  return printFile(
    fresh,
    format.text.pythonNumbers ? format.text : { ...format.text, indent: '  ' },
  );
}

/** The index made to agree with every file. */
export function fixedIndex(set: SchemaSet): string {
  const old = new Map(indexRows(set.index).map((row) => [rowName(row), row]));
  const rows = indexedNames(set).flatMap((name) => refreshed(set, name, old.get(name)) ?? []);
  return withRows(set, rows.sort(compareRows(set.format.index.order, set.format.folders)));
}

/** The index with the rows of these classes up to date, and all others as they are. A class that is gone loses its row. */
export function indexWithRows(
  set: SchemaSet,
  names: readonly string[],
  renamed: readonly string[] = [],
): string {
  if (!set.index) return fixedIndex(set);
  const compare = compareRows(set.format.index.order, set.format.folders);
  const rows = [...indexRows(set.index)];
  const moved: Json[] = [];
  for (const name of names) {
    const at = rows.findIndex((row) => rowName(row) === name);
    const old = rows[at];
    const row = set.classes.has(name) ? refreshed(set, name, old) : undefined;
    if (old && row && compare(old, row) === 0 && !renamed.includes(name)) {
      rows[at] = row;
      continue;
    }
    if (at >= 0) rows.splice(at, 1);
    if (row) moved.push(row);
  }
  // A row finds its place only once every row that is out of place has left the list.
  for (const row of moved) {
    const next = rows.findIndex((other) => compare(other, row) > 0);
    rows.splice(next < 0 ? rows.length : next, 0, row);
  }
  return withRows(set, rows);
}
