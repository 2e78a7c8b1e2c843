/**
 * @file The one grammar of a term's id, as people type or paste it. A text is read whole or refused.
 *
 *     text  = id [label]
 *     id    = prefix ":" local | prefix "_" local | web address, perhaps in brackets or quotes
 *     label = "!" words | "(" words ")" | "[" words "]" | words, after a numbered id
 */

import type { OntologyTerm } from '../class/model.ts';
import { say, words, type Phrase } from '../phrase.ts';
import { decoded, idInAddress } from './id-address.ts';
import {
  exampleCurie,
  findPrefix,
  spellCurie,
  splitCurie,
  type CuriePrefixes,
} from './prefixes.ts';

export type IdReading =
  /** The node is spelled as the set does. The name is the label, or empty. */
  | { node: string; name: string }
  /** Follows "the id X". */
  | { refusal: Phrase };

/** No id with its label is nearly this long, and it bounds the time that the patterns take. */
const MAX_LENGTH = 2_000;

const WRAPPED = /^(?:<([^<>]*)>|\(([^()]*)\)|\[([^[\]]*)\]|"([^"]*)")$/;
const MARKED_LABEL = /^(?:[!–—-]\s+(.+)|!(.+)|\((.+)\)|\[(.+)\]|"(.+)")$/;
/** Brackets come in pairs, as in a DOI, and an id does not end in punctuation. */
const LOCAL = /^(?:[\w.:/+~%=-]|\([\w.-]+\))*(?:\w|\([\w.-]+\))$/;
const PLACEHOLDER =
  /(^|[_:])(tb[acd]|todo|\d*x{3,}|0{4,}|none|null|unknown|pending|not_available)$|^n\/?a$/i;
/** The number of an id whose prefix is left off, as in a list of RRIDs. */
const BARE_ID = /^([A-Z]{2,}_\d{4,}|0\d{4,})$/;

function unwrapped(text: string): string {
  return WRAPPED.exec(text)?.slice(1).find(Boolean)?.trim() ?? text;
}

function isAddress(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text);
}

/** Joins an id that a space splits after a colon, as in `RRID:IMSR_JAX: 008069`. */
function joinedAfterColons(text: string): string {
  return text.replace(/^(?:[\w.-]+: ?)+(?=[\w.-]*\d)/, (start) => start.replaceAll(' ', ''));
}

/** The two halves of one word. Undefined if it has not the form of an id. */
function halvesOf(word: string, prefixes: CuriePrefixes): ReturnType<typeof splitCurie> {
  if (isAddress(word)) return splitCurie(idInAddress(word, prefixes) ?? '');
  // Turtle files shorten the OBO library's addresses to `obo:`.
  const [, prefix = '', local] = /^(?:obo:)?([A-Za-z]+)_(\w*\d)$/.exec(word) ?? [];
  return local && findPrefix(prefixes, prefix) ? { prefix, local } : splitCurie(word);
}

/** Without a repeated prefix, and with an earlier prefix rewritten as the registry says. */
function normalised(prefix: string, local: string, prefixes: CuriePrefixes): [string, string] {
  const known = findPrefix(prefixes, prefix);
  const inner = splitCurie(local);
  const isRepeated =
    inner &&
    (inner.prefix.toLowerCase() === prefix.toLowerCase() ||
      (known && findPrefix(prefixes, inner.prefix) === known));
  if (isRepeated) return normalised(inner.prefix, inner.local, prefixes);

  const successor = prefixes.find(
    ({ legacy }) => legacy?.prefix.toLowerCase() === prefix.toLowerCase(),
  );
  if (known || !successor?.legacy) return [prefix, local];
  const { idPrefix } = successor.legacy;
  return [successor.key, local.startsWith(idPrefix) ? local : idPrefix + local];
}

