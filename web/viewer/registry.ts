import { isObject, keysOfAll, type Json, type JsonObject } from '../../core/json/value.ts';
import { capitalise } from '../../core/text/wording.ts';

export interface RegistryTable {
  title: string;
  columns: string[];
  rows: JsonObject[];
}

const TITLES = new Map([
  ['schema_file_keys', 'Keys of a class file'],
  ['document_instance_keys', 'Keys of a document'],
]);

/** The heading of the column that holds the keys of an object's entries. */
const KEY_COLUMN = 'key';

export function wordsOfKey(key: string): string {
  return capitalise(key.replaceAll('_', ' ').trim());
}

function rowsOf(value: Json): JsonObject[] | undefined {
  if (Array.isArray(value)) return value.length > 0 && value.every(isObject) ? value : undefined;
  const entries = isObject(value) ? Object.entries(value) : [];
  const rows = entries.flatMap(([key, row]) =>
    isObject(row) && !Object.hasOwn(row, KEY_COLUMN) ? { [KEY_COLUMN]: key, ...row } : [],
  );
  return rows.length > 0 && rows.length === entries.length ? rows : undefined;
}

/** Each list or group of like entries in a registry as a table, and the keys that are neither. */
export function readRegistry(json: Json | undefined): {
  tables: RegistryTable[];
  others: JsonObject;
} {
  const members = Object.entries(isObject(json) ? json : {}).map(([key, value]) => ({
    key,
    value,
    rows: rowsOf(value),
  }));
  return {
    tables: members.flatMap(({ key, rows }) =>
      rows ? { title: TITLES.get(key) ?? wordsOfKey(key), columns: keysOfAll(...rows), rows } : [],
    ),
    others: Object.fromEntries(
      members.flatMap(({ key, value, rows }) => (rows ? [] : [[key, value]])),
    ),
  };
}
