import { metaFileNames } from '../../core/format/format.ts';
import { ownFields } from '../../core/format/term-parts.ts';
import { superclassesOf } from '../../core/set/inheritance.ts';
import { modelOf, type SchemaSet } from '../../core/set/schema-set.ts';
import { readTopics, type Topic } from '../../core/set/topics.ts';
import { classFacets, type ClassFacets } from './facets.ts';

export interface CatalogClass extends ClassFacets {
  name: string;
  version: string;
  abstract: boolean;
  /** Those that exist. */
  superclasses: string[];
  fieldCount: number;
  broken: boolean;
}

export interface CatalogTopic {
  name: string;
  classes: string[];
  children: CatalogTopic[];
}

/** Only what the left pane and the class table need, so that they load quickly. */
export interface Catalog {
  classes: CatalogClass[];
  rootClass: string;
  metaFiles: string[];
  topics: CatalogTopic;
  /** The scripts and styles that the editor starts with. */
  editorFiles: string[];
}

function catalogTopic({ names, classes, children }: Topic): CatalogTopic {
  return { name: names.at(-1) ?? '', classes, children: children.map(catalogTopic) };
}

export function catalogOf(set: SchemaSet, editorFiles: string[] = []): Catalog {
  return {
    editorFiles,
    classes: [...set.classes.values()].map((file) => {
      const model = modelOf(file);
      return {
        name: file.name,
        ...classFacets(set, file),
        version: model?.version ?? '',
        abstract: model?.abstract ?? false,
        superclasses: superclassesOf(set, file.name),
        fieldCount: ownFields(model?.fields ?? []).length,
        broken: !model,
      };
    }),
    rootClass: set.format.rootClass,
    metaFiles: metaFileNames(set.format),
    topics: catalogTopic(readTopics(set.topics?.text)),
  };
}