/** Whether the text has a further id, or the number of one. */
function hasAnotherId(text: string, prefixes: CuriePrefixes): boolean {
  const pieces = text
    .replace(/: (?=\w*\d)/g, ':')
    .split(/[\s,;|/+&()[\]<>"]+/)
    .filter(Boolean);
  return pieces.some((piece) => {
    const other = halvesOf(piece, prefixes);
    const isNumbered = other && /^[A-Za-z_]*\d{4}/.test(other.local);
    return (
      isNumbered ||
      findPrefix(prefixes, other?.prefix ?? '') ||
      BARE_ID.test(piece) ||
      /^https?:$/.test(piece)
    );
  });
}

/** An address can hold an id anywhere, so a second one would pass for a part of the first one's address. */
function namesOtherId(word: string, local: string, prefixes: CuriePrefixes): boolean {
  if (isAddress(word) && /[,;|]|:$/.test(word)) return true;
  const ids = isAddress(word)
    ? decoded(word).matchAll(/(?<![A-Za-z])([A-Za-z]+)[:_/](?=(\w*\d{4}))/g)
    : [];
  return [...ids].some(
    ([, prefix = '', other = '']) =>
      findPrefix(prefixes, prefix) && !local.includes(other) && !other.endsWith(local),
  );
}

function localRefusal(prefix: string, local: string, prefixes: CuriePrefixes): Phrase | undefined {
  const afterMark = /[,;|/+&].*|(?<=\d-)[A-Z]+_.*/.exec(local)?.[0] ?? '';
  if (hasAnotherId(afterMark, prefixes)) return severalIds();
  if (PLACEHOLDER.test(local) || /^\?+$/.test(local))
    return say`is a placeholder. Leave the id empty until there is one.`;
  if (!LOCAL.test(local)) {
    const stray = /[^\w.:/+~%=()-]|[^\w]$|[()]/u.exec(local)?.[0] ?? '';
    return say`has a stray ${stray}. Remove what is not part of the id.`;
  }
  const takesSlash =
    /^10\.\d+\//.test(local) || findPrefix(prefixes, prefix)?.pattern?.includes('/');
  return local.includes('/') && !takesSlash
    ? say`goes on after the id, with ${local.slice(local.indexOf('/'))}. Remove that.`
    : undefined;
}

function severalIds(): Phrase {
  return say`holds more than one id. Give one, and any that mean the same as equivalents.`;
}

/** Without a mark, words after an id could as well be the rest of it, unless the id is a number. */
function labelIn(rest: string, local: string): string | undefined {
  const marked = MARKED_LABEL.exec(rest)?.slice(1).find(Boolean);
  const isClear = /\d{3}$|^\d+$/.test(local) && /^\S*\p{L}/u.test(rest);
  return marked?.trim() ?? (isClear || rest === '' ? rest : undefined);
}

export function readId(given: string, prefixes: CuriePrefixes): IdReading {
  const text = given.length > MAX_LENGTH ? '' : joinedAfterColons(unwrapped(given.trim()));
  const [, word = '', rest = ''] = /^(\S*)\s*([^]*)$/.exec(text) ?? [];
  const halves = halvesOf(unwrapped(word), prefixes);
  if (!halves)
    return {
      refusal: isAddress(word)
        ? say`is an address in which no id of a registered prefix was found. Write it as \`prefix:id\`.`
        : say`should read \`prefix:id\`, as in ${words(exampleCurie(prefixes))}.`,
    };

  const [prefix, local] = normalised(halves.prefix, halves.local, prefixes);
  const isSeveral =
    /^(or|and) \S*\d/i.test(rest) ||
    hasAnotherId(rest, prefixes) ||
    namesOtherId(word, local, prefixes);
  const refusal = isSeveral ? severalIds() : localRefusal(prefix, local, prefixes);
  if (refusal) return { refusal };
  const name = labelIn(rest, local);
  if (name === undefined)
    return {
      refusal: say`has a space, and an id has none. Give the id that its ontology shows. A label can follow it after \`!\`.`,
    };
  return { node: spellCurie(`${prefix}:${local}`, prefixes), name };
}

/** An id or address, perhaps with the term's label after it. */
export function termInText(text: string, prefixes: CuriePrefixes): OntologyTerm | undefined {
  const reading = readId(text, prefixes);
  return 'node' in reading ? reading : undefined;
}

/** An id or address alone, spelled as the set does. */
export function curieInText(text: string, prefixes: CuriePrefixes): string | undefined {
  const term = termInText(text, prefixes);
  return term?.name === '' ? term.node : undefined;
}

/** For text that may as well be a name: it is an id only if the set knows its prefix. */
export function knownTerm(text: string, prefixes: CuriePrefixes): OntologyTerm | undefined {
  const term = termInText(text, prefixes);
  return term && findPrefix(prefixes, splitCurie(term.node)?.prefix ?? '') && term;
}

/** The prefix of a well-formed id, if the set has a registry of prefixes and that lacks it. */
export function unknownPrefix(text: string, prefixes: CuriePrefixes): string | undefined {
  const prefix = splitCurie(termInText(text, prefixes)?.node ?? '')?.prefix;
  return prefix && prefixes.length > 0 && !findPrefix(prefixes, prefix) ? prefix : undefined;
}
