import type { ItemInstance } from '@headless-tree/core';
import type { CSSProperties, MouseEvent, ReactNode } from 'react';
import type { CatalogClass } from '../site/catalog.ts';
import { Icon } from '../ui/icon.tsx';
import { ROW_HEIGHT } from './drawn-rows.ts';

interface Props {
  item: ItemInstance<string>;
  /** Undefined for a topic. */
  href: string | undefined;
  entry: CatalogClass | undefined;
  isCurrent: boolean;
}

function noteOf(entry: CatalogClass | undefined): string | undefined {
  if (entry?.broken) return 'unreadable';
  return entry?.caution ?? (entry?.abstract ? 'abstract' : undefined);
}

/** Neighbours often differ in their last word alone, so a long name is cut in its middle. */
function Label({ text }: { text: string }): ReactNode {
  const cut = text.search(/_[^_]{1,12}$/);
  return (
    <>
      <span className="label">{cut > 0 ? text.slice(0, cut) : text}</span>
      {cut > 0 && <span className="label-end">{text.slice(cut)}</span>}
    </>
  );
}

export function TreeRow({ item, href, entry, isCurrent }: Props): ReactNode {
  const { index, level } = item.getItemMeta();
  const toggle = (event: MouseEvent): void => {
    event.preventDefault();
    if (item.isExpanded()) item.collapse();
    else item.expand();
  };
  const note = noteOf(entry);
  return (
    <a
      {...item.getProps()}
      href={href}
      title={item.getItemName()}
      className={href ? 'tree-row' : 'tree-row topic'}
      style={{ top: index * ROW_HEIGHT, '--level': level } as CSSProperties}
      aria-selected={isCurrent}
      aria-description={note}
      // A screen reader moves the focus without the tree's keys.
      onFocus={() => item.isFocused() || item.setFocused()}
      onClick={(event) => {
        item.setFocused();
        if (!href) toggle(event);
      }}
    >
      {/* The arrow keys do this for the keyboard, and the row says whether it is open. */}
      <span className="caret" onClick={href && item.isFolder() ? toggle : undefined}>
        {item.isFolder() && <Icon name="caret" />}
      </span>
      <Label text={item.getItemName()} />
      {note && <span className="note">{note}</span>}
    </a>
  );
}
