import type { SourceFile } from '../../core/format/file-tree.ts';
import type { Format } from '../../core/format/format.ts';
import { sortFiles, type SchemaSet } from '../../core/set/schema-set.ts';

export function sourceData({ path, text, blobId, name }: SourceFile): SourceFile {
  return { path, text, blobId, name };
}

/** The set's files as `build` hands them to the editor. */
export function setData({ classFiles, index, topics, dispositions }: SchemaSet): SourceFile[] {
  return [...classFiles, index, topics, dispositions].flatMap((file) =>
    file ? sourceData(file) : [],
  );
}

export function restoreSet(format: Format, files: readonly SourceFile[]): SchemaSet {
  return { ...sortFiles(format, files), format };
}
