/** @file Which values a field can hold. The rules ask this, and so does the form as it starts. */
import { readField, type Field } from '../class/model.ts';
import { jsonEqual } from '../json/compare.ts';
import { withValue } from '../json/path.ts';
import { type Json, listAt } from '../json/value.ts';
import { brokenBound } from './bounds.ts';
import type { Format } from './format.ts';
import { fieldType, isOfKind } from './types.ts';

export function scalarsOf(value: Json): Json[] {
  return Array.isArray(value) ? value.flatMap(scalarsOf) : [value];
}

export function isOfType(format: Format, field: Field, value: Json): boolean {
  const { kind } = fieldType(format, field.type);
  const mayBeList = !field.mustBeScalar || kind === 'matrix';
  return (
    value === null || (mayBeList ? scalarsOf(value) : [value]).every((leaf) => isOfKind(kind, leaf))
  );
}

/** A number starts with the default 0. Where its constraints exclude that, it gets none instead. */
export function withoutExcludedZero(json: Json): Json {
  const { defaultValue, constraints } = readField(json);
  if (!jsonEqual(defaultValue, 0)) return json;
  const choices = listAt(constraints, 'enum');
  const isExcluded =
    brokenBound(constraints, 0) !== undefined ||
    (choices.length > 0 && !choices.some((choice) => jsonEqual(choice, 0)));
  return isExcluded ? withValue(json, ['default_value'], null) : json;
}
