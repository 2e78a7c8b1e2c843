import { flushSync } from 'react-dom';
import { fromPointer, type JsonPath } from '../../../core/json/path.ts';
import type { DraftStore } from '../draft/draft-store.ts';
import { inputId } from '../inputs/control.tsx';

const FOCUSABLE = 'input, select, textarea, button, h2[tabindex]';

/** Focuses the input for a place, or for the nearest place around it that the form shows. */
export function focusAt(path: JsonPath, block: ScrollLogicalPosition = 'center'): void {
  const element = document.getElementById(inputId(path));
  if (!element && path.length > 0) return focusAt(path.slice(0, -1), block);
  if (!element) return document.getElementById('editor-title')?.focus();
  element.closest('details')?.setAttribute('open', '');
  const target = element.matches(FOCUSABLE)
    ? element
    : element.querySelector<HTMLElement>(FOCUSABLE);
  target?.focus({ preventScroll: true });
  target?.scrollIntoView({ block });
}

export function jumpTo(store: DraftStore, pointer: string): void {
  const path = fromPointer(pointer);
  flushSync(() => store.show({ openPath: path }));
  focusAt(path);
}
