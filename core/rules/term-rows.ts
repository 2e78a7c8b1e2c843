/** @file Upstream's rules for the rows of the term registry. A finding's path starts with the row's key. */
import type { OntologyTerm } from '../class/model.ts';
import {
  exampleCurie,
  findPrefix,
  hasFixedSpelling,
  prefixName,
  spellCurie,
  splitCurie,
  type CuriePrefixes,
} from '../format/prefixes.ts';
import type { JsonPath } from '../json/path.ts';
import { VARIABLE } from '../terms/bindings.ts';
import type { TermRegistry } from '../terms/registry.ts';
import { TermIndex, type Claim } from '../terms/term-index.ts';
import { nameKey, type Term, type TermValues } from '../terms/term.ts';
import { didYouMean } from '../text/near-names.ts';
import { quote } from '../text/quote.ts';
import type { RawFinding } from './finding.ts';

/** The set's own team mints these ids, in a repository that we cannot see. */
export function isMinted(node: string): boolean {
  return /^empty:/i.test(node);
}

/** No id is nearly this long, and it bounds the time that a prefix's pattern can take. */
const MAX_ID_LENGTH = 200;

export function termLabel({ name, node }: OntologyTerm): string {
  return node ? `${quote(name)} (${quote(node)})` : quote(name);
}

function matches(pattern: string, local: string): boolean {
  try {
    return new RegExp(`^(?:${pattern})$`).test(local);
  } catch {
    // A pattern that only Python can read is left to upstream's own check.
    return true;
  }
}

/** Follows "the id X". */
function idError(
  id: string,
  prefixes: CuriePrefixes,
  { prefixesPath }: TermRegistry,
): string | undefined {
  const parts = id.length > MAX_ID_LENGTH ? undefined : splitCurie(id);
  if (!parts) return `should read \`prefix:id\`, as in ${exampleCurie(prefixes)}.`;
  if (prefixesPath === undefined) return undefined;
  const known = findPrefix(prefixes, parts.prefix);
  if (!known) {
    return `has the prefix ${quote(parts.prefix)}, which is not registered. Only a maintainer can add one, in ${quote(prefixesPath)}.${didYouMean(parts.prefix, prefixes.map(prefixName))}`;
  }
  const spelled = spellCurie(id, prefixes);
  if (hasFixedSpelling(prefixes) && spelled !== id) return `has to be written ${quote(spelled)}.`;
  if (!known.pattern || known.idPrefix || matches(known.pattern, parts.local)) return undefined;
  const [isDigits, length] = /^\^?\\d(?:\+|\{(\d+)\})\$?$/.exec(known.pattern) ?? [];
  const rule = isDigits ? `be ${length ?? 'only'} digits` : `match ${quote(known.pattern)}`;
  return `is not an id of ${quote(prefixName(known))}: what follows the colon has to ${rule}.`;
}

const NOUNS = { name: 'name', node: 'id', synonyms: 'synonym', equivalent: 'equivalent' } as const;

function duplicateText(
  term: TermValues,
  key: Claim<TermValues>['key'],
  text: string,
  earlier: Claim<TermValues>,
): string {
  const what =
    key === 'name'
      ? `the name ${quote(text)}`
      : `the ${NOUNS[key]} ${quote(text)} of ${quote(term.name)}`;
  if (earlier.term === term)
    return `${what} is ${earlier.key === key ? 'listed twice' : `its own ${NOUNS[earlier.key]}`}. Remove it.`;
  if (key === 'name' && earlier.term.name === text && earlier.term.node === term.node)
    return `${quote(text)} is listed twice. Keep one.`;
  const role = `${earlier.key === 'name' || earlier.key === 'node' ? 'the' : earlier.key === 'synonyms' ? 'a' : 'an'} ${NOUNS[earlier.key]}`;
  const isStagedTwin = key === 'name' && earlier.key === 'name' && term.node && !earlier.term.node;
  const advice = isStagedTwin
    ? 'To give that staged term an id, propose a change to it.'
    : 'It can stand for only one term.';
  return `${what} is already ${role} of ${termLabel(earlier.term)}. ${advice}`;
}

