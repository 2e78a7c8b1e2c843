import { stemOf, type SourceFile } from '../../core/format/file-tree.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { fetchData } from './load-data.ts';
import { loadTerms } from './load-terms.ts';
import type { PageData } from './page-data.ts';
import { DATA_FILES } from './routes.ts';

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
