import {
  buildProxiedInstance,
  hotkeysCoreFeature,
  syncDataLoaderFeature,
} from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Catalog } from '../site/catalog.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { drawnRows, ROW_HEIGHT, rowAt } from './drawn-rows.ts';
import {
  childRows,
  isRow,
  nodeOf,
  outlineOf,
  rowOf,
  rowsAbove,
  TOP,
  VIEWS,
  type View,
} from './outline.ts';
import { loadPaneState, savePaneState } from './pane-state.ts';
import { addToEntry, entryState } from './reading-place.ts';
import { createTreeKeys, focusAtOnce } from './tree-keys.ts';
import { TreeRow } from './tree-row.tsx';

/** The tree library treats an empty id as missing. */
const ROOT_ID = 'root';

export function ClassTree({ catalog, view }: { catalog: Catalog; view: View }): ReactNode {
  const { root, site, page } = useSite();
  const current = page.kind === 'class' ? page.name : undefined;
  const outline = useMemo(() => outlineOf(catalog, view), [catalog, view]);
  const entries = useMemo(
    () => new Map(catalog.classes.map((entry) => [entry.name, entry])),
    [catalog],
  );
  const [stored] = useState(() => loadPaneState(site, view));
  const [onKeyDown] = useState(createTreeKeys);
  const [scrolledRow, setScrolledRow] = useState(0);
  const scroller = useRef<HTMLDivElement>(null);
  const toReveal = useRef<string>(undefined);
  const followed = useRef(stored?.followed);
  const takesFocus = useRef(false);

  const tree = useTree<string>({
    rootItemId: ROOT_ID,
    instanceBuilder: buildProxiedInstance,
    initialState: {
      expandedItems: stored?.expanded ?? (view === 'tree' ? childRows(outline, TOP) : []),
    },
    dataLoader: {
      getItem: (row) => row,
      getChildren: (row) => childRows(outline, row === ROOT_ID ? TOP : row),
    },
    getItemName: (item) => outline.topicNames.get(nodeOf(item.getId())) ?? nodeOf(item.getId()),
    isItemFolder: (item) => childRows(outline, item.getId()).length > 0,
    // In the ARIA pattern the right arrow does nothing on a leaf.
    hotkeys: {
      expandOrDown: { hotkey: 'ArrowRight', isEnabled: (of) => of.getFocusedItem().isFolder() },
    },
    features: [syncDataLoaderFeature, hotkeysCoreFeature, focusAtOnce],
  });
  const { expandedItems } = tree.getState();
  const items = tree.getItems();
  const isBuilt = items.length > 0;
  const focusedRow = isBuilt ? tree.getFocusedItem().getItemMeta().index : 0;

  useEffect(() => {
    if (isBuilt) scroller.current?.scrollTo(0, stored?.scrollTop ?? 0);
  }, [isBuilt, stored]);

  useEffect(() => {
    if (!current || !isBuilt) return;
    // A class has a row under each superclass: the one that led here, or else any in sight.
    const inSight = [tree.getFocusedItem(), ...tree.getItems()].map((item) => item.getId());
    const row =
      [entryState().row, followed.current?.row, ...inSight].find(
        (id) => id !== undefined && nodeOf(id) === current && isRow(outline, id),
      ) ?? rowOf(outline, current);
    if (!row) return;
    addToEntry({ row });
    takesFocus.current = followed.current?.isByKey === true && followed.current.row === row;
    followed.current = undefined;
    for (const above of rowsAbove(row)) tree.getItemInstance(above).expand();
    tree.getItemInstance(row).setFocused();
    toReveal.current = row;
  }, [current, isBuilt, outline, tree]);

  // Scroll after the rows above have been expanded, because until then there is no room.
  useLayoutEffect(() => {
    const box = scroller.current;
    const index = toReveal.current ? items.findIndex((at) => at.getId() === toReveal.current) : -1;
    if (!box || index < 0) return;
    toReveal.current = undefined;
    // The keys act on the tree's current row, so the focus has to be there.
    if (
      box.contains(document.activeElement) ||
      (takesFocus.current && document.activeElement === document.body)
    )
      items[index]?.getElement()?.focus({ preventScroll: true });
    takesFocus.current = false;
    const offset = index * ROW_HEIGHT - box.scrollTop;
    if (offset < 0 || offset > box.clientHeight - ROW_HEIGHT)
      box.scrollBy(0, offset - box.clientHeight / 3);
  });

  useEffect(() => {
    if (isBuilt)
      savePaneState(site, view, {
        expanded: expandedItems,
        scrollTop: scroller.current?.scrollTop ?? 0,
      });
  }, [site, view, isBuilt, expandedItems]);

  return (
    <div
      ref={scroller}
      className="tree-scroller"
      onScroll={({ currentTarget: { scrollTop } }) => {
        setScrolledRow(rowAt(scrollTop));
        savePaneState(site, view, { expanded: expandedItems, scrollTop });
      }}
    >
      <div
        {...tree.getContainerProps(`Classes: ${VIEWS[view]}`)}
        style={{ height: items.length * ROW_HEIGHT }}
        onKeyDown={(event) => onKeyDown(event, tree)}
        // From the home page, a click loads a new one, whose tree has to know of it.
        onClick={({ target, detail }) => {
          const row = items.find((item) => item.getElement()?.contains(target as Node))?.getId();
          if (row && !current)
            savePaneState(site, view, {
              expanded: expandedItems,
              scrollTop: scroller.current?.scrollTop ?? 0,
              followed: { row, isByKey: detail === 0 },
            });
        }}
      >
        {drawnRows(items.length, scrolledRow, innerHeight, focusedRow)
          .flatMap((index) => items[index] ?? [])
          .map((item) => {
            const node = nodeOf(item.getId());
            return (
              <TreeRow
                key={item.getId()}
                item={item}
                href={outline.topicNames.has(node) ? undefined : root + routes.class(node)}
                entry={entries.get(node)}
                isCurrent={node === current}
              />
            );
          })}
      </div>
    </div>
  );
}