function* ownFindings(
  term: TermValues,
  prefixes: CuriePrefixes,
  registry: TermRegistry,
): Generator<RawFinding> {
  const { name, node, definition, synonyms, equivalent } = term;
  const subject = name.trim() ? quote(name) : 'a term';
  if (nameKey(name) === '')
    yield ['term-name', ['name'], `${node ? `the term ${quote(node)}` : 'a term'} has no name.`];
  if (synonyms.some((one) => one.trim() === ''))
    yield ['term-name', ['synonyms'], `${subject} has an empty synonym. Remove it.`];
  for (const [key, ids] of [
    ['node', node ? [node] : []],
    ['equivalent', equivalent],
  ] as const) {
    for (const id of ids) {
      const error = idError(id, prefixes, registry);
      if (error) yield ['term-id', [key], `the ${NOUNS[key]} ${quote(id)} of ${subject} ${error}`];
    }
  }
  if (
    definition.trim() === '' &&
    (isMinted(node) || !node) &&
    registry.keys.includes('definition')
  ) {
    const reason = node
      ? `${quote(node)} is minted for this set and cannot be looked up`
      : 'it has no id in an ontology';
    yield ['term-definition', ['definition'], `${subject} needs a definition, because ${reason}.`];
  }
}

/** Why a `{node, name}` does not name a registered term as the registry does. Follows "X". */
export function referenceError(
  named: OntologyTerm,
  index: TermIndex<TermValues>,
): string | undefined {
  const term = index.withNode(named.node) ?? index.withName(named.name);
  if (!term) return 'is not a registered term';
  return term.name === named.name && term.node === named.node
    ? undefined
    : `is registered as ${termLabel(term)}`;
}

function* referenceFindings(
  term: TermValues & Partial<Term>,
  index: TermIndex<TermValues>,
): Generator<RawFinding> {
  const subject = quote(term.name);
  if (term.obsolete !== false) {
    const successor = index.withNode(term.obsolete);
    if (term.obsolete === '')
      yield [
        'term-reference',
        ['obsolete'],
        `${subject} is obsolete, but names no term to use instead.`,
      ];
    else if (successor?.node !== term.obsolete || successor === term)
      yield [
        'term-reference',
        ['obsolete'],
        `${subject} is replaced by ${quote(term.obsolete)}, which is not the id of another registered term.`,
      ];
  }
  for (const [key, unit] of [
    ['number_unit', term.numberUnit],
    ['canonical_unit', term.canonicalUnit],
  ] as const) {
    const error = unit && referenceError(unit, index);
    if (error)
      yield ['term-reference', [key], `the unit ${termLabel(unit)} of ${subject} ${error}.`];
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
  // Names and nodes first, so that a clash with a synonym or an equivalent is laid to that.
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

/** Each place where the binding registry has to name a term as the term registry does. */
export function staleBindings(
  { bindings }: TermRegistry,
  index: TermIndex<TermValues>,
): { named: OntologyTerm; path: JsonPath; message: string }[] {
  return bindings
    .filter(({ role }) => role === VARIABLE)
    .flatMap(({ term, path, lists }) => {
      // A variable may be bound before it is registered, and is matched in any letter case.
      const registered = index.withName(term.name);
      const own =
        registered && registered.node !== term.node
          ? [
              {
                named: term,
                path: [...path, VARIABLE],
                message: `the variable ${termLabel(term)} is registered as ${termLabel(registered)}`,
              },
            ]
          : [];
      const members = lists.flatMap(({ key, terms }) =>
        terms.flatMap((named, at) => {
          const error = referenceError(named, index);
          const message = `${termLabel(named)}, which ${quote(term.name)} admits, ${error}`;
          return error ? { named, path: [...path, key, at], message } : [];
        }),
      );
      return [...own, ...members];
    });
}
