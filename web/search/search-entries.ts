import { allFields, type Entry } from '../../core/class/model.ts';
import { modelOf, tierAndStem, type ClassFile, type SchemaSet } from '../../core/set/schema-set.ts';
import { fieldAnchor } from '../site/routes.ts';

export interface SearchEntry {
  kind: 'class' | 'field' | 'dependency' | 'file' | 'directory';
  className: string;
  /** A field's is dotted. */
  name: string;
  anchor?: string;
  documentation: string;
  ontology: string;
  tier: string;
  abstract: boolean;
}

function entriesOf(file: ClassFile): SearchEntry[] {
  const model = modelOf(file);
  const common = {
    className: file.name,
    documentation: '',
    ontology: '',
    tier: tierAndStem(file.path)?.tier ?? '',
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
    ...allFields(model?.fields ?? []).map(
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
  return [...set.classes.values()].flatMap(entriesOf);
}
