/** @file The tree beside a page. A long one draws only the rows in view. It keeps its state for the tab. */
import { useEffect, useMemo, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import type { Catalog } from '../site/catalog.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { drawnRows, ROW_HEIGHT, rowAt } from './drawn-rows.ts';
import { childRows, nodeOf, outlineOf, TOP, VIEWS, type TreeView } from './outline.ts';
import { loadPaneState, savePaneState } from './pane-state.ts';
import { createTreeKeys } from './tree-keys.ts';
import { TreeRow } from './tree-row.tsx';
import { useClassTree } from './use-class-tree.ts';
import { useRevealClass } from './use-reveal-class.ts';

export function ClassTree({ catalog, view }: { catalog: Catalog; view: TreeView }): ReactNode {
  const { root, site, page } = useSite();
  const currentClass = page.kind === 'class' ? page.name : undefined;
  const outline = useMemo(() => outlineOf(catalog, view), [catalog, view]);
  const entries = useMemo(
    () => new Map(catalog.classes.map((entry) => [entry.name, entry])),
    [catalog],
  );
  const [stored] = useState(() => loadPaneState(site, view));
  const [onKeyDown] = useState(createTreeKeys);
  const [firstRowInView, setFirstRowInView] = useState(0);
  const scroller = useRef<HTMLDivElement>(null);

  const openByDefault = view === 'tree' ? childRows(outline, TOP) : [];
  const tree = useClassTree(outline, stored?.expanded ?? openByDefault);
  const { expandedItems: expanded } = tree.getState();
  const items = tree.getItems();
  // The tree library builds its rows only after the first render.
  const hasRows = items.length > 0;
  const focusedIndex = hasRows ? tree.getFocusedItem().getItemMeta().index : 0;

  useEffect(() => {
    if (hasRows) scroller.current?.scrollTo(0, stored?.scrollTop ?? 0);
  }, [hasRows, stored]);

  useRevealClass({
    tree,
    outline,
    scroller,
    shownClass: hasRows ? currentClass : undefined,
    followedAtFirst: stored?.followed,
  });

  useEffect(() => {
    const scrollTop = scroller.current?.scrollTop ?? 0;
    if (hasRows) savePaneState(site, view, { expanded, scrollTop });
  }, [site, view, hasRows, expanded]);

  /** Class pages are swapped in place. From any other page a link loads a new one, whose tree has to learn of the row. */
  const rememberFollowedRow = ({ target, detail: clicks }: MouseEvent): void => {
    const row = items.find((item) => item.getElement()?.contains(target as Node))?.getId();
    if (!row || currentClass) return;
    const scrollTop = scroller.current?.scrollTop ?? 0;
    savePaneState(site, view, { expanded, scrollTop, followed: { row, isByKey: clicks === 0 } });
  };

  const drawnItems = drawnRows(items.length, firstRowInView, innerHeight, focusedIndex).flatMap(
    (index) => items[index] ?? [],
  );
  return (
    <div
      ref={scroller}
      className="tree-scroller"
      onScroll={({ currentTarget: { scrollTop } }) => {
        setFirstRowInView(rowAt(scrollTop));
        savePaneState(site, view, { expanded, scrollTop });
      }}
    >
      <div
        {...tree.getContainerProps(`Classes: ${VIEWS[view]}`)}
        style={{ height: items.length * ROW_HEIGHT }}
        onKeyDown={(event) => onKeyDown(event, tree)}
        onClick={rememberFollowedRow}
      >
        {drawnItems.map((item) => {
          const node = nodeOf(item.getId());
          return (
            <TreeRow
              key={item.getId()}
              item={item}
              href={outline.topicNames.has(node) ? undefined : root + routes.class(node)}
              entry={entries.get(node)}
              isCurrent={node === currentClass}
            />
          );
        })}
      </div>
    </div>
  );
}
