import { toSnakeCase } from '../class/names.ts';
import type { TypeKind } from '../format/types.ts';
import {
  findUnit,
  KNOWN_DIMENSIONS,
  unitKey,
  unitsInOtherCase,
  type Unit,
} from '../format/units.ts';
import { looseKey } from '../table/columns.ts';
import type { GuideKind } from './guide.ts';

/** @file From a unit, or a word for a kind of value, to the set's value kinds. */

export interface KindSearch {
  /** The likeliest first. */
  kinds: GuideKind[];
  unit?: Unit;
  /** What the unit measures, such as "a current". */
  noun?: string;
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

function byWord(text: string, kinds: readonly GuideKind[]): GuideKind[] {
  const key = looseKey(text);
  const named = kinds.filter(({ name }) => [key, key.replace(/s$/, '')].includes(looseKey(name)));
  if (named.length > 0) return named;
  return kinds
    .filter(({ holds }) => holds && VALUE_WORDS[holds]?.test(key))
    .sort((a, b) => Number(b.name === b.holds) - Number(a.name === a.holds));
}

export function findKinds(text: string, kinds: readonly GuideKind[]): KindSearch {
  if (text.trim() === '') return { kinds: [], meant: [] };
  const measures = [...KNOWN_DIMENSIONS].flatMap(([key, { noun, units }]) => {
    const unit = findUnit(text, units);
    return unit
      ? { noun, unit, kinds: kinds.filter(({ dimensions }) => dimensions.includes(key)) }
      : [];
  });
  const byUnit = [
    ...measures.flatMap((one) => one.kinds),
    ...kinds.filter(({ units }) => units.some((name) => unitKey(name) === unitKey(text))),
  ];
  const measure = measures.find((one) => one.kinds.length > 0) ?? measures[0];
  if (measure ?? byUnit.length > 0) return { ...measure, kinds: [...new Set(byUnit)], meant: [] };
  const all = [...KNOWN_DIMENSIONS.values()].flatMap(({ units }) => units);
  return {
    kinds: byWord(text, kinds),
    meant: [...new Set(unitsInOtherCase(text, all).map(({ symbol }) => symbol))],
  };
}

/** Parts `wavelength (nm)` and `wavelength in nm` into the name and the unit. */
export function splitUnit(text: string): [name: string, unit: string] {
  const [, name = '', bracketed, spoken] =
    /^(.*\S)(?:\s*[([]([^()[\]]+)[)\]]| in (\S+))$/.exec(text.trim().slice(0, 300)) ?? [];
  const unit = (bracketed ?? spoken ?? '').trim();
  return findKinds(unit, []).unit ? [name, unit] : [text.trim(), ''];
}

/** The name of the value kind for what a unit measures, such as `angular_velocity`. */
export function kindNameFor(noun: string): string {
  return toSnakeCase(noun.replace(/^an? /, ''));
}
