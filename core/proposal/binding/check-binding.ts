/** @file The rules for a proposed binding, beside those that hold for every row of the registry. */

import { itemsMissing } from '../../changes/merge-rows.ts';
import { readTerm } from '../../class/model.ts';
import type { Sets } from '../../compare/reach.ts';
import { splitCurie } from '../../format/prefixes.ts';
import { readId } from '../../format/curie-in-text.ts';
import { guideOf } from '../../guide/guide.ts';
import { fromPointer } from '../../json/path.ts';
import { listAt, member, textAt, textsIn, type Json, type JsonObject } from '../../json/value.ts';
import { factsKey, hint, listed, say, words, type Phrase } from '../../phrase.ts';
import { checkBindings } from '../../rules/check-bindings.ts';
import type { Finding, RawFinding } from '../../rules/finding.ts';
import { idError } from '../../rules/term-rows.ts';
import { findTerm } from '../../set/find-term.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { UNITS, VALUES } from '../../terms/bindings.ts';
import { isSameName } from '../../terms/same-name.ts';
import { termPhrase } from '../../terms/term.ts';
import { isUnit, tableUnit } from '../../terms/unit-terms.ts';
import { didYouMean } from '../../text/near-names.ts';
import type { Row } from '../row/operation.ts';
import { ADMITTED, rowsOfVariable, sectionFor } from './variable-rows.ts';

/** What `check` would say of the variable's rows, and does not say now. */
function newRowFindings({ before, after }: Sets, name: string): RawFinding[] {
  const own = (set: SchemaSet): Finding[] =>
    checkBindings(set).filter(({ record }) => isSameName(record.name, name));
  const known = new Set(own(before).map(factsKey));
  return own(after)
    .filter((finding) => !known.has(factsKey(finding)))
    .map((finding) => [finding.rule, fromPointer(finding.pointer).slice(2, 3), finding]);
}

function* placeFindings(
  set: SchemaSet,
  name: string,
  changed: readonly string[],
): Generator<RawFinding> {
  const { statements } = rowsOfVariable(set, name);
  const isOneList = statements.filter(({ json }) => Object.hasOwn(json, VALUES)).length === 1;
  const isClear = changed.every((key) => key === UNITS || (key === VALUES && isOneList));
  if (statements.length > 1 && !isClear)
    yield [
      'binding-change',
      [],
      say`${name} has a row for each of several statements. Only a maintainer can change those.`,
    ];
  const homeless = changed.find((key) => sectionFor(set, key === UNITS) === undefined);
  if (homeless)
    yield [
      'binding-change',
      [homeless],
      say`this set's binding registry has no list for a variable's ${homeless}.`,
    ];
}

function unregistered(set: SchemaSet, name: string, subject: Phrase): Phrase {
  const advice = didYouMean(
    name,
    (set.registry?.terms ?? []).map((term) => term.name),
  );
  return say`${subject} is not a registered term.${hint(advice || ' Add it to this proposal as one.')}`;
}

function* memberFindings(
  set: SchemaSet,
  variable: string,
  key: string,
  added: readonly Json[],
): Generator<RawFinding> {
  for (const given of added.map(readTerm)) {
    const [term, subject] = [
      findTerm(set, given),
      say`${termPhrase(given)}, which ${variable} would admit,`,
    ];
    if (!term) yield ['term-binding', [key], unregistered(set, given.name, subject)];
    else if (term.obsolete !== false)
      yield ['term-binding', [key], say`${subject} is obsolete. Admit the term that replaces it.`];
    else if (key === VALUES && isUnit(term))
      yield ['term-slip', [key], say`${subject} is a unit, and this list is for values. Check it.`];
    else if (key === UNITS && !term.canonical_unit && set.registry?.keys.includes('factor'))
      yield [
        'unit-missing',
        [key],
        say`${subject} has no conversion, so no number can be stored in it. Give it its canonical unit and factor.`,
      ];
  }
}

/** Units that measure something else than the list's others are allowed, as frames are for a time, but seldom meant. */
function* dimensionFindings(
  variable: string,
  earlier: readonly Json[],
  added: readonly Json[],
): Generator<RawFinding> {
  const dimensionOfItem = (item: Json): string | undefined =>
    tableUnit(textAt(item, 'name'))?.dimension;
  const known = earlier.flatMap((item) => dimensionOfItem(item) ?? []);
  for (const item of added) {
    const dimension = dimensionOfItem(item);
    if (dimension && known.length > 0 && !known.includes(dimension))
      yield [
        'term-slip',
        [UNITS],
        say`${textAt(item, 'name')} does not measure what the other units of ${variable} do. Check it.`,
      ];
  }
}

