import type { JsonPath } from '../json/path.ts';
import {
  isNumber,
  isObject,
  listAt,
  member,
  objectAt,
  spelling,
  textAt,
  type Json,
  type JsonObject,
} from '../json/value.ts';

/** What fields, dependencies, files and directories have in common. */
export interface ClassEntry {
  name: string;
  documentation: string;
  json: JsonObject;
}

export interface OntologyTerm {
  node: string;
  name: string;
}

export interface Field extends ClassEntry {
  type: string;
  blankValue: Json;
  defaultValue: Json;
  mustBeNonEmpty: boolean;
  mustBeScalar: boolean;
  mustNotHaveNaN: boolean;
  queryable: boolean;
  ontology: OntologyTerm | undefined;
  constraints: JsonObject;
  fields: Field[];
  discriminator: string | undefined;
  /** Sits in the concrete class's block of a document. */
  placed: boolean;
}

export interface Dependency extends ClassEntry {
  /** True if `mustBeNonEmpty` is set, or `min_count` is above 0. */
  required: boolean;
  multiple: boolean;
  minCount: number | undefined;
  maxCount: number | undefined;
  /** Empty when any class will do. */
  classes: string[];
}

export interface DocumentClass {
  name: string;
  version: string;
  abstract: boolean;
  superclasses: string[];
  fields: Field[];
  dependencies: Dependency[];
  files: ClassEntry[];
  directories: ClassEntry[];
  /** Inherited fields and dependencies that this class makes required. */
  requiresInherited: string[];
  json: JsonObject;
}

function readEntry(json: Json): ClassEntry {
  return {
    name: textAt(json, 'name'),
    documentation: textAt(json, 'documentation'),
    json: isObject(json) ? json : {},
  };
}

export function readTerm(json: Json | undefined): OntologyTerm {
  return { node: textAt(json, 'node'), name: textAt(json, 'name') };
}

export function readField(json: Json): Field {
  const ontology = member(json, 'ontology');
  return {
    ...readEntry(json),
    type: textAt(json, 'type'),
    blankValue: member(json, 'blank_value') ?? null,
    defaultValue: member(json, 'default_value') ?? null,
    mustBeNonEmpty: member(json, 'mustBeNonEmpty') === true,
    mustBeScalar: member(json, 'mustBeScalar') === true,
    mustNotHaveNaN: member(json, 'mustNotHaveNaN') === true,
    queryable: member(json, 'queryable') === true,
    ontology: isObject(ontology) ? readTerm(ontology) : undefined,
    constraints: objectAt(json, 'constraints'),
    fields: listAt(json, 'fields').map(readField),
    discriminator: textAt(json, 'discriminator') || undefined,
    placed: member(json, 'placement') === 'concrete_class',
  };
}

export function splitClassList(list: string): string[] {
  return list
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}

export function readDependency(json: Json): Dependency {
  const [minCount, maxCount] = ['min_count', 'max_count']
    .map((key) => member(json, key))
    .map((value) => (isNumber(value) ? Number(spelling(value)) : undefined));
  return {
    ...readEntry(json),
    required: member(json, 'mustBeNonEmpty') === true || (minCount ?? 0) > 0,
    minCount,
    maxCount,
    multiple: member(json, 'multiple') === true,
    classes: splitClassList(textAt(json, 'must_refer_to_document_class')),
  };
}

/** Takes any JSON and keeps list positions, so that a half-written class can be checked and shown. */
export function readClass(json: Json): DocumentClass {
  const header = member(json, 'document_class');
  return {
    name: textAt(header, 'class_name'),
    version: textAt(header, 'class_version'),
    abstract: member(header, 'abstract') === true,
    superclasses: listAt(header, 'superclasses').map((item) => textAt(item, 'class_name')),
    fields: listAt(json, 'fields').map(readField),
    dependencies: listAt(json, 'depends_on').map(readDependency),
    files: listAt(json, 'file').map(readEntry),
    directories: listAt(json, 'directory').map(readEntry),
    requiresInherited: listAt(json, 'require_inherited').filter((name) => typeof name === 'string'),
    json: isObject(json) ? json : {},
  };
}

export interface LocatedField {
  field: Field;
  path: JsonPath;
  /** Such as `fit.r2`. */
  dottedName: string;
}

export function locateFields(fields: Field[], parent?: LocatedField): LocatedField[] {
  return fields.map((field, index) => ({
    field,
    path: [...(parent?.path ?? []), 'fields', index],
    dottedName: parent ? `${parent.dottedName}.${field.name}` : field.name,
  }));
}

/** Fields at every depth, each before its sub-fields. */
export function allFields(fields: Field[], parent?: LocatedField): LocatedField[] {
  return locateFields(fields, parent).flatMap((at) => [at, ...allFields(at.field.fields, at)]);
}
