import { folderOf, holdsClass, isInside, lastStep, stemOf, type FileTree } from './file-tree.ts';
import { indexedFolder } from './index-rows.ts';

export const META_SCHEMA = 'did_schema_meta';

export function isNamedIndex(path: string): boolean {
  return /index/i.test(lastStep(path));
}

export function hasClasses(tree: FileTree, folder: string): boolean {
  return tree.list(folder).some((path) => holdsClass(tree.read([path])[0]));
}

/** The folders of a repository that hold a schema set. */
export function findSets(tree: FileTree): string[] {
  const paths = tree.list('');
  const indexed = tree.read(paths.filter(isNamedIndex)).flatMap((index) => {
    const [named, own] = [indexedFolder(index), folderOf(index.path)];
    if (named === undefined) return [];
    // A set that was copied or renamed still has the old paths in its index.
    return isInside(`${named}/`, own) || !hasClasses(tree, own) ? named : own;
  });
  // Without an index, a meta-schema among classes marks a tier folder. Several mark the flat sets of older formats.
  const metaSchemas = paths.filter((path) => stemOf(path) === META_SCHEMA);
  const unindexed = metaSchemas
    .filter((path) => !indexed.some((dir) => isInside(path, dir)))
    .map(folderOf)
    .filter((folder) =>
      tree
        .list(folder)
        .some((path) => folderOf(path) === folder && holdsClass(tree.read([path])[0])),
    )
    .map(folderOf)
    .filter((dir) => metaSchemas.filter((path) => isInside(path, dir)).length === 1);
  return [...new Set([...indexed, ...unindexed])]
    .filter((dir) => dir !== '' && hasClasses(tree, dir))
    .sort();
}
