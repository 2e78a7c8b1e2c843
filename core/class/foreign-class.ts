import { jsonEqual } from '../json/compare.ts';
import { valueAt, withValue, type JsonPath } from '../json/path.ts';
import { isObject, listAt, member, textAt, type Json } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import { capitalise } from '../text/wording.ts';
import { describePlace, ENTRY_LISTS } from './place.ts';

/** @file Class files as other programs write them, which would be misread if taken as they are. */

const LIST_PATHS: JsonPath[] = [
  ['document_class', 'superclasses'],
  ...[...ENTRY_LISTS.keys(), 'rules', 'canonical'].map((key) => [key]),
];

function fieldPaths(json: Json, owner: JsonPath): JsonPath[] {
  const list = valueAt(json, [...owner, 'fields']);
  const paths = Array.isArray(list) ? list.map((_, index) => [...owner, 'fields', index]) : [];
  return paths.flatMap((path) => [path, ...fieldPaths(json, path)]);
}

/** The places where one entry stands in place of a list of it. */
function unwrappedLists(json: Json): JsonPath[] {
  const isEntry = (value: Json | undefined): boolean =>
    ['name', 'class_name', 'field'].some((key) => textAt(value, key) !== '');
  const inner = fieldPaths(json, []).map((path) => [...path, 'fields']);
  return [...LIST_PATHS, ...inner].filter((path) => isEntry(valueAt(json, path)));
}

/** Undoes what MATLAB's `jsonencode` does to a class: a list of one becomes its item, and `null` becomes `[]`. */
export function repairMatlabJson(json: Json): Json {
  let repaired = json;
  for (let paths = unwrappedLists(json); paths.length > 0; paths = unwrappedLists(repaired)) {
    repaired = paths.reduce(
      (whole, path) => withValue(whole, path, [valueAt(whole, path) ?? null]),
      repaired,
    );
  }
  const fields = fieldPaths(repaired, []);
  const isEmptyList = (path: JsonPath): boolean => jsonEqual(valueAt(repaired, path), []);
  const terms = fields.map((path) => [...path, 'ontology']).filter(isEmptyList);
  if (repaired === json && terms.length === 0) return json;
  const values = fields
    .filter(
      (path) =>
        valueAt(repaired, [...path, 'mustBeScalar']) === true &&
        valueAt(repaired, [...path, 'type']) !== 'matrix',
    )
    .flatMap((path) => ['blank_value', 'default_value'].map((key) => [...path, key]))
    .filter(isEmptyList);
  return [...terms, ...values].reduce((whole, path) => withValue(whole, path, null), repaired);
}

export const MATLAB_ADVICE =
  "MATLAB's `jsonencode` saves a class so. Importing the file repairs it, on the site or with `did-studio import`.";

function isOlderFormat(json: Json): boolean {
  const header = member(json, 'document_class');
  if (member(json, 'fields') !== undefined) return false;
  return header === undefined
    ? textAt(json, 'classname') !== ''
    : textAt(header, 'definition') !== '';
}

/** A document has no `fields`, but a block of values for its class or a superclass. */
function documentClassOf(json: Json | undefined): string | undefined {
  if (Array.isArray(json)) return Array.isArray(json[0]) ? undefined : documentClassOf(json[0]);
  const document = member(json, 'document_properties') ?? json;
  const header = member(document, 'document_class');
  if (!isObject(document) || !isObject(header) || member(document, 'fields') !== undefined)
    return undefined;
  const name = textAt(header, 'class_name');
  // A class in an older format has the same keys as a document, but no id.
  if (isOlderFormat(document))
    return Object.values(document).some((block) => textAt(block, 'id')) ? name : undefined;
  const names = [header, member(header, 'superclasses') ?? []]
    .flat()
    .map((superclass) => textAt(superclass, 'class_name'));
  const hasValues =
    names.some((key) => isObject(member(document, key))) ||
    listAt(document, 'depends_on').some(
      (dependency) => member(dependency, 'document_id') !== undefined,
    );
  return hasValues ? name : undefined;
}

/** Why this cannot be read as a class, if it comes from another program. */
export function foreignFormat(json: Json): string | undefined {
  const described = documentClassOf(json);
  if (described !== undefined) {
    return `This is a document${described && ` of the class ${quote(described)}`}, and not a class. A document holds values, and a class lists the fields that its documents have. Documents are not checked or proposed here.`;
  }
  if (isOlderFormat(json)) {
    return "This file is in NDI's older format, with a definition and a schema for each class, which cannot be read here. Enter its fields in the form, or as a table.";
  }
  const [path] = unwrappedLists(json);
  return (
    path &&
    `${capitalise(describePlace(json, path))} is one entry, but has to be a list of them. ${MATLAB_ADVICE}`
  );
}
