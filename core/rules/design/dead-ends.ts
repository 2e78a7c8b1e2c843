import { allFields, readTerm, type DocumentClass, type LocatedField } from '../../class/model.ts';
import { BINDING, STRENGTHS } from '../../format/bindings.ts';
import { isObject, listAt, member, textAt } from '../../json/value.ts';
import { about, hint, listed, say } from '../../phrase.ts';
import { isRetired, successorsOf } from '../../set/dispositions.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { isEmptyValue } from '../../terms/registry.ts';
import { quoteAll } from '../../text/quote.ts';
import type { RawFinding } from '../finding.ts';

/** @file What a class demands, and no document could give. */

/** Any of these says where a binding's terms come from. */
const TERM_SOURCES = [
  'values',
  'root_node',
  'keyed_by',
  'ontology',
  'vocabulary',
  'term_set',
  'source',
];

function* emptyBindingFindings({ field, path, dottedName }: LocatedField): Generator<RawFinding> {
  const binding = member(field.constraints, BINDING);
  if (!isObject(binding)) return;
  const [subject, at] = [
    say`the binding of field ${about(dottedName)}`,
    [...path, 'constraints', BINDING],
  ];
  const hasNoSource = TERM_SOURCES.every((key) => isEmptyValue(member(binding, key)));
  const meansToList = ['values', 'root_node'].some((key) => Object.hasOwn(binding, key));
  if (hasNoSource && (meansToList || textAt(binding, 'strength') === STRENGTHS.required)) {
    const message = say`${subject} names no terms, so it allows none. List the terms, name the one that they lie under, or remove the binding.`;
    yield ['binding-empty', at, message];
  }
  for (const [index, { node, name }] of listAt(binding, 'values').map(readTerm).entries()) {
    if (node.trim() !== '') continue;
    const message = say`${subject} lists ${name || say`a term`} with no id, so only its spelling identifies it. Give it its id, or propose it as a term too.`;
    yield ['binding-empty', [...at, 'values', index], message];
  }
}

export function* deadEndFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  if (isRetired(set, model.name)) return;
  for (const [index, { name, required, classes }] of model.dependencies.entries()) {
    if (!required || classes.length === 0 || !classes.every((target) => isRetired(set, target)))
      continue;
    const successors = classes.flatMap((target) => successorsOf(set, target));
    yield [
      'dependency-retired',
      ['depends_on', index, 'must_refer_to_document_class'],
      say`dependency ${about(name)} is required, but ${listed(classes)} is retired, so no new document can fill it. Point it to ${hint(successors.length > 0 ? quoteAll(successors) : 'another class')}, or make it optional.`,
    ];
  }
  if (set.format.bindings)
    for (const at of allFields(model.fields)) yield* emptyBindingFindings(at);
}
