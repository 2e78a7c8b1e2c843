import { stemOf, type SourceFile } from '../../core/format/file-tree.ts';
import type { CuriePrefixes } from '../../core/format/prefixes.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import type { TermRegistry } from '../../core/terms/registry.ts';
import { fetchData } from './load-data.ts';
import type { PageData } from './page-data.ts';
import { DATA_FILES } from './routes.ts';

/** A class that names a term, with the fields that do. None if it does so elsewhere. */
export interface TermUse {
  className: string;
  fields: string[];
}

/** What `build` hands to the pages about terms. */
export interface TermData {
  registry: TermRegistry;
  prefixes: CuriePrefixes;
  /** By the term's name. */
  uses: [name: string, uses: TermUse[]][];
}

let loading: Promise<TermData> | undefined;

/** It is larger than all classes together, so it is fetched once, and only where it is needed. */
export function loadTerms(data: PageData): Promise<TermData> {
  return (loading ??= fetchData<TermData>(data, DATA_FILES.terms).catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}

let loadingFiles: Promise<SourceFile[]> | undefined;

/** The files of the binding registry and the prefix registry. */
function loadRegistryFiles(data: PageData): Promise<SourceFile[]> {
  return (loadingFiles ??= fetchData<SourceFile[]>(data, DATA_FILES.registries).catch(
    (error: unknown) => {
      loadingFiles = undefined;
      throw error;
    },
  ));
}

/** The set with what it takes to review operations of these kinds. Only classes can do without the registries. */
export async function setFor(
  data: PageData,
  set: SchemaSet,
  kinds: readonly string[],
): Promise<SchemaSet> {
  if (kinds.every((kind) => kind === 'class')) return set;
  const [files, terms] = await Promise.all([
    loadRegistryFiles(data),
    data.site.hasTerms && loadTerms(data),
  ]);
  return {
    ...set,
    metaFiles: new Map(files.map((file) => [stemOf(file.path), file])),
    registry: terms?.registry,
  };
}
