/** @file Brings a place of the form into view. */
import { flushSync } from 'react-dom';
import { fromPointer, type JsonPath } from '../../../core/json/path.ts';
import type { Direction } from '../../ui/history.ts';
import { activeItem, type DraftStore } from '../draft/draft-store.ts';
import { entriesIn, placeAt } from '../draft/entry-tree.ts';
import { inputId } from '../inputs/control.tsx';

const FOCUSABLE = 'input, select, textarea, button, h2[tabindex]';
const HIGHLIGHT_MS = 900;

/** The input for a place, or for the nearest place that the form shows. */
function inputAt(path: JsonPath): HTMLElement | null {
  const element = document.getElementById(inputId(path));
  if (element) {
    element.closest('details')?.setAttribute('open', '');
    return element.matches(FOCUSABLE) ? element : element.querySelector<HTMLElement>(FOCUSABLE);
  }
  const [last, outer] = [path.at(-1), path.slice(0, -1)];
  if (last === undefined) return document.getElementById('editor-title');
  // The last entry of a list may just have gone.
  const previous =
    typeof last === 'number' && document.getElementById(inputId([...outer, last - 1]));
  return previous || inputAt(outer);
}

export function focusAt(path: JsonPath, block: ScrollLogicalPosition = 'center'): void {
  const input = inputAt(path);
  input?.focus({ preventScroll: true });
  input?.scrollIntoView({ block });
}

export function jumpTo(store: DraftStore, pointer: string): void {
  const path = fromPointer(pointer);
  flushSync(() => store.show({ open: placeAt(activeItem(store.state).root, path).entry }));
  focusAt(path);
}

/** Undoes or redoes a step, and shows where. */
export function travel(store: DraftStore, direction: Direction, { takesFocus = false } = {}): void {
  const place = flushSync(() => store.travel(direction));
  const owner = place && entriesIn(activeItem(store.state).root).get(place.entry);
  const input = owner && inputAt([...owner.path, ...place.path]);
  if (!input) return;
  if (takesFocus) input.focus({ preventScroll: true });
  const { top, bottom } = input.getBoundingClientRect();
  const covered = document.querySelector('.editor-toolbar')?.getBoundingClientRect().bottom ?? 0;
  if (bottom < covered || top > innerHeight - 32) input.scrollIntoView({ block: 'center' });
  const changed = input.matches('button') ? input.parentElement : input;
  changed?.animate(
    { boxShadow: ['0 0 0 3px var(--accent)', '0 0 0 3px transparent'] },
    HIGHLIGHT_MS,
  );
}
