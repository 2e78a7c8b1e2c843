/** @file The result for one proposed term, before the rules for rows are applied to all of them. */
import type { CuriePrefixes } from '../../format/prefixes.ts';
import { knownTerm, readId, curieInText } from '../../format/curie-in-text.ts';
import { hint, say, shown, words, type Phrase } from '../../phrase.ts';
import type { RawFinding } from '../../rules/finding.ts';
import { isMinted } from '../../rules/term-rows.ts';
import { textFindings } from '../../rules/text-limits.ts';
import { cleanText } from '../../table/read-grid.ts';
import type { TermRegistry } from '../../terms/registry.ts';
import { areRelated } from '../../terms/search.ts';
import { indexOfTerms, TermIndex, type Claim } from '../../terms/term-index.ts';
import {
  BLANK_TERM,
  changedKeys,
  readTermValues,
  rowValue,
  rowValues,
  termLabel,
  termPhrase,
  UNIT_KEYS,
  USED_IN,
  type Term,
  type TermKey,
  type TermValues,
} from '../../terms/term.ts';
import type { Reviewed } from '../kind.ts';
import { mergeTerms } from './merge.ts';
import type { TermOperation } from './operation.ts';
import { typoFindings } from './typos.ts';

export interface TermResult {
  action: Reviewed['action'];
  /** As its row would be. */
  term: TermValues;
  usedIn: string;
  /** The row that it changes, or that it turns out to be. */
  registered: Term | undefined;
  findings: RawFinding[];
}

function oneLine(text: string): string {
  return cleanText(text).replace(/\s+/g, ' ').trim();
}

/** Without stray spaces, and with ids as the set writes them. */
export function tidyTerm(term: TermValues, prefixes: CuriePrefixes): TermValues {
  const id = (text: string): string => curieInText(oneLine(text), prefixes) ?? oneLine(text);
  return {
    ...term,
    name: oneLine(term.name),
    node: id(term.node),
    definition: cleanText(term.definition).trim(),
    synonyms: term.synonyms.map(oneLine).filter(Boolean),
    equivalent: term.equivalent.map(id).filter(Boolean),
    obsolete: term.obsolete !== false && id(term.obsolete),
  };
}

/** `tidyTerm` has spelled each id that can be read whole, so this is about the others. */
function* idFindings(
  { name, ...term }: TermValues,
  key: 'node' | 'equivalent',
  prefixes: CuriePrefixes,
): Generator<RawFinding> {
  for (const id of [term[key]].flat().filter(Boolean)) {
    const reading = readId(id, prefixes);
    const subject = name ? say`the id ${id} of ${name}` : say`the id ${id}`;
    if ('refusal' in reading) yield ['term-id', [key], say`${subject} ${reading.refusal}`];
    else if (reading.name)
      yield [
        'term-id',
        [key],
        say`${subject} has the label ${reading.name} after it. Give the id alone.`,
      ];
    else if (isMinted(id) && !/:\d+$/.test(id))
      yield [
        'term-id',
        [key],
        say`${subject} is not a minted one, which is a number. Leave the id empty, and a maintainer mints one.`,
      ];
  }
}

/** Only what the operation brings is judged, and it has to have a place in the rows. */
function* valueFindings(
  term: TermValues,
  keys: readonly TermKey[],
  registry: TermRegistry,
  prefixes: CuriePrefixes,
): Generator<RawFinding> {
  yield* typoFindings(term, keys, registry, prefixes);
  for (const key of keys) {
    yield* textFindings(term.name, key, rowValue(term, key));
    if (key === 'node' || key === 'equivalent') yield* idFindings(term, key, prefixes);
    if (!registry.keys.includes(key))
      yield [
        'term-row',
        [key],
        say`${term.name} has ${key}, but the rows of this registry have no such key. Leave it empty.`,
      ];
  }
}

function registeredText(
  term: TermValues,
  { term: found, key }: Claim<Term>,
  index: TermIndex,
): Phrase {
  const isSame = found.name === term.name && (term.node === '' || term.node === found.node);
  const how =
    key === 'synonyms' ? 'a synonym of ' : key === 'equivalent' ? 'an equivalent of ' : '';
  const given = key === 'equivalent' || !term.name ? term.node : term.name;
  const successor = found.obsolete === false ? undefined : index.withNode(found.obsolete);
  const advice = [
    successor && ` That term is obsolete: use ${termLabel(successor)}.`,
    term.definition &&
      term.definition !== found.definition &&
      ' To give it your definition, propose a change to it.',
    term.canonical_unit &&
      UNIT_KEYS.some((unitKey) => changedKeys(found, term).includes(unitKey)) &&
      ' To give it your conversion, propose a change to it.',
  ].filter(Boolean);
  const as = isSame ? say`already` : say`as ${words(how)}${termPhrase(found)}`;
  return say`${given} is registered ${as}, so it is left out.${hint(advice.join(''))}`;
}

