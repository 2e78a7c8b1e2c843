import type { SourceFile } from '../../core/format/file-tree.ts';
import { packFormat, unpackFormat } from '../../core/format/format.ts';
import { sortFiles, type SchemaSet } from '../../core/set/schema-set.ts';

/** The set as `build` hands it to the editor. */
export interface SetData {
  format: string;
  files: SourceFile[];
}

export function setData({ format, classFiles, index, topics, dispositions }: SchemaSet): SetData {
  const files = [...classFiles, index, topics, dispositions].flatMap((file): SourceFile[] =>
    file ? [{ path: file.path, text: file.text, blobId: file.blobId, name: file.name }] : [],
  );
  return { format: packFormat(format), files };
}

export function restoreSet(data: SetData): SchemaSet {
  const format = unpackFormat(data.format);
  return { ...sortFiles(format, data.files), format };
}
