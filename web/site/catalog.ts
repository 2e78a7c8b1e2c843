import { metaFileNames } from '../../core/format/format.ts';
import { ownFields } from '../../core/format/term-sub-fields.ts';
import { NO_PROFILE, wordsFor, type Profile } from '../../core/profile/profile.ts';
import { ancestorModels, superclassesOf } from '../../core/set/inheritance.ts';
import { modelOf, type SchemaSet } from '../../core/set/schema-set.ts';
import { readTopics, type Topic } from '../../core/set/topics.ts';
import { classFacets, type ClassFacets } from './facets.ts';

export interface CatalogClass extends ClassFacets {
  name: string;
  version: string;
  abstract: boolean;
  /** Those that exist. */
  superclasses: string[];
  /** With those that it inherits. */
  fieldCount: number;
  ownFieldCount: number;
  sentence?: string;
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

export function catalogOf(
  set: SchemaSet,
  profile: Profile = NO_PROFILE,
  editorFiles: string[] = [],
): Catalog {
  return {
    editorFiles,
    classes: [...set.classes.values()].map((file) => {
      const model = modelOf(file);
      const counts = (model ? [model, ...ancestorModels(set, model)] : []).map(
        ({ fields }) => ownFields(fields).length,
      );
      return {
        name: file.name,
        ...classFacets(set, file),
        version: model?.version ?? '',
        abstract: model?.abstract ?? false,
        superclasses: superclassesOf(set, file.name),
        fieldCount: counts.reduce((sum, amount) => sum + amount, 0),
        ownFieldCount: counts[0] ?? 0,
        sentence: wordsFor(profile, file.name).sentence,
        broken: !model,
      };
    }),
    rootClass: set.format.rootClass,
    metaFiles: metaFileNames(set.format),
    topics: catalogTopic(readTopics(set.topics?.text)),
  };
}
