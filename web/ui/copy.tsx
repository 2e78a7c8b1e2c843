import type { ReactNode } from 'react';

const SHOWN_MS = 2000;

/** Copies the text of the element with the id `source`. It works in pre-rendered HTML too. */
export function CopyButton({ source, label }: { source: string; label: string }): ReactNode {
  return (
    <button
      type="button"
      className="needs-script"
      data-copy={source}
      data-label={label}
      aria-live="polite"
    >
      {label}
    </button>
  );
}

async function copy(source: HTMLElement): Promise<string> {
  try {
    await navigator.clipboard.writeText(source.textContent);
    return 'Copied';
  } catch {
    // There is no clipboard on a plain http:// host, or the browser refused.
    source.closest('details')?.setAttribute('open', '');
    getSelection()?.selectAllChildren(source);
    source.scrollIntoView({ block: 'nearest' });
    return 'Selected: copy it with Ctrl+C';
  }
}

export function handleCopyButtons(): void {
  addEventListener('click', ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return;
    const source = document.getElementById(target.dataset.copy ?? '');
    if (!source) return;
    void copy(source).then((outcome) => {
      target.textContent = outcome;
      setTimeout(() => (target.textContent = target.dataset.label ?? ''), SHOWN_MS);
    });
  });
}
