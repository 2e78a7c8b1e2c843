import { useCallback, useMemo, type ReactNode } from 'react';
import { readClass } from '../../../core/class/model.ts';
import { changeCopies, type ChangedCopies } from '../../../core/proposal/class/change-copies.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import { count } from '../../../core/text/wording.ts';
import { Notice } from '../../ui/notice.tsx';
import { Lines } from '../../ui/prose.tsx';
import { useDebounced } from '../../ui/use-debounced.ts';
import { classesOf, nameOf, type Item } from '../draft/draft.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { withChangedCopies } from './edits.ts';

const PAUSE_MS = 400;

/** Offers to make the edit of a shared structure in each class that copies it. */
export function CopiesOffer(): ReactNode {
  const { store, set } = useEditing();
  const active = useEditorState((state) => state.active);
  const items = useDebounced(
    useEditorState(({ draft }) => draft.items),
    PAUSE_MS,
  );
  const copiesFor = useCallback(
    (some: readonly Item[]): { edited: string; copies: ChangedCopies } | undefined => {
      const item = classesOf({ items: some }).find(({ root }) => root.id === active);
      const copies = item?.base && changeCopies(set, readClass(item.root.json));
      return item && copies ? { edited: nameOf(item), copies } : undefined;
    },
    [set, active],
  );
  const offer = useMemo(() => {
    const found = copiesFor(items);
    const changed = found ? withChangedCopies(items, set, found.edited, found.copies) : items;
    const names = changed
      .filter((item) => !items.includes(item))
      .map(nameOf)
      .filter((name) => name !== found?.edited);
    return found && names.length > 0 ? { structure: found.copies.structure, names } : undefined;
  }, [items, set, copiesFor]);
  if (!offer) return null;

  const change = (): void =>
    store.edit((form) => {
      const found = copiesFor(form.items);
      return found ? { items: withChangedCopies(form.items, set, found.edited, found.copies) } : {};
    });
  const classes = count(offer.names.length, 'other class', 'other classes');
  return (
    <Notice>
      <Lines
        lines={[`${quote(offer.structure)} is copied in ${classes}: ${quoteAll(offer.names, 6)}.`]}
      />
      <button type="button" onClick={change}>
        Change all copies
      </button>
    </Notice>
  );
}
