/** @file Finds a term by any of its names and ids, as upstream's tools compare them. */
import { findPrefix, splitCurie, type CuriePrefixes } from '../format/prefixes.ts';
import { isSameName } from './same-name.ts';
import { nameKey, type Term, type TermValues } from './term.ts';

/** A term's claim to a name or an id, under one of its keys. */
export interface Claim<T> {
  term: T;
  key: 'name' | 'synonyms' | 'node' | 'equivalent';
  text: string;
}

export class TermIndex<T extends TermValues = Term> {
  readonly #claims = new Map<string, Claim<T>>();
  readonly #prefixes: CuriePrefixes;
  readonly #prefixKeys = new Map<string, string>();
  readonly #base: ((handle: string) => Claim<T> | undefined) | undefined;

  /** It also knows the terms of `base`, except those in `without`. */
  constructor(prefixes: CuriePrefixes, base?: TermIndex<T>, without: ReadonlySet<T> = new Set()) {
    this.#prefixes = prefixes;
    this.#base =
      base &&
      ((handle) => {
        const claim = base.#find(handle);
        return claim && without.has(claim.term) ? undefined : claim;
      });
  }

  #find(handle: string): Claim<T> | undefined {
    return this.#base?.(handle) ?? this.#claims.get(handle);
  }

  /** A prefix is the same under its key, its spelling and its synonyms, in any letter case. */
  #idHandle(id: string): string {
    const { prefix = '', local = id } = splitCurie(id.trim()) ?? {};
    let start = this.#prefixKeys.get(prefix);
    if (start === undefined) {
      const known = findPrefix(this.#prefixes, prefix);
      start = `${known?.spelling ?? known?.key ?? prefix}:${known?.idPrefix ?? ''}`;
      this.#prefixKeys.set(prefix, start);
    }
    const [name = '', idPrefix = ''] = start.split(':');
    return `id ${name.toLowerCase()}:${local.startsWith(idPrefix) ? '' : idPrefix}${local}`;
  }

  #handles(key: Claim<T>['key'], text: string): string[] {
    if (text.trim() === '') return [];
    if (key === 'node' || key === 'equivalent') return [this.#idHandle(text)];
    // Names are compared more loosely with each other than with synonyms.
    // Keyboards have two signs for micro.
    const spelled = `spelling ${text.trim().toLowerCase().replaceAll('\u00B5', '\u03BC')}`;
    return key === 'name' ? [`name ${nameKey(text)}`, spelled] : [spelled];
  }

  /** Who keeps others from having this text under that key. For who is meant by a name, see `named`. */
  holder(key: Claim<T>['key'], text: string): Claim<T> | undefined {
    return this.#handles(key, text)
      .map((handle) => this.#find(handle))
      .find(Boolean);
  }

  /** The first claim stands. Gives it, if there was an earlier one. */
  claim(term: T, key: Claim<T>['key'], text: string): Claim<T> | undefined {
    const earlier = this.holder(key, text);
    for (const handle of this.#handles(key, text))
      if (!this.#claims.has(handle)) this.#claims.set(handle, { term, key, text });
    return earlier;
  }

  /** Not by an equivalent. */
  withNode(node: string): T | undefined {
    const claim = this.holder('node', node);
    return claim?.key === 'node' ? claim.term : undefined;
  }

  /** The term that has this name, or has it as a synonym. */
  named(name: string): Claim<T> | undefined {
    return this.#handles('name', name)
      .map((handle) => this.#find(handle))
      .find((claim) => claim && isSameName(claim.text, name));
  }

  /** Not by a synonym. */
  withName(name: string): T | undefined {
    const claim = this.named(name);
    return claim?.key === 'name' ? claim.term : undefined;
  }
}

const indexes = new WeakMap<readonly Term[], TermIndex>();

/** Built once for a registry. */
export function indexOfTerms(terms: readonly Term[], prefixes: CuriePrefixes): TermIndex {
  let index = indexes.get(terms);
  if (index) return index;
  indexes.set(terms, (index = new TermIndex(prefixes)));
  for (const key of ['name', 'node', 'synonyms', 'equivalent'] as const)
    for (const term of terms) for (const text of [term[key]].flat()) index.claim(term, key, text);
  return index;
}
