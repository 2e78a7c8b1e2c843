import { useEffect } from 'react';
import { directionOf } from '../ui/history.ts';
import { openPath, type DraftStore } from './draft/draft-store.ts';
import { focusAt, travel } from './form/jump.ts';
import { isDraftInput } from './inputs/control.tsx';

/** A dialog, a table and an input that does not write to the form each undo their own steps. */
function belongsToForm(target: EventTarget | null): boolean {
  if (document.querySelector('dialog[open]')) return false;
  if (!(target instanceof Element)) return true;
  if (target.closest('[data-own-undo]')) return false;
  return !target.matches('textarea, input:not([type=checkbox])') || isDraftInput(target);
}

export function useUndoKeys(store: DraftStore): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const direction = directionOf(event);
      if (!direction || !belongsToForm(event.target)) return;
      event.preventDefault();
      travel(store, direction, { takesFocus: true });
    };
    // A browser keeps one history for all inputs, and would go on into the form's once the focused one has no steps left.
    const onBeforeInput = (event: InputEvent): void => {
      if (event.inputType.startsWith('history') && isDraftInput(event.target))
        event.preventDefault();
    };
    addEventListener('keydown', onKeyDown);
    addEventListener('beforeinput', onBeforeInput);
    return () => {
      removeEventListener('keydown', onKeyDown);
      removeEventListener('beforeinput', onBeforeInput);
    };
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
          else focusAt(openPath(store.state));
        });
      }),
    [store],
  );
}
