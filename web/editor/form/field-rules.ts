import { readField } from '../../../core/class/model.ts';
import { CLASS_NAME_PATH } from '../../../core/class/names.ts';
import { isKeyOfField } from '../../../core/class/place.ts';
import type { Format } from '../../../core/format/format.ts';
import { hasKey } from '../../../core/format/meta-schema.ts';
import { memberOrDefault } from '../../../core/format/optional-keys.ts';
import { isUsualTerm } from '../../../core/format/term-sub-fields.ts';
import { fieldType } from '../../../core/format/types.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { valueAt, type JsonPath } from '../../../core/json/path.ts';
import { listAt, member, textAt, type Json } from '../../../core/json/value.ts';
import { REPEAT_KEYS } from '../draft/consequences.ts';

function isKeyOfDependency(path: JsonPath): boolean {
  return path.length === 3 && path[0] === 'depends_on';
}

function appliesToField(format: Format, whole: Json, field: Json, key: string): boolean {
  const type = textAt(field, 'type');
  const { kind, hasNumbers } = fieldType(format, type);
  switch (key) {
    case 'fields':
      if (listAt(field, 'fields').length > 0) return !isUsualTerm(format, readField(field));
      // A value class spells out the type that has its name.
      return (
        kind === 'structure' ||
        (format.valueClasses !== undefined && type === valueAt(whole, CLASS_NAME_PATH))
      );
    case 'discriminator':
      return kind === 'structure' || member(field, key) !== undefined;
    case 'placement':
      return (
        valueAt(whole, ['document_class', 'abstract']) === true ||
        member(field, key) === 'concrete_class'
      );
    case 'mustNotHaveNaN':
      return hasNumbers || member(field, key) === true;
    default:
      return true;
  }
}

/** Whether a key means anything at its place. One that is in use shows anyway, so that it can be undone. */
export function applies(format: Format, whole: Json, path: JsonPath): boolean {
  const [owner = null, key] = [valueAt(whole, path.slice(0, -1)), String(path.at(-1))];
  if (isKeyOfField(path)) return appliesToField(format, whole, owner, key);
  if (isKeyOfDependency(path)) {
    const isRepeated = member(owner, 'multiple') === true;
    if (REPEAT_KEYS.includes(key)) return isRepeated || member(owner, key) !== undefined;
    // Hide "Required" where "At least" replaces it.
    const isCounted = isRepeated && hasKey(format.metaSchema, ['depends_on', 0, 'min_count']);
    return key !== 'mustBeNonEmpty' || !isCounted || member(owner, key) === true;
  }
  if (path.length > 1 || key !== 'canonical' || member(owner, key) !== undefined) return true;
  const superclasses = listAt(member(whole, 'document_class'), 'superclasses');
  return superclasses.some(
    (superclass) => textAt(superclass, 'class_name') === format.valueClasses?.root,
  );
}

/** An optional key is removed when it is emptied or set to its default. A required key stays. */
export function storedValue(path: JsonPath, value: Json, isRequired: boolean): Json | undefined {
  const isAbsent = value === '' || jsonEqual(value, memberOrDefault({}, String(path.at(-1))));
  return isAbsent && !isRequired ? undefined : value;
}
