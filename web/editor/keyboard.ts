import { useEffect } from 'react';
import type { DraftStore } from './draft/draft-store.ts';
import { focusAt } from './form/jump.ts';

/** Ctrl+Z uses the draft's history, not the input's own. Inputs in dialogs keep theirs. */
export function useUndoKeys(store: DraftStore): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const key = event.key?.toLowerCase();
      const isElsewhere = event.target instanceof Element && event.target.closest('dialog');
      if (
        !(event.ctrlKey || event.metaKey) ||
        event.altKey ||
        isElsewhere ||
        (key !== 'z' && key !== 'y')
      )
        return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) store.redo();
      else store.undo();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [store]);
}

/** When an edit removes the focused element, moves the focus to the nearest one that is left. */
export function useKeptFocus(store: DraftStore): void {
  useEffect(
    () =>
      store.subscribe(() => {
        const focused = document.activeElement;
        if (!focused?.closest('main') || focused.closest('dialog')) return;
        setTimeout(() => {
          if (focused.isConnected || document.activeElement !== document.body) return;
          const successor = document.getElementById(focused.id);
          if (successor) successor.focus();
          else focusAt(store.state.openPath);
        });
      }),
    [store],
  );
}
