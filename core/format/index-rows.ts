import { listAt, member, textAt, type Json } from '../json/value.ts';
import {
  commonFolder,
  folderOf,
  isSafePath,
  jsonOf,
  lastStep,
  type SourceFile,
} from './file-tree.ts';
import { mostCommon, holdsForMost } from './majority.ts';

/** The key of the index that holds its rows. */
export const ROWS_KEY = 'schemas';

export function indexRows(index: SourceFile | undefined): Json[] {
  return listAt(jsonOf(index), ROWS_KEY);
}

export function rowName(row: Json): string {
  return textAt(row, 'class_name');
}

export function isMetaRow(row: Json): boolean {
  return member(row, 'is_meta') === true;
}

export function classRows(index: SourceFile | undefined): Json[] {
  return indexRows(index).filter((row) => rowName(row) !== '' && !isMetaRow(row));
}

/** The set's folder according to an index's own paths. Undefined if it lists no class. */
export function indexedFolder(index: SourceFile): string | undefined {
  const rows = classRows(index).filter((row) => isSafePath(textAt(row, 'path')));
  const homes = rows.map((row) => {
    const folder = folderOf(textAt(row, 'path'));
    // A row that names its folder, as in `"tier": "stable"`, lies one level below the set.
    const isGrouped = Object.entries(row ?? {}).some(
      ([key, value]) => key !== 'class_name' && value === lastStep(folder),
    );
    return isGrouped ? folderOf(folder) : folder;
  });
  const usual = mostCommon(homes);
  if (usual === undefined) return undefined;
  return holdsForMost(homes, (home) => home === usual) ? usual : commonFolder(homes);
}
