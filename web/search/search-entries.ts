import type { Entry, Field, OntologyTerm } from '../../core/class/model.ts';
import { ownFields } from '../../core/format/term-parts.ts';
import { fieldType } from '../../core/format/types.ts';
import { KNOWN_DIMENSIONS } from '../../core/format/units.ts';
import type { RemovedClass } from '../../core/history/removed-classes.ts';
import { member, textsIn } from '../../core/json/value.ts';
import { allowedTerms, bindingsOf } from '../../core/set/allowed-terms.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../../core/set/schema-set.ts';
import { classFacets, type ClassFacets } from '../site/facets.ts';
import { fieldAnchor } from '../site/routes.ts';

export interface SearchEntry extends ClassFacets {
  kind: 'class' | 'field' | 'dependency' | 'file' | 'directory';
  className: string;
  /** A field's is dotted. */
  name: string;
  anchor?: string;
  documentation: string;
  ontology: string;
  abstract: boolean;
  /** The terms and choices that a field allows. */
  allowed?: OntologyTerm[];
  /** The keys of `KNOWN_DIMENSIONS` in whose units its values are given. */
  dimensions?: string[];
  /** A class's. */
  superclasses?: string[];
  /** Set for a class that the set does not have, even if none is named. */
  successors?: string[];
}

function allowedIn(set: SchemaSet, owner: string, field: Field): OntologyTerm[] | undefined {
  const { listed, cases } = allowedTerms(bindingsOf(set), owner, field);
  const choices = textsIn(member(field.constraints, 'enum')).map((name) => ({ node: '', name }));
  const all = [...listed, ...cases.flatMap((one) => one.listed), ...choices];
  return all.length > 0 ? all : undefined;
}

function dimensionsOf({ format }: SchemaSet, type: string): string[] | undefined {
  const keys = fieldType(format, type).subFields?.filter((part) => KNOWN_DIMENSIONS.has(part));
  return keys?.length ? keys : undefined;
}

function entriesOf(set: SchemaSet, file: ClassFile): SearchEntry[] {
  const model = modelOf(file);
  const common = {
    className: file.name,
    documentation: '',
    ontology: '',
    ...classFacets(set, file),
    abstract: model?.abstract ?? false,
  };
  const listed = (
    kind: SearchEntry['kind'],
    anchor: string,
    entries: Entry[] = [],
  ): SearchEntry[] =>
    entries.map(({ name, documentation }) => ({ ...common, kind, anchor, name, documentation }));
  return [
    {
      ...common,
      kind: 'class',
      name: file.name,
      superclasses: model?.superclasses,
      dimensions: fieldType(set.format, file.name).definedBy
        ? dimensionsOf(set, file.name)
        : undefined,
    },
    ...ownFields(model?.fields ?? []).map(({ dottedName, field }): SearchEntry => ({
      ...common,
      kind: 'field',
      name: dottedName,
      anchor: fieldAnchor(dottedName),
      documentation: field.documentation,
      ontology: field.ontology ? `${field.ontology.name} ${field.ontology.node}` : '',
      allowed: allowedIn(set, file.name, field),
      dimensions: field.type === file.name ? undefined : dimensionsOf(set, field.type),
    })),
    ...listed('dependency', 'dependencies', model?.dependencies),
    ...listed('file', 'files', model?.files),
    ...listed('directory', 'files', model?.directories),
  ];
}

export function searchEntries(
  set: SchemaSet,
  removed: readonly RemovedClass[] = [],
): SearchEntry[] {
  return [
    ...[...set.classes.values()].flatMap((file) => entriesOf(set, file)),
    ...removed.map(({ name, successors }): SearchEntry => ({
      kind: 'class',
      className: name,
      name,
      documentation: '',
      ontology: '',
      folder: '',
      abstract: false,
      successors,
    })),
  ];
}
