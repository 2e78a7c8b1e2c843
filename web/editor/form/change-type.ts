import { readField } from '../../../core/class/model.ts';
import { withOpenBounds } from '../../../core/format/bounds.ts';
import { isOfType } from '../../../core/format/field-values.ts';
import type { Format } from '../../../core/format/format.ts';
import { startingValues } from '../../../core/format/new-entry.ts';
import { isUsualTerm } from '../../../core/format/term-sub-fields.ts';
import { fieldType, initialValue, isRecord, isSameType } from '../../../core/format/types.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { describeValue } from '../../../core/json/describe.ts';
import { withValue } from '../../../core/json/path.ts';
import { listAt, member, type Json } from '../../../core/json/value.ts';
import { quote } from '../../../core/text/quote.ts';
import { count } from '../../../core/text/wording.ts';

export interface TypeChange {
  field: Json;
  /** What the contributor put in and would lose, in words. */
  dropped: string[];
}

const VALUES = [
  ['default_value', 'the default'],
  ['blank_value', 'the blank value'],
] as const;

const EMPTY: Json[] = [null, '', [], {}];

/** The field as another type. What still applies stays, and so do constraints that no type claims. */
export function changeType(format: Format, json: Json, type: string): TypeChange {
  const before = readField(json);
  const [from, to] = [fieldType(format, before.type), fieldType(format, type)];
  const change: TypeChange = { field: withValue(json, ['type'], type), dropped: [] };
  if (isSameType(before.type, type)) return change;
  const set = (path: string[], value: Json | undefined, loss?: string | false): void => {
    change.field = withValue(change.field, path, value);
    if (loss) change.dropped.push(loss);
  };

  const hadUsualShape = before.mustBeScalar === (from.kind !== 'matrix');
  if (hadUsualShape || to.kind === 'matrix' || to.quantity)
    set(
      ['mustBeScalar'],
      to.kind !== 'matrix',
      !hadUsualShape && to.quantity && 'the "list of values" setting',
    );
  const after = readField(change.field);
  // One quantity's record has the shape of another's, but not its meaning.
  const stillApplies = (value: Json): boolean =>
    !isRecord(from) && !isRecord(to) && isOfType(format, after, value);

  for (const [key, words] of VALUES) {
    const value = member(json, key) ?? null;
    const isUsual = [from.blank, initialValue(from), ...EMPTY].some((usual) =>
      jsonEqual(value, usual),
    );
    const blank = startingValues(format, type, after.mustBeScalar)[key];
    if (isUsual || !stillApplies(value))
      set([key], blank, !isUsual && `${words} ${describeValue(value)}`);
  }
  const [offered, taken] = [withOpenBounds(from.constraints), withOpenBounds(to.constraints)];
  for (const key of offered.filter((known) => Object.hasOwn(before.constraints, known))) {
    const isInOtherUnit = Boolean(from.quantity ?? to.quantity);
    const stays =
      taken.includes(key) && !isInOtherUnit && listAt(before.constraints, key).every(stillApplies);
    if (!stays)
      set(
        ['constraints', key],
        undefined,
        `the constraint ${quote(key)}, ${describeValue(member(before.constraints, key))}`,
      );
  }
  if (before.mustNotHaveNaN && !to.hasNumbers)
    set(['mustNotHaveNaN'], false, 'the "No NaN" setting');
  // The sub-fields of a term come and go with its type.
  const own = isUsualTerm(format, before) ? [] : listAt(json, 'fields');
  if (to.kind === 'structure') {
    set(['fields'], own);
  } else {
    set(['fields'], to.inlineFields, own.length > 0 && `its ${count(own.length, 'sub-field')}`);
    set(['discriminator'], undefined, before.discriminator && 'the discriminator');
  }
  return change;
}
