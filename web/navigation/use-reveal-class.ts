/**
 * @file Shows the page's class in the tree. That takes two renders: the first opens the rows above
 * it, and only then does its row exist, so the second scrolls to it.
 */
import type { TreeInstance } from '@headless-tree/core';
import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { ROW_HEIGHT } from './drawn-rows.ts';
import { isRow, nodeOf, rowOf, rowsAbove, type Outline } from './outline.ts';
import type { FollowedRow } from './pane-state.ts';
import { addToEntry, entryState } from './reading-place.ts';

interface RevealOptions {
  tree: TreeInstance<string>;
  outline: Outline;
  scroller: RefObject<HTMLElement | null>;
  /** Undefined on a page that shows no class, and until the tree has its rows. */
  shownClass: string | undefined;
  /** The row whose link, on another page, has led to this one. */
  followedAtFirst: FollowedRow | undefined;
}

/** A class has a row under each superclass. The one that the reader came by is best, and then one that is open. */
function chooseRow(
  tree: TreeInstance<string>,
  outline: Outline,
  shownClass: string,
  followed: FollowedRow | undefined,
): string | undefined {
  const rowBeforeBack = entryState().row;
  const openRows = [tree.getFocusedItem(), ...tree.getItems()].map((item) => item.getId());
  const isRowOfClass = (row: string | undefined): boolean =>
    row !== undefined && nodeOf(row) === shownClass && isRow(outline, row);
  return (
    [rowBeforeBack, followed?.row, ...openRows].find(isRowOfClass) ?? rowOf(outline, shownClass)
  );
}

/** A row that is in view stays where it is. Any other goes a third of the way down. */
function scrollToRow(box: HTMLElement, index: number): void {
  const offset = index * ROW_HEIGHT - box.scrollTop;
  if (offset < 0 || offset > box.clientHeight - ROW_HEIGHT)
    box.scrollBy(0, offset - box.clientHeight / 3);
}

export function useRevealClass(options: RevealOptions): void {
  const { tree, outline, scroller, shownClass, followedAtFirst } = options;
  const followed = useRef(followedAtFirst);
  const waiting = useRef<FollowedRow>(undefined);

  useEffect(() => {
    const row = shownClass && chooseRow(tree, outline, shownClass, followed.current);
    if (!row) return;
    addToEntry({ row });
    waiting.current = { row, isByKey: followed.current?.row === row && followed.current.isByKey };
    followed.current = undefined;
    for (const above of rowsAbove(row)) tree.getItemInstance(above).expand();
    tree.getItemInstance(row).setFocused();
  }, [shownClass, outline, tree]);

  // This runs after every render, until one of them has the row that is waited for.
  useLayoutEffect(() => {
    const [box, target] = [scroller.current, waiting.current];
    if (!box || !target) return;
    const items = tree.getItems();
    const index = items.findIndex((item) => item.getId() === target.row);
    if (index < 0) return;
    waiting.current = undefined;

    // Someone who moves through the tree by keys goes on from this row, also after a page load.
    const isInTree = box.contains(document.activeElement);
    const cameByKey = target.isByKey && document.activeElement === document.body;
    if (isInTree || cameByKey) items[index]?.getElement()?.focus({ preventScroll: true });
    scrollToRow(box, index);
  });
}
