import type { ItemInstance, TreeInstance } from '@headless-tree/core';
import type { KeyboardEvent } from 'react';

const TYPING_PAUSE_MS = 700;

/** The keys of the ARIA tree pattern that the tree library leaves to us: Enter, `*` and typing a name. */
export function createTreeKeys(): (event: KeyboardEvent, tree: TreeInstance<string>) => void {
  let typed = { text: '', at: 0 };

  const findTyped = (
    event: KeyboardEvent,
    items: ItemInstance<string>[],
    from: number,
  ): ItemInstance<string> | undefined => {
    const goesOn = event.timeStamp - typed.at < TYPING_PAUSE_MS;
    typed = { text: (goesOn ? typed.text : '') + event.key.toLowerCase(), at: event.timeStamp };
    const start = goesOn ? from : from + 1;
    return [...items.slice(start), ...items.slice(0, start)].find((item) =>
      item.getItemName().toLowerCase().startsWith(typed.text),
    );
  };

  return (event, tree) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const focused = tree.getFocusedItem();
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      focused.getElement()?.click();
    } else if (event.key === '*') {
      for (const sibling of focused.getParent()?.getChildren() ?? []) sibling.expand();
    } else if (/^\w$/.test(event.key)) {
      findTyped(event, tree.getItems(), focused.getItemMeta().index)?.setFocused();
      tree.updateDomFocus();
    }
  };
}
