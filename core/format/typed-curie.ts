/** @file A term's id as people type or paste it. */
import { findPrefix, spellCurie, splitCurie, type CuriePrefixes } from './prefixes.ts';

function decoded(text: string): string {
  try {
    const plain = decodeURIComponent(text);
    // The pages of OLS have the term's address in theirs, escaped twice.
    return plain === text ? text : decoded(plain);
  } catch {
    return text;
  }
}

function withoutScheme(address: string): string {
  return address.replace(/^https?:\/\/(www\.)?/i, '');
}

/** The term's own address, or that of a page about it, which holds its address or its id. */
function curieOfAddress(text: string, prefixes: CuriePrefixes): string | undefined {
  const address = decoded(text).replace(/([?&]lang=\w+|\/)$/, '');
  const own = withoutScheme(address.slice(address.search(/https?:\/\/(?!.*https?:\/\/)/i)));
  const [known] = prefixes
    .filter(({ uriBase }) => uriBase && own.startsWith(withoutScheme(uriBase)))
    .sort((a, b) => b.uriBase.length - a.uriBase.length);
  const local = known && own.slice(withoutScheme(known.uriBase).length).replace(/[?&].*/, '');
  if (local) return `${known.key}:${local}`;
  return /[/=#]([A-Za-z]+)[:_](\w*\d)(?:[?&#].*)?$/.exec(address)?.slice(1).join(':');
}

/** Takes `uberon:0002436`, `UBERON_0002436` or a web address, and spells it as the set does. */
export function typedCurie(text: string, prefixes: CuriePrefixes): string | undefined {
  const id = text
    .trim()
    .replace(/^<(.*)>$/, '$1')
    .replace(/^([\w.-]+:) +(?=\S*\d\S*$)/, '$1');
  const [, prefix = '', local] = /^([A-Za-z]+)_(\w*\d)$/.exec(id) ?? [];
  const curie = /^https?:\/\/\S+$/i.test(id)
    ? curieOfAddress(id, prefixes)
    : local && findPrefix(prefixes, prefix)
      ? `${prefix}:${local}`
      : id;
  return curie && splitCurie(curie) ? spellCurie(curie, prefixes) : undefined;
}

/** An id or address, perhaps with the term's label after it. */
export function typedTerm(
  text: string,
  prefixes: CuriePrefixes,
): { node: string; name: string } | undefined {
  const [id = '', ...words] = text.trim().split(/\s+/);
  const [whole, first] = [typedCurie(text, prefixes), typedCurie(id, prefixes)];
  if (whole) return { node: whole, name: '' };
  return first === undefined
    ? undefined
    : { node: first, name: words.join(' ').replace(/^\((.*)\)$/, '$1') };
}

/** For text that may as well be a name: it is an id only if the set knows its prefix. */
export function knownTerm(text: string, prefixes: CuriePrefixes): ReturnType<typeof typedTerm> {
  const term = typedTerm(text, prefixes);
  return term && findPrefix(prefixes, splitCurie(term.node)?.prefix ?? '') && term;
}
