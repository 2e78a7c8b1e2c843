import type { ClassEntry, Field, OntologyTerm } from '../../core/class/model.ts';
import { ownFields } from '../../core/format/term-sub-fields.ts';
import { fieldType } from '../../core/format/types.ts';
import { KNOWN_DIMENSIONS } from '../../core/format/units.ts';
import type { RemovedClass } from '../../core/history/removed-classes.ts';
import { listAt, member, textAt, textsIn } from '../../core/json/value.ts';
import { NO_PROFILE, wordsFor, type ClassWords, type Profile } from '../../core/profile/profile.ts';
import { allowedTerms, bindingsOf } from '../../core/set/allowed-terms.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../../core/set/schema-set.ts';
import { classFacets, type ClassFacets } from '../site/facets.ts';
import { fieldAnchor } from '../site/routes.ts';

export interface SearchEntry extends ClassFacets {
  kind: 'class' | 'field' | 'dependency' | 'file' | 'directory' | 'rule';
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
  /** What the profile says that someone may look for. */
  words?: string[];
  /** Set for a class that the set does not have, even if none is named. */
  successors?: string[];
}

function allowedIn(set: SchemaSet, owner: string, field: Field): OntologyTerm[] | undefined {
  const { listed, cases } = allowedTerms(bindingsOf(set), owner, field);
  const choices = textsIn(member(field.constraints, 'enum')).map((name) => ({ node: '', name }));
  const all = [...listed, ...cases.flatMap((option) => option.listed), ...choices];
  return all.length > 0 ? all : undefined;
}

function dimensionsOf({ format }: SchemaSet, type: string): string[] | undefined {
  const keys = fieldType(format, type).subFields?.filter((subField) =>
    KNOWN_DIMENSIONS.has(subField),
  );
  return keys?.length ? keys : undefined;
}

/** A structure can have numbers of its own, as a dose has for an amount per body mass. */
function numbersIn({ fields }: Field): string[] | undefined {
  const keys = fields.map(({ name }) => name).filter((name) => KNOWN_DIMENSIONS.has(name));
  return keys.length > 0 ? keys : undefined;
}

function entriesOf(
  set: SchemaSet,
  file: ClassFile,
  { sentence = '', words }: ClassWords,
): SearchEntry[] {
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
    entries: Pick<ClassEntry, 'name' | 'documentation'>[] = [],
  ): SearchEntry[] =>
    entries.map(({ name, documentation }) => ({ ...common, kind, anchor, name, documentation }));
  return [
    {
      ...common,
      kind: 'class',
      name: file.name,
      superclasses: model?.superclasses,
      documentation: sentence,
      words,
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
      dimensions:
        field.type === file.name ? undefined : (dimensionsOf(set, field.type) ?? numbersIn(field)),
    })),
    ...listed('dependency', 'dependencies', model?.dependencies),
    ...listed('file', 'files', model?.files),
    ...listed('directory', 'files', model?.directories),
    ...listed(
      'rule',
      'rules',
      listAt(model?.json, 'rules').map((rule) => ({
        name: textAt(rule, 'name'),
        documentation: textAt(rule, 'statement'),
      })),
    ),
  ];
}

export function searchEntries(
  set: SchemaSet,
  removed: readonly RemovedClass[] = [],
  profile: Profile = NO_PROFILE,
): SearchEntry[] {
  return [
    ...[...set.classes.values()].flatMap((file) =>
      entriesOf(set, file, wordsFor(profile, file.name)),
    ),
    ...removed.map(({ name, successors, newName }): SearchEntry => ({
      kind: 'class',
      className: name,
      name,
      documentation: '',
      ontology: '',
      folder: '',
      abstract: false,
      successors: newName ? [newName] : successors,
    })),
  ];
}
