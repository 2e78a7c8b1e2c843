import type { ReactNode } from 'react';
import { Notice } from '../../ui/notice.tsx';
import { classesOf, nameOf, pendingJson } from '../draft/draft.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { useMergeDialog } from './merge-dialog.tsx';

/** Offers to turn a new class into an edit of the class that has its name now. */
export function NameTakenNotice(): ReactNode {
  const { set } = useEditing();
  const items = useEditorState(({ draft }) => draft.items);
  const [dialog, startMerge] = useMergeDialog();
  const taken = classesOf({ items })
    .filter(
      (item) => !item.base && pendingJson(item) === undefined && set.classes.has(nameOf(item)),
    )
    .map(nameOf);
  return (
    <>
      {taken.map((name, at) => (
        <Notice key={at} tone="warning">
          <p>
            The set has a class <code>{name}</code> now. If it is the one that you mean, yours can
            be merged into it.
          </p>
          <button
            type="button"
            onClick={() => startMerge({ kind: 'taken', named: { kind: 'class', name } })}
          >
            Make this an edit of {name}
          </button>
        </Notice>
      ))}
      {dialog}
    </>
  );
}
