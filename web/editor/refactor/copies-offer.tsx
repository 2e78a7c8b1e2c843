import { useMemo, type ReactNode } from 'react';
import { readClass } from '../../../core/class/model.ts';
import { changeCopies, type ChangedCopies } from '../../../core/proposal/class/change-copies.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import { count } from '../../../core/text/wording.ts';
import { Notice } from '../../ui/notice.tsx';
import { Lines } from '../../ui/prose.tsx';
import { useDebounced } from '../../ui/use-debounced.ts';
import type { FormState } from '../draft/draft-store.ts';
import { classesOf, nameOf } from '../draft/draft.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { withChangedCopies } from './edits.ts';

const PAUSE_MS = 400;

function copiesFor(
  set: SchemaSet,
  { items, active }: Pick<FormState, 'items' | 'active'>,
): ChangedCopies | undefined {
  const edits = classesOf({ items }).filter(({ base }) => base);
  const shown = edits.find(({ root }) => root.id === active);
  const others = edits.filter((item) => item !== shown).map(({ root }) => readClass(root.json));
  return shown && changeCopies(set, readClass(shown.root.json), others);
}

/** Offers to make the edit of a shared structure in each class that copies it. */
export function CopiesOffer(): ReactNode {
  const { store, set } = useEditing();
  const active = useEditorState((state) => state.active);
  const items = useDebounced(
    useEditorState(({ draft }) => draft.items),
    PAUSE_MS,
  );
  const offer = useMemo(() => copiesFor(set, { items, active }), [set, items, active]);
  if (!offer) return null;

  const change = (): void =>
    store.edit((form) => {
      const copies = copiesFor(set, form);
      return copies ? { items: withChangedCopies(form, set, copies) } : {};
    });
  const drafted = new Map(classesOf({ items }).map((item) => [nameOf(item), item.root.id]));
  const names = [...offer.classes.keys()].filter((name) => drafted.get(name) !== active);
  const differing = names.filter((name) => drafted.has(name));
  const classes = count(names.length, 'other class', 'other classes');
  return (
    <Notice>
      <Lines
        lines={[
          `${quote(offer.structure)} is copied in ${classes}: ${quoteAll(names, 6)}.`,
          ...(differing.length > 0
            ? [
                `Sub-fields that this draft has added, removed or renamed in the copy of ${quoteAll(differing, 3)} are replaced.`,
              ]
            : []),
        ]}
      />
      <button type="button" onClick={change}>
        Change all copies
      </button>
    </Notice>
  );
}
