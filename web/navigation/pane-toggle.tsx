import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { linkAt } from '../site/index-links.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { useOverlay } from '../ui/use-overlay.ts';

/** On a narrow screen the left pane covers the page while this is pressed. */
export function PaneToggle(): ReactNode {
  const { text, show, close, hide } = useOverlay('pane');
  const isOpen = text !== undefined;
  const onClick = useEffectEvent((event: MouseEvent) => {
    const isCaret = event.target instanceof Element && event.target.closest('.caret');
    if (linkAt(event) && !isCaret) hide();
  });
  // A dialog over the pane takes the key for itself.
  const onKeyDown = useEffectEvent(
    ({ key }: KeyboardEvent) =>
      key === 'Escape' && !document.querySelector('dialog[open]') && close(),
  );
  useEffect(() => {
    if (!isOpen) return;
    const stop = new AbortController();
    addEventListener('click', (event) => onClick(event), { signal: stop.signal });
    addEventListener('keydown', (event) => onKeyDown(event), {
      signal: stop.signal,
      capture: true,
    });
    return () => stop.abort();
  }, [isOpen]);
  return (
    <IconButton
      icon={isOpen ? 'close' : 'menu'}
      label="Browse classes"
      className="icon-button pane-toggle"
      aria-expanded={isOpen}
      aria-controls="pane"
      onClick={isOpen ? close : () => show('')}
    />
  );
}
