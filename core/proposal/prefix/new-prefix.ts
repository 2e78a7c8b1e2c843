/** @file The entry of a new prefix, as far as the registry's others and a pasted address tell it. */

import { jsonOf } from '../../format/file-tree.ts';
import { innerAddress } from '../../format/id-address.ts';
import { isObject, keysOfAll, objectAt, pick, textAt, type JsonObject } from '../../json/value.ts';
import { prefixEntries, prefixFileOf } from '../../set/registry-files.ts';
import type { SchemaSet } from '../../set/schema-set.ts';

const OBO_TERM = /^https?:\/\/purl\.obolibrary\.org\/obo\/([A-Za-z][A-Za-z0-9]*)_\w+$/;

/** The keys that every entry has. */
export function usualPrefixKeys(set: SchemaSet): string[] {
  const entries = Object.values(prefixEntries(set)).filter(isObject);
  return keysOfAll(...entries).filter((key) => entries.every((entry) => Object.hasOwn(entry, key)));
}

/** The styles that the registry describes, or else those that it uses. */
export function addressStyles(set: SchemaSet): string[] {
  const used = Object.values(prefixEntries(set)).map((entry) => textAt(entry, 'uri_style'));
  const described = Object.keys(objectAt(jsonOf(prefixFileOf(set)), 'uri_styles'));
  return [...new Set([...described, ...used])].filter(Boolean);
}

/** The keys that follow from the address before an id. */
export function addressValues(set: SchemaSet, base: string): JsonObject {
  const likely = OBO_TERM.test(`${base}0`)
    ? 'obo_underscore'
    : base.endsWith('#')
      ? 'fragment'
      : '';
  const style = [likely, 'direct'].find((name) => addressStyles(set).includes(name));
  return { uri_base: base, ...(style && { uri_style: style }) };
}

export function blankPrefix(set: SchemaSet): JsonObject {
  const blank: JsonObject = { approximate: false, documentation: '', synonyms: [] };
  return { label: '', ...addressValues(set, ''), ...pick(blank, usualPrefixKeys(set)) };
}

export interface SplitAddress {
  /** What comes before the id. */
  base: string;
  local: string;
  /** Empty unless the address names it. */
  prefix: string;
}

/** What comes before the id at the end of an address, and that id. A known one has to stand whole. */
function endingId(address: string, local: string): string[] {
  const base = address.slice(0, -local.length);
  if (local) return address.endsWith(local) && /[/#=_:]$/.test(base) ? [base, local] : [];
  const match =
    /^(.*[/#=][A-Za-z][A-Za-z0-9]*[_:])(\w*\d)$/.exec(address) ??
    /^(.*[/#=])([^/#=?]*\d[^/#=?]*)$/.exec(address);
  return match?.slice(1) ?? [];
}

/** Splits the address of one term. `local` is its id, where that is known. Undefined unless just one of its segments ends in an id. */
export function splitAddress(text: string, local = ''): SplitAddress | undefined {
  if (!/^https?:\/\/\S+$/i.test(text.trim())) return undefined;
  const address = innerAddress(text.trim());
  const ends = [...address.matchAll(/\/?[?&#]|$/g)].map(({ index }) => address.slice(0, index));
  const [[base = '', id = ''] = [], second] = ends
    .map((end) => endingId(end, local))
    .filter(([before = '']) => /^https?:\/\/[^/]+\//i.test(before));
  if (!id || second) return undefined;
  return { base, local: id, prefix: /[/#=]([A-Za-z][A-Za-z0-9]*)[_:]$/.exec(base)?.[1] ?? '' };
}
