import type { Entry } from '../../core/class/model.ts';
import { ownFields } from '../../core/format/term-parts.ts';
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
    { ...common, kind: 'class', name: file.name },
    ...ownFields(model?.fields ?? []).map(
      ({ dottedName, field: { documentation, ontology } }): SearchEntry => ({
        ...common,
        kind: 'field',
        name: dottedName,
        anchor: fieldAnchor(dottedName),
        documentation,
        ontology: ontology ? `${ontology.name} ${ontology.node}` : '',
      }),
    ),
    ...listed('dependency', 'dependencies', model?.dependencies),
    ...listed('file', 'files', model?.files),
    ...listed('directory', 'files', model?.directories),
  ];
}

export function searchEntries(set: SchemaSet): SearchEntry[] {
  return [...set.classes.values()].flatMap((file) => entriesOf(set, file));
}
