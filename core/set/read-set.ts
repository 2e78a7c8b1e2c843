import { lastStep, type FileTree } from '../format/file-tree.ts';
import { isForeign } from '../format/folders.ts';
import type { GivenFormat } from '../format/format.ts';
import { locateTerms } from '../format/locate-terms.ts';
import { readFormat, readLayout } from '../format/read-format.ts';
import { readTermRegistry } from '../terms/registry.ts';
import { modelOf, sortFiles, type SchemaSet } from './schema-set.ts';

/** The set in the folder `dir`, with the format that its files show. */
export function readSchemaSet(tree: FileTree, dir: string, given?: GivenFormat): SchemaSet {
  const layout = readLayout(tree, dir);
  const { index, topics, dispositions, meta } = layout.paths;
  const inside = tree.list(dir).filter((path) => !isForeign(layout, path));
  const paths = new Set([...inside, index, topics, dispositions, ...meta]);
  const files = sortFiles(layout, tree.read([...paths].filter((path) => path !== undefined)));
  const metaFiles = [...files.metaFiles.values()];
  const termFiles = locateTerms(tree, layout, files.otherFiles);
  const [migrations] = tree.read(
    layout.paths.neighbours.filter((path) =>
      path.endsWith(`${lastStep(dir)}_migration_decisions.json`),
    ),
  );
  const format = readFormat(
    layout,
    {
      index: files.index,
      metaFiles,
      termFiles,
      migrations,
      classFiles: files.classFiles,
      models: [...files.classes.values()].flatMap((file) => modelOf(file) ?? []),
    },
    given,
  );
  return {
    ...files,
    format,
    termFiles,
    migrations,
    registry: readTermRegistry(termFiles, metaFiles),
  };
}
