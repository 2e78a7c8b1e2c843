import { readDependency, readField } from '../../../core/class/model.ts';
import { CLASS_NAME_PATH } from '../../../core/class/names.ts';
import type { Format } from '../../../core/format/format.ts';
import { hasKey } from '../../../core/format/meta-schema.ts';
import { startingValues } from '../../../core/format/new-entry.ts';
import { memberOrDefault } from '../../../core/format/optional-keys.ts';
import { isUsualTerm } from '../../../core/format/term-parts.ts';
import { fieldType } from '../../../core/format/types.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { valueAt, type JsonPath } from '../../../core/json/path.ts';
import { listAt, member, textAt, type Json } from '../../../core/json/value.ts';
import type { ValueEdit } from '../draft/edits.ts';

/** These mean something only for a dependency that can be repeated. */
const REPEAT_KEYS = ['min_count', 'max_count', 'ordered', 'referent_unique_by'];

function isKeyOfField(path: JsonPath): boolean {
  return path[0] === 'fields' && path.at(-3) === 'fields';
}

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
  return superclasses.some((one) => textAt(one, 'class_name') === format.valueClasses?.root);
}

/** What changes in a dependency when it becomes repeatable, or stops being so. */
function repeatChanges(
  format: Format,
  json: Json,
  isRepeated: boolean,
): Record<string, Json | undefined> {
  const { name, required } = readDependency(json);
  const stem = name.replace(/_#$/, '');
  const has = (key: string): boolean => hasKey(format.metaSchema, ['depends_on', 0, key]);
  const renamed = stem && {
    name: isRepeated && format.conventions.numberedDependencies ? `${stem}_#` : stem,
  };
  if (!isRepeated) {
    return {
      ...renamed,
      mustBeNonEmpty: required,
      ...Object.fromEntries(REPEAT_KEYS.map((key) => [key, undefined])),
    };
  }
  return {
    ...renamed,
    ...(has('min_count') && {
      mustBeNonEmpty: false,
      min_count: member(json, 'min_count') ?? Number(required),
    }),
    ...(has('ordered') && { ordered: member(json, 'ordered') ?? false }),
  };
}

/** A blank or default that nobody has changed follows the change between a single value and a list. */
function listChanges(format: Format, field: Json, isScalar: boolean): Record<string, Json> {
  const type = textAt(field, 'type');
  const before = startingValues(format, type, !isScalar);
  const isUntouched = (key: keyof typeof before): boolean =>
    jsonEqual(member(field, key), before[key]);
  const after = Object.entries(startingValues(format, type, isScalar));
  return Object.fromEntries(after.filter(([key]) => isUntouched(key as keyof typeof before)));
}

/** Other edits that must go with this one. Without them, the contributor would get a finding. */
function consequences(format: Format, whole: Json, path: JsonPath, value: Json): ValueEdit[] {
  const [ownerPath, key] = [path.slice(0, -1), path.at(-1)];
  const owner = valueAt(whole, ownerPath) ?? null;
  let changes: Record<string, Json | undefined> = {};
  if (isKeyOfDependency(path) && key === 'multiple')
    changes = repeatChanges(format, owner, value === true);
  if (isKeyOfField(path) && key === 'mustBeScalar')
    changes = listChanges(format, owner, value === true);
  return Object.entries(changes)
    .filter(([other, next]) => !jsonEqual(member(owner, other), next))
    .map(([other, next]) => ({ path: [...ownerPath, other], value: next }));
}

/** An optional key is removed when it is emptied or set to its default. A required key stays. */
export function editsFor(
  format: Format,
  whole: Json,
  path: JsonPath,
  value: Json,
  isRequired: boolean,
): ValueEdit[] {
  const isAbsent =
    !isRequired && (value === '' || jsonEqual(value, memberOrDefault({}, String(path.at(-1)))));
  return [
    { path, value: isAbsent ? undefined : value },
    ...consequences(format, whole, path, value),
  ];
}