function* classFindings(
  set: SchemaSet,
  values: JsonObject,
  changed: readonly string[],
): Generator<RawFinding> {
  const guide = guideOf(set);
  const allowed = { class: guide?.statements, value_kind: guide?.kinds };
  for (const [key, known = []] of Object.entries(allowed).filter(([own]) =>
    changed.includes(own),
  )) {
    const names = known.map(({ name }) => name);
    const wrong = textsIn([member(values, key) ?? []].flat()).find(
      (name) => set.classes.has(name) && !names.includes(name),
    );
    if (wrong && guide)
      yield [
        'binding-change',
        [key],
        say`${wrong} is no ${words(key === 'class' ? 'statement' : 'value kind')}. Choose one of ${listed(names, 10)}.`,
      ];
  }
}

function* valueFindings(
  set: SchemaSet,
  { name, values }: Row,
  changed: readonly string[],
): Generator<RawFinding> {
  const [listedValues, root] = [member(values, VALUES), member(values, 'root_node')];
  if (changed.includes(VALUES) && Array.isArray(listedValues) && listedValues.length === 0)
    yield [
      'binding-change',
      [VALUES],
      say`the list of ${name} would be empty. Keep a value in it, or let the variable take other terms.`,
    ];
  if (listedValues && root && changed.some((key) => key === VALUES || key === 'root_node'))
    yield [
      'binding-change',
      ['root_node'],
      say`${name} would have both a list of values and a root. Keep one.`,
    ];
  const kind = guideOf(set)?.kinds.find((known) => known.name === textAt(values, 'value_kind'));
  const isTouched = changed.some((key) => ['value_kind', VALUES, 'root_node'].includes(key));
  if (isTouched && (listedValues || root) && kind && kind.holds !== 'term')
    yield [
      'binding-change',
      ['value_kind'],
      say`the values of ${name} would be limited to certain terms, but ${kind.name} holds no term. Choose another kind, or drop the limit.`,
    ];
  const dimensions = listAt(values, UNITS).flatMap(
    (unit) => tableUnit(textAt(unit, 'name'))?.dimension ?? [],
  );
  const isOfOneNumber = kind && (kind.dimensions.length > 0 || kind.holds !== undefined);
  if (
    changed.includes('value_kind') &&
    isOfOneNumber &&
    dimensions.length > 0 &&
    !dimensions.some((key) => kind.dimensions.includes(key))
  )
    yield [
      'term-slip',
      ['value_kind'],
      say`${kind.name} holds none of the units that ${name} admits. Check both.`,
    ];
  if (typeof root !== 'string' || !changed.some((key) => key === 'root_node' || key === 'ontology'))
    return;
  const [ontology, prefix] = [textAt(values, 'ontology'), splitCurie(root)?.prefix];
  if (ontology && prefix && ontology.toLowerCase() !== prefix.toLowerCase())
    yield [
      'term-slip',
      ['ontology'],
      say`the root ${root} of ${name} is not of its ontology ${ontology}. Check both.`,
    ];
  const reading = readId(root, set.format.prefixes);
  const error = 'refusal' in reading ? reading.refusal : idError(root, set.format.prefixes);
  if (error) yield ['term-id', ['root_node'], say`the root ${root} of ${name} ${error}`];
}

/** `earlier` has the values that the binding has now. */
export function* proposedBindingFindings(
  sets: Sets,
  row: Row,
  changed: readonly string[],
  earlier: JsonObject,
): Generator<RawFinding> {
  const [{ before: set }, { name, values }] = [sets, row];
  if (name === '')
    yield ['term-binding', ['name'], say`The binding names no variable. Choose one.`];
  else if (set.registry && !findTerm(set, { node: '', name }))
    yield ['term-binding', ['name'], unregistered(set, name, say`the variable ${name}`)];
  if (Object.keys(values).length === 0)
    yield [
      'binding-change',
      ['class'],
      say`the binding of ${name} says nothing. Give its statement, its value kind or what it admits.`,
    ];

  yield* placeFindings(set, name, changed);
  yield* newRowFindings(sets, name);
  yield* classFindings(set, values, changed);
  yield* valueFindings(set, row, changed);
  for (const key of set.registry ? ADMITTED : []) {
    const added = itemsMissing(listAt(values, key), listAt(earlier, key));
    yield* memberFindings(set, name, key, added);
    if (key === UNITS) yield* dimensionFindings(name, listAt(earlier, key), added);
  }
}
