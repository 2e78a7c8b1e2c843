/** @file Upstream's rules for the rows of the term registry. A finding's path starts with the row's key. */
import {
  exampleCurie,
  findPrefix,
  hasFixedSpelling,
  prefixName,
  spellCurie,
  splitCurie,
  type CuriePrefixes,
} from '../format/prefixes.ts';
import { hint, say, words, type Phrase } from '../phrase.ts';
import type { TermRegistry } from '../terms/registry.ts';
import { isInvisible, isSameName } from '../terms/same-name.ts';
import { TermIndex, type Claim } from '../terms/term-index.ts';
import { nameKey, termPhrase, type TermValues } from '../terms/term.ts';
import type { RawFinding } from './finding.ts';
import { linearPattern } from './pattern.ts';
import { prefixAdvice } from './prefix-typo.ts';
import { referenceFindings } from './term-references.ts';

/** The set's own team mints these ids, in a repository that we cannot see. */
export function isMinted(node: string): boolean {
  return /^empty:/i.test(node);
}

/** No id is nearly this long, and it bounds the time that a prefix's pattern can take. */
const MAX_ID_LENGTH = 200;

/** A pattern that cannot run in linear time is left to upstream's own check. */
function matches(pattern: string, local: string): boolean {
  return linearPattern(pattern)?.matches(local) ?? true;
}

/** Follows "the id X". */
export function idError(id: string, prefixes: CuriePrefixes): Phrase | undefined {
  const curie = id.length > MAX_ID_LENGTH ? undefined : splitCurie(id);
  if (!curie) return say`should read \`prefix:id\`, as in ${words(exampleCurie(prefixes))}.`;
  if (prefixes.length === 0) return undefined;
  const known = findPrefix(prefixes, curie.prefix);
  if (!known) {
    return say`has the prefix ${curie.prefix}, which is not registered. ${hint(prefixAdvice(curie.prefix, prefixes).trim() || 'Propose the prefix with this term.')}`;
  }
  const spelled = spellCurie(id, prefixes);
  if (hasFixedSpelling(prefixes) && spelled !== id) return say`has to be written ${spelled}.`;
  if (!known.pattern || known.idPrefix || matches(known.pattern, curie.local)) return undefined;
  const [isDigits, length] = /^\^?\\d(?:\+|\{(\d+)\})\$?$/.exec(known.pattern) ?? [];
  const rule = isDigits ? say`be ${words(length ?? 'only')} digits` : say`match ${known.pattern}`;
  return say`is not an id of ${prefixName(known)}: what follows the colon has to ${rule}.`;
}

const NOUNS = { name: 'name', node: 'id', synonyms: 'synonym', equivalent: 'equivalent' } as const;

function duplicateText(
  term: TermValues,
  key: Claim<TermValues>['key'],
  text: string,
  earlier: Claim<TermValues>,
): Phrase {
  const what =
    key === 'name' ? say`the name ${text}` : say`the ${words(NOUNS[key])} ${text} of ${term.name}`;
  if (earlier.term === term)
    return say`${what} is ${words(earlier.key === key ? 'listed twice' : `its own ${NOUNS[earlier.key]}`)}. Remove it.`;
  if (key === 'name' && earlier.term.name === text && earlier.term.node === term.node)
    return say`${text} is listed twice. Keep one.`;
  const role = `${earlier.key === 'name' || earlier.key === 'node' ? 'the' : earlier.key === 'synonyms' ? 'a' : 'an'} ${NOUNS[earlier.key]}`;
  if (!isSameName(text, earlier.text) && (key === 'name' || key === 'synonyms'))
    return say`${what} is not ${earlier.text}, which is ${words(role)} of ${termPhrase(earlier.term)}, but the registry's tools ignore letter case and \`-\`, and cannot tell the two apart. Spell it out in words.`;
  const isStagedTwin = key === 'name' && earlier.key === 'name' && term.node && !earlier.term.node;
  const advice = isStagedTwin
    ? 'To give that staged term an id, propose a change to it.'
    : 'It can stand for only one term.';
  return say`${what} is already ${words(role)} of ${termPhrase(earlier.term)}. ${hint(advice)}`;
}

function* ownFindings(
  term: TermValues,
  prefixes: CuriePrefixes,
  registry: TermRegistry,
): Generator<RawFinding> {
  const { name, node, definition, synonyms, equivalent } = term;
  const subject = name.trim() ? name : say`a term`;
  if (isInvisible(nameKey(name)))
    yield ['term-name', ['name'], say`${node ? say`the term ${node}` : subject} has no name.`];
  if (synonyms.some(isInvisible))
    yield ['term-name', ['synonyms'], say`${subject} has an empty synonym. Remove it.`];
  for (const [key, ids] of [
    ['node', node ? [node] : []],
    ['equivalent', equivalent],
  ] as const) {
    for (const id of ids) {
      const error = idError(id, prefixes);
      if (error)
        yield ['term-id', [key], say`the ${words(NOUNS[key])} ${id} of ${subject} ${error}`];
    }
  }
  if (
    definition.trim() === '' &&
    (isMinted(node) || !node) &&
    registry.keys.includes('definition')
  ) {
    const reason = node
      ? say`${node} is minted for this set and cannot be looked up`
      : say`it has no id in an ontology`;
    yield [
      'term-definition',
      ['definition'],
      say`${subject} needs a definition, because ${reason}.`,
    ];
  }
}

/** The findings of each of these rows. `index` has the other rows, and gets these too. */
export function rowFindings(
  terms: readonly TermValues[],
  index: TermIndex<TermValues>,
  prefixes: CuriePrefixes,
  registry: TermRegistry,
): RawFinding[][] {
  const findings = terms.map((term) => [...ownFindings(term, prefixes, registry)]);
  // Names and nodes are listed first, so that a clash is reported on the synonym or the equivalent.
  for (const key of ['name', 'node', 'synonyms', 'equivalent'] as const) {
    for (const [at, term] of terms.entries()) {
      for (const text of [term[key]].flat()) {
        const earlier = index.claim(term, key, text);
        if (earlier)
          findings[at]?.push(['term-duplicate', [key], duplicateText(term, key, text, earlier)]);
      }
    }
  }
  return terms.map((term, at) => [...(findings[at] ?? []), ...referenceFindings(term, index)]);
}
