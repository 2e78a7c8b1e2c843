/** @file From a unit, or a word for a kind of value, to the set's value kinds. */

import { toSnakeCase } from '../class/names.ts';
import type { TypeKind } from '../format/types.ts';
import {
  findUnit,
  isKnownUnit,
  KNOWN_DIMENSIONS,
  unitKey,
  unitsInOtherCase,
  type Unit,
} from '../format/units.ts';
import { looseKey } from '../table/columns.ts';
import type { GuideKind } from './guide.ts';

/** One reading of a unit's text. `%` has two, and so has `C`. */
export interface Measure {
  /** A key of `KNOWN_DIMENSIONS`. */
  dimension: string;
  /** Such as "a current". */
  noun: string;
  unit: Unit;
}

export interface KindSearch<Kind> {
  /** The likeliest first. */
  kinds: Kind[];
  /** One that a kind holds comes first. */
  measures: Measure[];
  /** Symbols that differ from the text in letter case alone. */
  meant: string[];
}

/** Everyday words for what a value is, as `looseKey` spells them. */
const VALUE_WORDS: Partial<Record<TypeKind, RegExp>> = {
  boolean: /^(bool(ean)?|yesno|truefalse|binary|flag)$/,
  integer: /^(u?int(eger|\d+)?|wholenumber|n)$/,
  term: /^(ontologyterm|categor(y|ical)|choices?|enum|factor|radio|dropdown|select)$/,
  text: /^(str(ing)?|(var)?char|freetext|notes?)$/,
};

function byWord<Kind extends GuideKind>(text: string, kinds: readonly Kind[]): Kind[] {
  const key = looseKey(text);
  const named = kinds.filter(({ name }) => [key, key.replace(/s$/, '')].includes(looseKey(name)));
  if (named.length > 0) return named;
  return kinds
    .filter(({ holds }) => holds && VALUE_WORDS[holds]?.test(key))
    .sort((a, b) => Number(b.name === b.holds) - Number(a.name === a.holds));
}

export function measuresOf(text: string): Measure[] {
  return [...KNOWN_DIMENSIONS].flatMap(([dimension, { noun, units }]) => {
    const unit = text.trim() === '' ? undefined : findUnit(text, units);
    return unit ? { dimension, noun, unit } : [];
  });
}

export function findKinds<Kind extends GuideKind>(
  text: string,
  kinds: readonly Kind[],
): KindSearch<Kind> {
  if (text.trim() === '') return { kinds: [], measures: [], meant: [] };
  const holding = ({ dimension }: Measure): Kind[] =>
    kinds.filter(({ dimensions }) => dimensions.includes(dimension));
  const measures = measuresOf(text).sort(
    (a, b) => Math.sign(holding(b).length) - Math.sign(holding(a).length),
  );
  const byUnit = [
    ...measures.flatMap(holding),
    ...kinds.filter(({ units }) => units.some((name) => unitKey(name) === unitKey(text))),
  ];
  if (measures.length + byUnit.length > 0)
    return { kinds: [...new Set(byUnit)], measures, meant: [] };
  const all = [...KNOWN_DIMENSIONS.values()].flatMap(({ units }) => units);
  return {
    kinds: byWord(text, kinds),
    measures,
    meant: [...new Set(unitsInOtherCase(text, all).map(({ symbol }) => symbol))],
  };
}

/** Splits `wavelength (nm)` and `wavelength in nm` into the name and the unit. */
export function splitUnit(text: string): [name: string, unit: string] {
  const [, name = '', bracketed, spoken] =
    /^(.*\S)(?:\s*[([]([^()[\]]+)[)\]]| in (\S+))$/.exec(text.trim().slice(0, 300)) ?? [];
  const unit = (bracketed ?? spoken ?? '').trim();
  return isKnownUnit(unit) ? [name, unit] : [text.trim(), ''];
}

/** The name of the value kind for what a unit measures, such as `angular_velocity`. */
export function kindNameFor(noun: string): string {
  return toSnakeCase(noun.replace(/^an? /, ''));
}
