/** @file Fields, dependencies and files as the rows of a review's tables. */
import type { Dependency, DocumentClass, ClassEntry, LocatedField } from '../class/model.ts';
import { ENTRY_LISTS } from '../class/place.ts';
import { displayConstraints, displayTerm, displayType, displayValue } from '../format/display.ts';
import type { Format } from '../format/format.ts';
import { keyIn, KEYS, type KeyTable } from '../format/keys.ts';
import { ownFields } from '../format/term-sub-fields.ts';
import { fieldType, isRecord } from '../format/types.ts';
import { jsonEqual } from '../json/compare.ts';
import { toPointer, type JsonPath } from '../json/path.ts';
import { ONE_LINE, printJson } from '../json/print.ts';
import { member, objectAt, type Json, type JsonObject } from '../json/value.ts';
import { table, type Inline, type Report } from './report.ts';

export interface FieldRow {
  name: string;
  type: string;
  required: boolean;
  /** Empty when the field has no default to speak of. */
  defaultValue: string;
  /** Also the settings that are not the usual ones, so that nothing is written unseen. */
  constraints: string[];
  documentation: string;
}

/** A dependency, a file or a directory. */
export interface LinkRow {
  name: string;
  kind: string;
  required: boolean;
  details: string[];
  documentation: string;
}

export interface EntryRows {
  fields: FieldRow[];
  links: LinkRow[];
}

function otherKeys(json: JsonObject, shown: readonly string[], keys: KeyTable): string[] {
  return Object.entries(json)
    .filter(([key, value]) => !shown.includes(key) && !jsonEqual(value, keyIn(keys, key)?.absent))
    .map(([key, value]) => `${key}: ${printJson(value, ONE_LINE)}`);
}

const ENTRY_COLUMNS = ['name', 'documentation', 'mustBeNonEmpty'];
const FIELD_COLUMNS = [
  ...ENTRY_COLUMNS,
  ...['type', 'mustBeScalar', 'default_value', 'blank_value', 'constraints', 'fields'],
  ...['ontology', 'queryable', 'mustNotHaveNaN'],
];

function fieldRow(format: Format, { field, dottedName }: LocatedField): FieldRow {
  const type = fieldType(format, field.type);
  const isEmpty = (value: Json): boolean =>
    [null, '', [], {}].some((empty) => jsonEqual(value, empty)) ||
    (isRecord(type) && [type.blank, type.initial].some((empty) => jsonEqual(value, empty)));
  const hasOwnBlank = !isEmpty(field.blankValue) && !jsonEqual(field.blankValue, type.blank);
  return {
    name: dottedName,
    type: displayType(format, field),
    required: field.mustBeNonEmpty,
    defaultValue: isEmpty(field.defaultValue)
      ? ''
      : displayValue(format, field, field.defaultValue),
    constraints: [
      ...displayConstraints(format, field),
      field.mustNotHaveNaN && 'no NaN',
      field.ontology && `means ${displayTerm(field.ontology)}`,
      hasOwnBlank && `blank: ${displayValue(format, field, field.blankValue)}`,
      ...otherKeys(field.json, FIELD_COLUMNS, KEYS.field),
    ].filter((inline) => typeof inline === 'string'),
    documentation: field.documentation,
  };
}

function dependencyRow({
  name,
  documentation,
  required,
  classes,
  multiple,
  json,
}: Dependency): LinkRow {
  const shown = [...ENTRY_COLUMNS, 'must_refer_to_document_class', 'multiple'];
  const details = [
    `to ${classes.join(' or ') || 'any class'}`,
    ...(multiple ? ['several'] : []),
    ...otherKeys(json, shown, KEYS.dependency),
  ];
  return { name, kind: 'dependency', required, details, documentation };
}

function storedRow(kind: 'file' | 'directory', { name, documentation, json }: ClassEntry): LinkRow {
  const required = member(json, 'mustBeNonEmpty') === true;
  return {
    name,
    kind,
    required,
    details: otherKeys(json, ENTRY_COLUMNS, KEYS[kind]),
    documentation,
  };
}

/** The entries of a class. With `pointers`, only the entries at those, and their sub-fields. */
export function entryRows(
  format: Format,
  model: DocumentClass,
  pointers?: ReadonlySet<string>,
): EntryRows {
  const isWanted = (path: JsonPath): boolean =>
    !pointers || pointers.has(toPointer(path)) || (path.length > 2 && isWanted(path.slice(0, -2)));
  const wanted = <T>(key: string, entries: T[]): T[] =>
    entries.filter((_, index) => isWanted([key, index]));
  return {
    fields: ownFields(model.fields)
      .filter(({ path }) => isWanted(path))
      .map((at) => fieldRow(format, at)),
    links: [
      ...wanted('depends_on', model.dependencies).map(dependencyRow),
      ...wanted('file', model.files).map((entry) => storedRow('file', entry)),
      ...wanted('directory', model.directories).map((entry) => storedRow('directory', entry)),
    ],
  };
}

/** What a class says beside its name, superclasses and entries, such as that it is abstract. */
export function classSettings(format: Format, { json }: DocumentClass): string[] {
  const header = ['class_name', 'class_version', 'superclasses', format.folders.follows ?? ''];
  return [
    ...otherKeys(objectAt(json, 'document_class'), header, KEYS.header),
    ...otherKeys(json, ['document_class', ...ENTRY_LISTS.keys()], KEYS.class),
  ];
}

export function entryTables({ fields, links }: EntryRows, adjective: string): Report {
  const row = (
    { name, required, documentation }: FieldRow | LinkRow,
    kind: string,
    ...cells: Inline[][]
  ): Inline[][] => [
    [{ kind: 'code', text: name }],
    [kind],
    required ? ['yes'] : [],
    ...cells,
    documentation ? [{ kind: 'prose', text: documentation }] : [],
  ];
  return [
    ...table(
      `${adjective} fields`,
      [`${adjective} field`, 'Type', 'Required', 'Default', 'Constraints', 'Documentation'],
      fields.map((field) =>
        row(field, field.type, field.defaultValue ? [field.defaultValue] : [], field.constraints),
      ),
    ),
    ...table(
      `${adjective} dependencies and files`,
      [`${adjective} dependency or file`, 'Kind', 'Required', 'Details', 'Documentation'],
      links.map((link) => row(link, link.kind, link.details)),
    ),
  ];
}
