import type { DocumentClass, LocatedField } from '../class/model.ts';
import { entryPointer, placePhrase } from '../class/place.ts';
import {
  exampleCurie,
  findPrefix,
  hasFixedSpelling,
  spellCurie,
  splitCurie,
  type CuriePrefixes,
} from '../format/prefixes.ts';
import { fromPointer, toPointer, type JsonPath } from '../json/path.ts';
import { isObject, listAt, type Json } from '../json/value.ts';
import { about, hint, say, words, type Phrase } from '../phrase.ts';
import type { RawFinding } from './finding.ts';
import { prefixAdvice } from './prefix-typo.ts';

export function* ontologyFindings(
  at: LocatedField,
  prefixes: CuriePrefixes,
): Generator<RawFinding> {
  const { field, path } = at;
  const subject = say`field ${about(at.dottedName)}`;

  function* prefixFindings(prefix: string, where: JsonPath): Generator<RawFinding> {
    const known = findPrefix(prefixes, prefix);
    const uses = say`${subject} uses the ontology prefix ${prefix.toLowerCase()}`;
    if (!known) {
      const advice = prefixAdvice(prefix, prefixes);
      yield [
        'curie-unknown-prefix',
        where,
        say`${uses}, which the registry does not list.${hint(advice)}`,
      ];
    } else if (known.approximate) {
      yield [
        'curie-approximate',
        where,
        say`${uses}, which is a placeholder. Use a real term when there is one.`,
      ];
    }
  }

  // If the registry fixes spellings, `spellingFindings` checks every term that has an id.
  if (field.ontology && !(field.ontology.node && hasFixedSpelling(prefixes))) {
    const where = [...path, 'ontology', 'node'];
    const curie = splitCurie(field.ontology.node);
    const message = say`the ontology term ${field.ontology.node} of ${subject} should read \`prefix:id\`, as in ${words(exampleCurie(prefixes))}.`;
    if (curie) yield* prefixFindings(curie.prefix, where);
    else yield ['curie-malformed', where, message];
  }
  for (const [index, prefix] of listAt(field.constraints, 'allowed_namespaces').entries()) {
    if (typeof prefix !== 'string') continue;
    yield* prefixFindings(prefix, [...path, 'constraints', 'allowed_namespaces', index]);
  }
}

function* termIds(value: Json, path: JsonPath): Generator<[string, JsonPath]> {
  const children = Array.isArray(value)
    ? [...value.entries()]
    : isObject(value)
      ? Object.entries(value)
      : [];
  for (const [step, child] of children) {
    if (step === 'node' && typeof child === 'string' && child !== '')
      yield [child, [...path, step]];
    else if (typeof child === 'object') yield* termIds(child, [...path, step]);
  }
}

function spellingError(node: string, prefixes: CuriePrefixes): Phrase | undefined {
  const prefix = splitCurie(node)?.prefix;
  if (prefix === undefined)
    return say`should read \`prefix:id\`, as in ${words(exampleCurie(prefixes))}.`;
  if (!findPrefix(prefixes, prefix)) {
    const advice = prefixAdvice(prefix, prefixes) || ' Propose the prefix with this class.';
    return say`has the prefix ${prefix}, which the registry does not list.${hint(advice)}`;
  }
  const spelled = spellCurie(node, prefixes);
  return spelled === node ? undefined : say`has to be written ${spelled}.`;
}

/** Every term in the class, wherever it stands, in a set whose registry fixes how prefixes are written. */
export function* spellingFindings(
  { json }: DocumentClass,
  prefixes: CuriePrefixes,
): Generator<RawFinding> {
  if (!hasFixedSpelling(prefixes)) return;
  for (const [node, path] of termIds(json, [])) {
    const error = spellingError(node, prefixes);
    // Named by its entry alone, so that the finding stays the same when a list of terms is reordered.
    const entry = placePhrase(json, fromPointer(entryPointer(toPointer(path)) ?? ''));
    if (error) yield ['curie-spelling', path, say`the term ${node} in ${entry} ${error}`];
  }
}
