import { isObject, member, objectAt, textAt, textsIn, type Json } from '../json/value.ts';
import { jsonOf, type SourceFile } from './file-tree.ts';
import type { Folders } from './folders.ts';
import { classRows, rowName } from './index-rows.ts';
import { mostCommon, holdsForMost } from './majority.ts';

export const DISPOSITION = 'disposition';
export const DISPOSITION_NOTE = 'disposition_note';

/** The key of the dispositions file that holds a row for each class. */
export const DISPOSITION_ROWS = 'classes';

/** In the list of what became of earlier classes: the key with a row for each, and that row's key for its successors. */
export const MIGRATION_ROWS = 'classes';
export const SUCCESSORS = 'decided_targets';

const [PERSIST, RETIRE] = ['persist', 'retire'];
export const KNOWN_DISPOSITIONS = [PERSIST, 'in_progress', RETIRE];

/** For a set that says of each class whether it stays. */
export interface Dispositions {
  /** What a new class gets. */
  initial: string;
  retired: string;
  /** The folder that holds exactly the retired classes, if the set has one. */
  retiredFolder?: string;
}

/** `migrations` is the list of what became of the classes of earlier sets. */
export function readSuccessors(
  metaFiles: readonly SourceFile[],
  migrations: SourceFile | undefined,
): Record<string, string[]> {
  const decided = Object.entries(objectAt(jsonOf(migrations), MIGRATION_ROWS)).map(
    ([name, row]): [string, string[]] => [
      name,
      textsIn(member(row, SUCCESSORS)).filter((target) => target !== name),
    ],
  );
  const replaced = metaFiles
    .filter(({ text }) => text.includes('"replaced_by"'))
    .map(jsonOf)
    .flatMap((json) => (isObject(json) ? Object.values(json).flat() : []))
    .map((row): [string, string[]] => [rowName(row), textsIn(member(row, 'replaced_by'))])
    .filter(([, successors]) => successors.length > 0);
  return Object.fromEntries([...decided, ...replaced]);
}

function findRetiredFolder(rows: Json[], { noun, list, follows }: Folders): string | undefined {
  if (follows) return undefined;
  const named = list.find(({ name }) => name.startsWith('retir'))?.name;
  const isRetired = (row: Json): boolean => textAt(row, DISPOSITION) === RETIRE;
  const usual = mostCommon(rows.filter(isRetired).map((row) => textAt(row, noun)));
  const neighbours = rows.filter((row) => textAt(row, noun) === usual);
  return named ?? (usual && holdsForMost(neighbours, isRetired) ? usual : undefined);
}

export function readDispositions(
  index: SourceFile | undefined,
  hasFile: boolean,
  folders: Folders,
): Dispositions | undefined {
  const rows = classRows(index);
  if (!hasFile && !holdsForMost(rows, (row) => member(row, DISPOSITION) !== undefined))
    return undefined;
  const used = rows
    .map((row) => textAt(row, DISPOSITION))
    .filter((value) => value && value !== RETIRE);
  const isKnown =
    used.every((value) => KNOWN_DISPOSITIONS.includes(value)) || used.includes(PERSIST);
  return {
    initial: isKnown ? PERSIST : (mostCommon(used) ?? PERSIST),
    retired: RETIRE,
    retiredFolder: findRetiredFolder(rows, folders),
  };
}
