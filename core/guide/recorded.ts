/** @file A row of a plan, as someone has given it. */

import { splitAmount } from '../format/amount.ts';
import { isKnownUnit } from '../format/units.ts';
import { splitUnit } from './find-kind.ts';

export const ROW_ROLES = ['statement', 'field', 'setting', 'condition', 'part'] as const;

export type RowRole = (typeof ROW_ROLES)[number];

/** All but the id may be empty. The other keys are those of the plan's address. */
export interface Recorded {
  id: string;
  /** The heading of its column. */
  name: string;
  unit: string;
  /** A value kind that was chosen, or `NO_KIND`. It goes before the unit's. */
  kind: string;
  statement: string;
  definition: string;
  /** The key of an entity in the profile. */
  about: string;
  /** One of `ROW_ROLES`. A row that has neither this nor a statement gets a suggestion. */
  is: string;
  /** `series` or `events`, for a statement of more than one value. */
  shape: string;
  /** The path of the field or the sub-field that it goes in. */
  field: string;
  /** The id of the row of which it is a setting, a condition or a part. */
  of: string;
  /** Where it differs from the heading. */
  term: string;
  /** A category's, in one text. */
  values: string;
  technique: string;
}

export const BLANK_ROW: Recorded = {
  id: '',
  name: '',
  unit: '',
  kind: '',
  statement: '',
  definition: '',
  about: '',
  is: '',
  shape: '',
  field: '',
  of: '',
  term: '',
  values: '',
  technique: '',
};

/** The user says that none fits. No class can have this name. */
export const NO_KIND = '-';

let lastId = 0;

export function newRow(given: Partial<Recorded>): Recorded {
  return { ...BLANK_ROW, ...given, id: given.id || String((lastId += 1)) };
}

export function isDecided({ is, statement }: Recorded): boolean {
  return is !== '' || statement !== '';
}

/** An address of an earlier release has only statements. */
export function roleOf({ is }: { is?: string }): RowRole {
  return ROW_ROLES.find((role) => role === is) ?? 'statement';
}

export function hasParent(row: { is?: string }): boolean {
  return !['statement', 'field'].includes(roleOf(row));
}

/** A single letter is too often a label, as in `group_A`. */
const ONE_LETTER_UNITS = ['g', 's'];

/** A heading may end in its unit, as in `weight (g)`, `age_days` and `dose_mg_kg`. */
function splitHeading(name: string): [heading: string, unit: string] {
  const words = name.trim().split('_');
  for (const length of [2, 1]) {
    const unit = words.slice(-length).join('/');
    const isClear =
      unit.length > 1 ? !['in', 'one'].includes(unit) : ONE_LETTER_UNITS.includes(unit);
    if (words.length > length && isClear && isKnownUnit(unit))
      return [words.slice(0, -length).join(' '), unit];
  }
  return splitUnit(words.join(' '));
}

/** The heading without its unit, as a term would be written. */
export function headingOf({ name }: Recorded): string {
  return splitHeading(name)[0];
}

/** Someone may give an amount, as in `470 nm`, or leave the unit in the heading. */
export function unitOf({ name, unit }: Recorded): string {
  if (isKnownUnit(unit)) return unit.trim();
  return splitAmount(unit)[1] || unit.trim() || splitHeading(name)[1];
}

/** Splits at bars or semicolons. A comma separates values only in a text that has neither. */
export function valuesOfRow({ values }: Recorded): string[] {
  return values
    .split(/[|;]/.test(values) ? /[|;]/ : /(?<!\d),|,(?!\d)/)
    .map((value) => value.trim())
    .filter(Boolean);
}
