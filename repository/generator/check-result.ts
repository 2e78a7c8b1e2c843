import { type Loss, lossesOf } from '../../core/compare/losses.ts';
import type { FileTree } from '../../core/format/file-tree.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { withFiles } from '../file-trees.ts';
import { readSetIn } from '../read-set.ts';
import type { TreeFile } from '../tree-files.ts';
/** What `actual` lacks of the change that the approved files make to `tree`. */
export function lossesIn(tree: FileTree, approved: readonly TreeFile[], actual: FileTree): Loss[] {
  const readable = (): SchemaSet | undefined => {
    try {
      return readSetIn(actual);
    } catch (error) {
      if (error instanceof UnreadableInput) return undefined;
      throw error;
    }
  };
  return lossesOf({
    base: readSetIn(tree),
    approved: readSetIn(withFiles(tree, approved)),
    actual: readable(),
  });
}
