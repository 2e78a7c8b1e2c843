import { listAt, member, objectAt, textAt, type Json } from '../json/value.ts';

export interface CuriePrefix {
  label: string;
  uriBase: string;
  /** Its terms have no web address. */
  local: boolean;
  approximate: boolean;
}

/** Keyed by the prefix in lower case. */
export type CuriePrefixes = ReadonlyMap<string, CuriePrefix>;

export function readPrefixes(registry: Json | undefined): CuriePrefixes {
  return new Map(
    Object.entries(objectAt(registry, 'prefixes')).map(([prefix, entry]) => [
      prefix.toLowerCase(),
      {
        label: textAt(entry, 'label'),
        uriBase: textAt(entry, 'uri_base'),
        local: textAt(entry, 'uri_style') === 'local',
        approximate: member(entry, 'approximate') === true,
      },
    ]),
  );
}

export function readReservedNames(registry: Json | undefined): ReadonlySet<string> {
  return new Set(
    ['schema_file_keys', 'document_instance_keys']
      .flatMap((list) => listAt(registry, list))
      .map((entry) => textAt(entry, 'name'))
      .filter(Boolean),
  );
}

export function splitCurie(curie: string): { prefix: string; local: string } | undefined {
  const [, prefix, local] = /^([A-Za-z][\w.-]*):(?!\/\/)(\S+)$/.exec(curie) ?? [];
  return prefix && local ? { prefix: prefix.toLowerCase(), local } : undefined;
}

/** Only web addresses: the registry is users' text, and could name `javascript:`. */
export function curieUrl(curie: string, prefixes: CuriePrefixes): string | undefined {
  const parts = splitCurie(curie);
  const prefix = parts && prefixes.get(parts.prefix);
  if (!prefix || prefix.local || !/^https?:\/\/[^/]+\//i.test(prefix.uriBase)) return undefined;
  return prefix.uriBase + parts.local;
}
