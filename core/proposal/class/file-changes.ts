import { isSnakeCase } from '../../class/names.ts';
import { stemOf, type FileChange, type SourceFile } from '../../format/file-tree.ts';
import { isClassPath } from '../../format/folders.ts';
import { unreadableIndexFindings } from '../../rules/check-index.ts';
import { fixedIndex, indexWithRows } from '../../set/index-file.ts';
import type { ClassFile, SchemaSet } from '../../set/schema-set.ts';
import { dispositionsWith } from '../../set/write-dispositions.ts';
import type { PlacedClass } from './place-class.ts';

export function changeOf(
  path: string | undefined,
  file: SourceFile | undefined,
  text: string | undefined,
): FileChange[] {
  return path === undefined || text === undefined || text === file?.text ? [] : [{ path, text }];
}

/** The rules already ensure this. We check again, in case the meta-schema has been loosened. */
export function isWritable({ format, classes }: SchemaSet, { name, path }: ClassFile): boolean {
  const { index, topics, dispositions, meta } = format.paths;
  const isTaken = [index, topics, dispositions, ...meta].some(
    (other) => other?.toLowerCase() === path.toLowerCase(),
  );
  return isClassPath(format, path, name) && (isSnakeCase(name) || classes.has(name)) && !isTaken;
}

/** Only files whose text differs. Each path comes from the format, and so from the default branch. */
export function fileChanges(
  after: SchemaSet,
  placed: readonly PlacedClass[],
  topicsText: string | undefined,
): FileChange[] {
  const classChanges = placed.flatMap(({ file: { path, text }, previous }): FileChange[] => {
    if (previous && previous.path !== path)
      return [
        { path: previous.path, text: null },
        { path, text },
      ];
    return previous?.text === text ? [] : [{ path, text }];
  });
  const names = placed.map(({ file }) => file.name);
  const { paths } = after.format;
  return [
    ...classChanges,
    ...changeOf(paths.index, after.index, indexWithRows(after, names)),
    ...changeOf(paths.topics, after.topics, topicsText),
    ...changeOf(paths.dispositions, after.dispositions, dispositionsWith(after, names)),
  ];
}

/** What `check --fix` writes. A file that cannot be read is left alone, since its content would be lost. */
export function fixChanges(set: SchemaSet): FileChange[] {
  const { paths } = set.format;
  // A file outside the class folders is a mistake to correct, and its row may have a note.
  const hasFile = (name: string): boolean =>
    set.classes.has(name) || set.otherFiles.some(({ path }) => stemOf(path) === name);
  const isIndexLost = set.index && unreadableIndexFindings(set).length > 0;
  return [
    ...changeOf(paths.index, set.index, isIndexLost ? undefined : fixedIndex(set)),
    ...changeOf(
      paths.dispositions,
      set.dispositions,
      dispositionsWith(set, set.classes.keys(), hasFile),
    ),
  ];
}
