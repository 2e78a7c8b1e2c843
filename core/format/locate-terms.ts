/** @file Finds the term registry by what it holds, since upstream keeps renaming and moving it. */
import { listAt, member, textAt } from '../json/value.ts';
import { jsonOf, type FileTree, type SourceFile } from './file-tree.ts';
import type { SetLayout } from './format.ts';
import { outside } from './locate-files.ts';
import { holdsForMost } from './majority.ts';

export const TERM_LIST = 'terms';

/** Folders in which a copy of the registry is not the registry. */
const COPIES = /(^|\/)(tests?|fixtures?|examples?|docs?|public|dist|build)\//;

function termNames(file: SourceFile | undefined): string[] {
  return listAt(jsonOf(file), TERM_LIST).map((row) => textAt(row, 'name'));
}

/** One that a merge has left unreadable counts, so that it is reported and not passed over. */
function holdsTerms(file: SourceFile | undefined): boolean {
  if (!file?.text.includes(`"${TERM_LIST}"`)) return false;
  if (jsonOf(file) === undefined) return file.text.includes('"node"');
  const rows = member(jsonOf(file), TERM_LIST);
  return (
    Array.isArray(rows) &&
    (rows.length === 0 || holdsForMost(rows, (row) => member(row, 'node') !== undefined))
  );
}

/** The file that people edit comes first, then the copy that the index names. Either may be absent. */
export function locateTerms(
  tree: FileTree,
  { dir, paths }: SetLayout,
  inside: readonly SourceFile[],
): SourceFile[] {
  const [listed, second] = tree.read(paths.meta).filter(holdsTerms);
  const isUnlisted = (file: SourceFile): boolean =>
    !paths.meta.includes(file.path) && holdsTerms(file);
  const near = [...inside, ...tree.read(paths.neighbours)].filter(isUnlisted);
  if (!listed) return near.slice(0, 1);
  if (second) return /generated/.test(listed.path) ? [second, listed] : [listed, second];

  const names = new Set(termNames(listed));
  const shared = (file: SourceFile): number =>
    termNames(file).filter((name) => names.has(name)).length;
  const [nearest] = near.sort((a, b) => shared(b) - shared(a));
  if (nearest) return [nearest, listed];
  for (const path of outside(tree, dir, (one) => !COPIES.test(one))) {
    const far = tree.read([path]).find((file) => isUnlisted(file) && shared(file) * 2 > names.size);
    if (far) return [far, listed];
  }
  return [listed];
}
