import { fieldType } from '../../../core/class/field-types.ts';
import { memberOrDefault } from '../../../core/class/optional-keys.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { valueAt, type JsonPath } from '../../../core/json/path.ts';
import { listAt, member, textAt, type Json } from '../../../core/json/value.ts';
import type { ValueEdit } from '../draft/edits.ts';

function isKeyOfField(path: JsonPath): boolean {
  return path.length >= 3 && path.at(-3) === 'fields';
}

/** Whether a key of a field means anything there. One that is in use shows anyway, so that it can be undone. */
export function applies(whole: Json, path: JsonPath): boolean {
  if (!isKeyOfField(path)) return true;
  const field = valueAt(whole, path.slice(0, -1));
  const { kind, hasNumbers } = fieldType(textAt(field, 'type'));
  switch (path.at(-1)) {
    case 'fields':
      return kind === 'structure' || listAt(field, 'fields').length > 0;
    case 'discriminator':
      return kind === 'structure' || member(field, 'discriminator') !== undefined;
    case 'placement':
      return (
        valueAt(whole, ['document_class', 'abstract']) === true ||
        member(field, 'placement') === 'concrete_class'
      );
    case 'mustNotHaveNaN':
      return hasNumbers || member(field, 'mustNotHaveNaN') === true;
    default:
      return true;
  }
}

/** What has to change along with a key, or the contributor would only be told to do it. */
function consequences(whole: Json, path: JsonPath, value: Json | undefined): ValueEdit[] {
  const parentPath = path.slice(0, -1);
  const parent = valueAt(whole, parentPath);
  if (path.length === 3 && path[0] === 'depends_on' && path[2] === 'multiple') {
    const stem = textAt(parent, 'name').replace(/_#$/, '');
    return stem ? [{ path: [...parentPath, 'name'], value: value ? `${stem}_#` : stem }] : [];
  }
  if (
    isKeyOfField(path) &&
    path.at(-1) === 'mustBeScalar' &&
    textAt(parent, 'type') === 'structure'
  ) {
    const [from, to] = value ? [[], {}] : [{}, []];
    return ['blank_value', 'default_value']
      .filter((key) => jsonEqual(member(parent, key), from))
      .map((key) => ({ path: [...parentPath, key], value: to }));
  }
  return [];
}

/** An optional key that is emptied, or set to what its absence means, goes. A required one stays. */
export function editsFor(
  whole: Json,
  path: JsonPath,
  value: Json,
  isRequired: boolean,
): ValueEdit[] {
  const isAbsent =
    !isRequired && (value === '' || jsonEqual(value, memberOrDefault({}, String(path.at(-1)))));
  return [{ path, value: isAbsent ? undefined : value }, ...consequences(whole, path, value)];
}
