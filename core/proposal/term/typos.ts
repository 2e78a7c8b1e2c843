/** @file What breaks none of upstream's rules, but is most likely a typo. */
import { findPrefix, splitCurie, type CuriePrefixes } from '../../format/prefixes.ts';
import { knownTerm } from '../../format/curie-in-text.ts';
import { say } from '../../phrase.ts';
import type { RawFinding } from '../../rules/finding.ts';
import { isMinted } from '../../rules/term-rows.ts';
import type { TermRegistry } from '../../terms/registry.ts';
import type { TermKey, TermValues } from '../../terms/term.ts';

/** An ontology that fills its ids up with zeros has ids of one length. */
function paddedExample(id: string, { terms }: TermRegistry): string | undefined {
  const start = /^[^:]+:(?=\d+$)/.exec(id)?.[0];
  const others = start ? terms.filter(({ node }) => node.startsWith(start)) : [];
  if (others.some(({ node }) => node.length === id.length)) return undefined;
  return others.find(({ node }) => /:0\d+$/.test(node))?.node;
}

/** `keys` are those that the proposal gives or changes. */
export function* typoFindings(
  { name, node, definition, synonyms }: TermValues,
  keys: readonly TermKey[],
  registry: TermRegistry,
  prefixes: CuriePrefixes,
): Generator<RawFinding> {
  const example = keys.includes('node') && paddedExample(node, registry);
  if (example)
    yield [
      'term-slip',
      ['node'],
      say`the id ${node} of ${name} has another number of digits than others of its ontology, such as ${example}. Check it.`,
    ];
  const { prefix = '', local = '' } = (keys.includes('node') && splitCurie(node)) || {};
  const isNumbered = findPrefix(prefixes, prefix)?.uriBase.endsWith('_') && !isMinted(node);
  if (isNumbered && !/\d/.test(local))
    yield [
      'term-slip',
      ['node'],
      say`the id ${node} of ${name} has no number, as the terms of its ontology do. Check it.`,
    ];

  if (keys.includes('name') && /^obsolete[ _]/i.test(name))
    yield [
      'term-slip',
      ['name'],
      say`${name} is named like a term that its ontology has made obsolete. Use the one that replaces it.`,
    ];

  if (keys.includes('definition') && knownTerm(definition, prefixes)?.name === '')
    yield [
      'term-slip',
      ['definition'],
      say`the definition of ${name} is only an id. If it is the term's own, give it as the id.`,
    ];
  const several = keys.includes('synonyms') && synonyms.find((synonym) => /[,;] /.test(synonym));
  if (several)
    yield [
      'term-slip',
      ['synonyms'],
      say`${several} counts as one synonym of ${name}. If it is several, give each its own line.`,
    ];
}
