import type { FeatureImplementation, ItemInstance, TreeInstance } from '@headless-tree/core';
import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';

const TYPING_PAUSE_MS = 700;

/** The library polls for the focused row, which lags behind a key that is held down. */
export const focusAtOnce: FeatureImplementation<string> = {
  key: 'focus-at-once',
  treeInstance: {
    updateDomFocus: ({ tree }) => {
      flushSync(() => tree.applySubStateUpdate('focusedItem', (focused) => focused));
      const [row, box] = [tree.getFocusedItem().getElement(), tree.getElement()?.parentElement];
      if (!row || !box) return;
      // The browser would scroll the page beside the pane as well.
      row.focus({ preventScroll: true });
      const [inner, outer] = [row.getBoundingClientRect(), box.getBoundingClientRect()];
      box.scrollBy(0, Math.min(inner.top - outer.top, Math.max(inner.bottom - outer.bottom, 0)));
    },
  },
};

/** The keys of the ARIA tree pattern that the tree library leaves to us: Enter, `*` and typing a name. */
export function createTreeKeys(): (event: KeyboardEvent, tree: TreeInstance<string>) => void {
  let typeahead = { text: '', at: 0 };

  const findByTypeahead = (
    event: KeyboardEvent,
    items: ItemInstance<string>[],
    from: number,
  ): ItemInstance<string> | undefined => {
    const continues = event.timeStamp - typeahead.at < TYPING_PAUSE_MS;
    typeahead = {
      text: (continues ? typeahead.text : '') + event.key.toLowerCase(),
      at: event.timeStamp,
    };
    const start = continues ? from : from + 1;
    return [...items.slice(start), ...items.slice(0, start)].find((item) =>
      item.getItemName().toLowerCase().startsWith(typeahead.text),
    );
  };

  return (event, tree) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const focused = tree.getFocusedItem();
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      focused.getElement()?.click();
    } else if (event.key === 'Home' || event.key === 'End') {
      // The library moves the focus, but lets the browser start a slow scroll of its own too.
      event.preventDefault();
    } else if (event.key === '*') {
      for (const sibling of focused.getParent()?.getChildren() ?? []) sibling.expand();
      tree.updateDomFocus();
    } else if (/^\w$/.test(event.key)) {
      findByTypeahead(event, tree.getItems(), focused.getItemMeta().index)?.setFocused();
      tree.updateDomFocus();
    }
  };
}
