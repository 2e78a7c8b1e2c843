/** @file A new value kind for a quantity says which registered term its canonical unit is. */

import { readTerm, type DocumentClass } from '../../class/model.ts';
import { holdsForMost } from '../../format/majority.ts';
import { findUnit, isKnownUnit, KNOWN_DIMENSIONS } from '../../format/units.ts';
import { cellField } from '../../format/value-classes.ts';
import { isObject, listAt, member, textAt, type Json } from '../../json/value.ts';
import { say, type Phrase } from '../../phrase.ts';
import { findTerm } from '../../set/find-term.ts';
import { lineageOf } from '../../set/inheritance.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { kindsUnder } from '../../set/value-kinds.ts';
import { termPhrase } from '../../terms/term.ts';
import type { RawFinding } from '../finding.ts';

function hasSourceUnit(set: SchemaSet, model: DocumentClass): boolean {
  return (
    cellField(set.format.valueClasses, model)?.fields.some(({ name }) => name === 'source_unit') ??
    false
  );
}

function unitsOf({ json }: DocumentClass): (Json | undefined)[] {
  return listAt(json, 'canonical').map((entry) => member(entry, 'unit'));
}

/** A number's name says its unit, as `ohms` does, so the term has to be that unit. */
function numberError(number: string, unit: string): Phrase | undefined {
  const [own] = KNOWN_DIMENSIONS.get(number)?.units ?? [];
  return own && isKnownUnit(unit) && !findUnit(unit, [own])
    ? say`is not that of the number ${number}, which is ${own.name}`
    : undefined;
}

/** `set` has the proposal's terms, but not the class. */
export function* valueUnitFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  const root = set.format.valueClasses?.root;
  if (!root || !lineageOf(set, model.superclasses).includes(root) || !hasSourceUnit(set, model))
    return;
  const siblings = kindsUnder(set, root).filter((kind) => hasSourceUnit(set, kind));
  const namesUnit = (kind: DocumentClass): boolean => unitsOf(kind).some(isObject);
  if (!namesUnit(model) && holdsForMost(siblings, namesUnit))
    yield [
      'value-unit',
      ['canonical'],
      say`the value kind names no canonical unit, as the others do, so no tool can convert to it. Add one under \`canonical\`.`,
    ];

  for (const [at, unit] of unitsOf(model).entries()) {
    if (!set.registry || !isObject(unit)) continue;
    const [named, term] = [readTerm(unit), findTerm(set, readTerm(unit))];
    const registryError = !term
      ? say`is not a registered term. Add it to this proposal`
      : term.node !== named.node || term.name !== named.name
        ? say`is registered as ${termPhrase(term)}`
        : undefined;
    const error =
      registryError ??
      numberError(textAt(listAt(model.json, 'canonical')[at], 'field'), named.name);
    if (error)
      yield [
        'value-unit',
        ['canonical', at, 'unit'],
        say`the canonical unit ${termPhrase(named)} ${error}.`,
      ];
  }
}
