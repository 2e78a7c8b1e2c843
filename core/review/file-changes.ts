import { isSnakeCase } from '../class/names.ts';
import { indexWithEntries } from '../set/index-file.ts';
import { INDEX_PATH, tierAndStem, TOPICS_PATH, type SchemaSet } from '../set/schema-set.ts';
import type { PlacedClass } from './place-class.ts';

export interface FileChange {
  /** From the root of the repository. */
  path: string;
  /** Null deletes the file. */
  text: string | null;
}

/** The rules imply this. It is asked again so that a loosened meta-schema cannot widen it. */
export function isWritable(set: SchemaSet, path: string): boolean {
  const stem = tierAndStem(path)?.stem ?? '';
  return (isSnakeCase(stem) || set.classes.has(stem)) && !set.metaFiles.has(stem);
}

/** Only files whose text differs. */
export function fileChanges(
  after: SchemaSet,
  placed: readonly PlacedClass[],
  topicsText: string | undefined,
): FileChange[] {
  const changes = placed.flatMap(({ file, previous }): FileChange[] => {
    if (previous && previous.path !== file.path) return [{ path: previous.path, text: null }, file];
    return previous?.text === file.text ? [] : [file];
  });
  const indexText = indexWithEntries(
    after,
    placed.map(({ file }) => file.name),
  );
  if (indexText !== after.index?.text) changes.push({ path: INDEX_PATH, text: indexText });
  if (topicsText !== undefined && topicsText !== after.topics?.text) {
    changes.push({ path: TOPICS_PATH, text: topicsText });
  }
  return changes.map(({ path, text }) => ({ path: `${after.dir}/${path}`, text }));
}
