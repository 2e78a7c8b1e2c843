/** @file A prefix as a row. Its name is its spelling, and the key of its entry is that in lower case. */

import { jsonOf, stemOf } from '../../format/file-tree.ts';
import { withoutScheme } from '../../format/id-address.ts';
import { findPrefix, hasFixedSpelling } from '../../format/prefixes.ts';
import { withValue } from '../../json/path.ts';
import { isObject, objectAt, pick, textAt, type Json, type JsonObject } from '../../json/value.ts';
import { prefixEntries, prefixFileOf } from '../../set/registry-files.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { isFlag, isListOf, isText, withKeys, type Row, type RowSpec } from '../row/operation.ts';
import { prefixFindings } from './check-prefix.ts';

export const PREFIXES = 'prefixes';

const KEYS: RowSpec['keys'] = {
  label: { label: 'Ontology', accepts: isText },
  uri_base: { label: 'Address before an id', accepts: isText },
  uri_style: { label: 'Style of the address', accepts: isText },
  approximate: { label: 'A placeholder', accepts: isFlag },
  documentation: { label: 'Documentation', accepts: isText },
  pattern: { label: 'Pattern of an id', accepts: isText },
  spelling: { label: 'Spelling', accepts: isText },
  synonyms: { label: 'Other spellings', accepts: isListOf(isText) },
};

function keyIn(set: SchemaSet, name: string): string | undefined {
  const keys = Object.keys(prefixEntries(set));
  const prefix = findPrefix(set.format.prefixes, name);
  const own = prefix && [prefix.key, prefix.spelling?.toLowerCase()].includes(name.toLowerCase());
  return own ? keys.find((key) => key.toLowerCase() === prefix.key) : undefined;
}

function read(set: SchemaSet, name: string): Row | undefined {
  const key = keyIn(set, name);
  if (key === undefined) return undefined;
  const entry = objectAt(prefixEntries(set), key);
  const spelled = textAt(entry, 'spelling');
  const isName = spelled.toLowerCase() === key.toLowerCase();
  const keys = Object.keys(KEYS).filter((known) => !isName || known !== 'spelling');
  return { name: isName ? spelled : key, values: pick(entry, keys) };
}

function write(set: SchemaSet, { name, values }: Row, changed: readonly string[]): Json {
  const [entries, key] = [prefixEntries(set), keyIn(set, name)];
  const spelling: JsonObject =
    !key && hasFixedSpelling(set.format.prefixes) ? { spelling: name } : {};
  const entry = withKeys(
    objectAt(entries, key ?? ''),
    { ...spelling, ...values },
    [...changed, ...Object.keys(spelling)],
    Object.values(entries).filter(isObject),
  );
  return withValue(jsonOf(prefixFileOf(set)), [PREFIXES, key ?? name.toLowerCase()], entry);
}

export const prefixSpec: RowSpec = {
  kind: 'prefix',
  nouns: { singular: 'prefix', plural: PREFIXES, beforeName: 'the prefix' },
  keys: KEYS,
  fileOf: prefixFileOf,
  changesIn: ({ prefixes }) => prefixes,
  read,
  resolve: (_, operation) => ({ ...operation, name: operation.name.trim() }),
  standsFor: (current, proposed) =>
    withoutScheme(textAt(current, 'uri_base')) === withoutScheme(textAt(proposed, 'uri_base')),
  write,
  check: (sets, row, changed) =>
    prefixFindings(sets, row, changed, read(sets.before, row.name) === undefined),
  pageOf: (set) => `class/${encodeURIComponent(stemOf(prefixFileOf(set)?.path ?? ''))}/`,
};
