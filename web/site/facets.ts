import { KNOWN_DISPOSITIONS } from '../../core/format/dispositions.ts';
import { dispositionOf } from '../../core/set/dispositions.ts';
import { folderOfClass, type ClassFile, type SchemaSet } from '../../core/set/schema-set.ts';
import { capitalise } from '../../core/text/wording.ts';

/** A way in which a set sorts its classes, for badges, columns and filters. */
export interface Facet {
  key: 'folder' | 'disposition';
  label: string;
  values: string[];
}

/** Where a class stands on each facet. */
export interface ClassFacets {
  folder: string;
  disposition?: string;
  /** Its tier or disposition, if that is not the usual one. */
  caution?: string;
}

export function classFacets(set: SchemaSet, file: ClassFile): ClassFacets {
  const { folders, dispositions } = set.format;
  const [folder, disposition] = [folderOfClass(set, file), dispositionOf(set, file.name)?.value];
  const tier = folders.follows && folder !== folders.list[0]?.name ? folder : undefined;
  return {
    folder,
    disposition,
    caution: disposition === dispositions?.initial ? tier : disposition,
  };
}

export function facetsOf(set: SchemaSet): Facet[] {
  const { noun, list } = set.format.folders;
  const used = new Set(
    [...set.classes.keys()].flatMap((name) => dispositionOf(set, name)?.value ?? []),
  );
  const facets: Facet[] = [
    {
      key: 'folder',
      label: capitalise(noun),
      values: list.map(({ name }) => name).filter(Boolean),
    },
    {
      key: 'disposition',
      label: 'Disposition',
      values: [...new Set([...KNOWN_DISPOSITIONS, ...used])].filter((value) => used.has(value)),
    },
  ];
  return facets.filter(({ values }) => values.length > 0);
}