/** A new term is known by its id, or by its name if it has none. */
function holderOf({ node, name }: TermValues, index: TermIndex): Claim<Term> | undefined {
  const found = node ? index.holder('node', node) : index.named(name);
  return found && (!node || !name || areRelated(name, found.term)) ? found : undefined;
}

/** A unit that was registered without its conversion gets it from a later row. */
function givesUnit(term: TermValues, registered: Term): boolean {
  return term.canonical_unit !== false && registered.canonical_unit === false;
}

function mistypedId(term: TermValues, index: TermIndex): RawFinding[] {
  const other = term.node && index.holder('node', term.node)?.term;
  if (!other) return [];
  const message = say`the id ${term.node} of ${term.name} is registered for ${other.name}. If the id is mistyped, correct it. If you mean that term, use its name.`;
  return [['term-duplicate', ['node'], message]];
}

function judgeNew(
  { term: given, usedIn: dataset }: TermOperation,
  registry: TermRegistry,
  prefixes: CuriePrefixes,
): TermResult {
  const [term, usedIn] = [tidyTerm(given, prefixes), oneLine(dataset)];
  const index = indexOfTerms(registry.terms, prefixes);
  const found = holderOf(term, index);
  if (found && givesUnit(term, found.term)) {
    const base = readTermValues(rowValues(found.term));
    const result = judgeChange(
      { ...base, canonical_unit: term.canonical_unit, factor: term.factor },
      base,
      registry,
      prefixes,
    );
    const note = say`${term.name || term.node} is registered as ${termPhrase(found.term)}, so it only gets its conversion.`;
    return { ...result, findings: [['term-registered', [], note], ...result.findings] };
  }
  if (found) {
    const note: RawFinding = [
      'term-registered',
      [term.node ? 'node' : 'name'],
      registeredText(term, found, index),
    ];
    return { action: 'none', term, usedIn, registered: found.term, findings: [note] };
  }
  const findings = [
    ...mistypedId(term, index),
    ...valueFindings(term, changedKeys(BLANK_TERM, term), registry, prefixes),
    ...textFindings(term.name, USED_IN, usedIn),
  ];
  if (knownTerm(term.name, prefixes))
    findings.push([
      'term-name',
      ['name'],
      say`the name ${term.name} is an id. Give it as the id, and its label as the name.`,
    ]);
  if (term.obsolete !== false)
    findings.push([
      'term-change',
      ['obsolete'],
      say`${term.name} is new, so it cannot be obsolete.`,
    ]);
  return {
    action: 'add',
    term,
    usedIn,
    registered: index.named(term.name)?.term,
    findings,
  };
}

function judgeChange(
  given: TermValues,
  base: TermValues,
  registry: TermRegistry,
  prefixes: CuriePrefixes,
): TermResult {
  const registered = indexOfTerms(registry.terms, prefixes).withName(base.name);
  const subject = base.name;
  if (!registered) {
    const message = say`this changes ${subject}, but the registry has no such term. Propose it as a new one.`;
    return {
      action: 'none',
      term: given,
      usedIn: '',
      registered,
      findings: [['term-change', ['name'], message]],
    };
  }
  // What the contributor has not touched stays as it is written, tidy or not.
  const tidied = readTermValues({
    ...rowValues(base),
    ...rowValues(tidyTerm(given, prefixes), changedKeys(base, given)),
  });
  const { term, conflicts } = mergeTerms(base, registered, tidied);
  const keys = changedKeys(registered, term);
  const findings = [...valueFindings(term, keys, registry, prefixes)];
  for (const key of conflicts) {
    const now = shown(rowValue(registered, key));
    findings.push([
      'merge-conflict',
      [key],
      say`${key} of ${subject} was also changed after this proposal began. It is now ${now}. Revise the proposal, and choose which to keep.`,
    ]);
  }
  if (
    keys.includes('name') ||
    (keys.includes('node') && registered.node && !conflicts.includes('node'))
  )
    findings.push([
      'term-change',
      ['node'],
      say`only a maintainer can change the name or the id of ${termPhrase(registered)}, in ${registry.path}. Add an equivalent, or mark the term obsolete.`,
    ]);
  if (keys.length === 0)
    findings.push([
      'term-registered',
      [],
      say`${subject} is registered just as proposed, so it is left out.`,
    ]);
  return { action: keys.length > 0 ? 'update' : 'none', term, usedIn: '', registered, findings };
}

/** Whether the review would leave it out. This is quick, since it looks for no findings in a new term. */
export function isRegistered(
  operation: TermOperation,
  registry: TermRegistry,
  prefixes: CuriePrefixes,
): boolean {
  if (operation.base) return judgeTerm(operation, registry, prefixes).action === 'none';
  const found = holderOf(
    tidyTerm(operation.term, prefixes),
    indexOfTerms(registry.terms, prefixes),
  );
  return found !== undefined && !givesUnit(operation.term, found.term);
}

export function judgeTerm(
  operation: TermOperation,
  registry: TermRegistry,
  prefixes: CuriePrefixes,
): TermResult {
  return operation.base
    ? judgeChange(operation.term, operation.base, registry, prefixes)
    : judgeNew(operation, registry, prefixes);
}
