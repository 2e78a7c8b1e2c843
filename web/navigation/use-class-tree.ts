/** @file The state of the class tree: which rows are open, and which one the keys act on. */
import {
  buildProxiedInstance,
  hotkeysCoreFeature,
  syncDataLoaderFeature,
  type TreeInstance,
} from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { childRows, nodeOf, TOP, type Outline } from './outline.ts';
import { focusAtOnce } from './tree-keys.ts';

/** The tree library treats an empty id as missing. */
const ROOT_ID = 'root';

/** An item's id is its row: the path from the top, since a class has a row under each superclass. */
export function useClassTree(outline: Outline, expandedAtFirst: string[]): TreeInstance<string> {
  return useTree<string>({
    rootItemId: ROOT_ID,
    instanceBuilder: buildProxiedInstance,
    initialState: { expandedItems: expandedAtFirst },
    dataLoader: {
      getItem: (row) => row,
      getChildren: (row) => childRows(outline, row === ROOT_ID ? TOP : row),
    },
    getItemName: (item) => outline.topicNames.get(nodeOf(item.getId())) ?? nodeOf(item.getId()),
    isItemFolder: (item) => childRows(outline, item.getId()).length > 0,
    // In the ARIA pattern the right arrow does nothing on a leaf.
    hotkeys: {
      expandOrDown: {
        hotkey: 'ArrowRight',
        isEnabled: (tree) => tree.getFocusedItem().isFolder(),
      },
    },
    features: [syncDataLoaderFeature, hotkeysCoreFeature, focusAtOnce],
  });
}
