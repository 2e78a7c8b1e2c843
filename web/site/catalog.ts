import { allFields } from '../../core/class/model.ts';
import { superclassesOf } from '../../core/set/inheritance.ts';
import { modelOf, tierAndStem, type SchemaSet } from '../../core/set/schema-set.ts';
import { readTopics, type Topic } from '../../core/set/topics.ts';

export interface CatalogClass {
  name: string;
  tier: string;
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

/** The little that the left pane and the table of classes need, so that they load quickly. */
export interface Catalog {
  classes: CatalogClass[];
  metaFiles: string[];
  topics: CatalogTopic;
}

function catalogTopic({ names, classes, children }: Topic): CatalogTopic {
  return { name: names.at(-1) ?? '', classes, children: children.map(catalogTopic) };
}

export function catalogOf(set: SchemaSet): Catalog {
  return {
    classes: [...set.classes.values()].map((file) => {
      const model = modelOf(file);
      return {
        name: file.name,
        tier: tierAndStem(file.path)?.tier ?? '',
        version: model?.version ?? '',
        abstract: model?.abstract ?? false,
        superclasses: superclassesOf(set, file.name),
        fieldCount: allFields(model?.fields ?? []).length,
        broken: !model,
      };
    }),
    metaFiles: [...set.metaFiles.keys()],
    topics: catalogTopic(readTopics(set.topics?.text)),
  };
}
