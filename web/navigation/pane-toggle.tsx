import { useEffect, useState, type ReactNode } from 'react';
import { linkAt } from '../site/index-links.ts';
import { IconButton } from '../ui/icon-button.tsx';

/** On a narrow screen the left pane covers the page while this is pressed. */
export function PaneToggle(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    if (!isOpen) return;
    const stop = new AbortController();
    const { signal } = stop;
    const isCaret = ({ target }: Event): boolean =>
      target instanceof Element && !!target.closest('.caret');
    addEventListener('click', (event) => linkAt(event) && !isCaret(event) && setOpen(false), {
      signal,
    });
    addEventListener('keydown', ({ key }) => key === 'Escape' && setOpen(false), { signal });
    return () => stop.abort();
  }, [isOpen]);
  return (
    <IconButton
      icon={isOpen ? 'close' : 'menu'}
      label="Browse classes"
      className="icon-button pane-toggle"
      aria-expanded={isOpen}
      aria-controls="pane"
      onClick={() => setOpen(!isOpen)}
    />
  );
}
