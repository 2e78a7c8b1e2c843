import { listAt, member, objectAt, textAt, type Json } from '../json/value.ts';
import { quote } from '../text/quote.ts';

export interface CuriePrefix {
  /** The registry's key, in lower case. */
  key: string;
  label: string;
  /** Empty when its terms have no web address. */
  uriBase: string;
  approximate: boolean;
  /** How it has to be written. Absent where any letter case will do. */
  spelling?: string;
  synonyms: string[];
  /** Set when its terms are written under another prefix, with this before their id. */
  idPrefix?: string;
  /** What the part after the colon has to match. */
  pattern?: string;
  /** An earlier prefix, whose ids are now written under this one with `idPrefix` before them. */
  legacy?: { prefix: string; idPrefix: string };
}

export type CuriePrefixes = readonly CuriePrefix[];

function uriBaseOf(entry: Json): string {
  const [base, style] = [textAt(entry, 'uri_base'), textAt(entry, 'uri_style')];
  if (style === 'local') return '';
  return style === 'fragment' && base && !base.includes('#') ? `${base}#` : base;
}

function legacyOf(rewrite: Json | undefined): CuriePrefix['legacy'] {
  const prefix = textAt(rewrite, 'legacy_prefix');
  return prefix ? { prefix, idPrefix: textAt(rewrite, 'id_prefix') } : undefined;
}

export function readPrefixes(registry: Json | undefined): CuriePrefixes {
  const entries = Object.entries(objectAt(registry, 'prefixes'));
  const isSpelled = entries.some(([, entry]) => textAt(entry, 'spelling'));
  return entries.map(([key, entry]) => ({
    key: key.toLowerCase(),
    label: textAt(entry, 'label'),
    uriBase: uriBaseOf(entry),
    approximate: member(entry, 'approximate') === true,
    spelling: isSpelled ? textAt(entry, 'spelling') || key : undefined,
    synonyms: listAt(entry, 'synonyms').filter((name) => typeof name === 'string'),
    idPrefix: textAt(member(entry, 'written_as'), 'id_prefix') || undefined,
    pattern: textAt(entry, 'pattern') || undefined,
    legacy: legacyOf(member(entry, 'legacy_rewrite')),
  }));
}

/** By any of its names, in any letter case. */
export function findPrefix(prefixes: CuriePrefixes, text: string): CuriePrefix | undefined {
  const isIt = (name: string | undefined): boolean => name?.toLowerCase() === text.toLowerCase();
  return (
    prefixes.find(({ key }) => isIt(key)) ??
    prefixes.find(({ spelling, idPrefix }) => !idPrefix && isIt(spelling)) ??
    prefixes.find(({ synonyms }) => synonyms.some(isIt))
  );
}

export function prefixName({ key, spelling, idPrefix }: CuriePrefix): string {
  return idPrefix ? key : (spelling ?? key);
}

export function hasFixedSpelling(prefixes: CuriePrefixes): boolean {
  return prefixes.some(({ spelling }) => spelling !== undefined);
}

export function splitCurie(curie: string): { prefix: string; local: string } | undefined {
  const [, prefix, local] = /^([A-Za-z][\w.-]*):(?!\/\/)(\S+)$/.exec(curie) ?? [];
  return prefix && local ? { prefix, local } : undefined;
}

/** The term as this set writes it: in the registry's spelling, or else in lower case. */
export function spellCurie(curie: string, prefixes: CuriePrefixes): string {
  const id = splitCurie(curie);
  if (!id) return curie;
  const known = findPrefix(prefixes, id.prefix);
  const fallback = hasFixedSpelling(prefixes) ? id.prefix : id.prefix.toLowerCase();
  const idPrefix = known?.idPrefix && !id.local.startsWith(known.idPrefix) ? known.idPrefix : '';
  return `${known?.spelling ?? fallback}:${idPrefix}${id.local}`;
}

/** Only web addresses: the registry is users' text, and could name `javascript:`. */
export function curieUrl(curie: string, prefixes: CuriePrefixes): string | undefined {
  const id = splitCurie(curie);
  const base = (id && findPrefix(prefixes, id.prefix))?.uriBase ?? '';
  return id && /^https?:\/\/[^/]+\//i.test(base) ? base + id.local : undefined;
}

/** For a message. */
export function exampleCurie(prefixes: CuriePrefixes): string {
  return quote(spellCurie('uberon:0002436', prefixes));
}
