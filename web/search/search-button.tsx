import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { errorMessage } from '../../core/text/wording.ts';
import { useSite } from '../site/site-context.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Icon } from '../ui/icon.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { useOverlay, type Overlay } from '../ui/use-overlay.ts';
import { LoadFailure } from '../ui/when-loaded.tsx';

/** Not `lazy`, whose fallback would stay for 300 ms. */
function loadSearchBox(): Promise<typeof import('./search-box.tsx')> {
  return import('./search-box.tsx');
}

function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.closest('input, textarea, select, dialog') !== null;
}

function SearchDialog({
  overlay: { text: query = '', show: setQuery, close: onClose, hide },
}: {
  overlay: Overlay;
}): ReactNode {
  const { site } = useSite();
  const code = useLoaded(loadSearchBox);

  const [isEntered, setEntered] = useState(false);
  const type = (next: string): void => {
    setQuery(next);
    setEntered(false);
  };
  const enter = (): void => setEntered(true);
  // Takes what is typed while the search's code is on its way.
  const earlyInput = (
    <input
      className="search-input"
      aria-label="Search"
      data-autofocus
      value={query}
      onChange={({ target }) => type(target.value)}
      onKeyDown={({ key }) => key === 'Enter' && enter()}
    />
  );
  return (
    <Dialog
      title={site.hasTerms ? 'Search the classes and terms' : 'Search the classes'}
      wide
      onClose={onClose}
    >
      {code.kind === 'loading' && earlyInput}
      {code.kind === 'failed' && <LoadFailure what="search" cause={errorMessage(code.error)} />}
      {code.kind === 'loaded' && (
        <code.value.SearchBox
          query={query}
          isEntered={isEntered}
          onQuery={type}
          onEarlyEnter={enter}
          onClose={onClose}
          onLeave={hide}
        />
      )}
    </Dialog>
  );
}

export function SearchButton(): ReactNode {
  const overlay = useOverlay('search');
  const open = useEffectEvent(() => overlay.show(''));
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== '/' || event.ctrlKey || event.metaKey || isTyping(event)) return;
      event.preventDefault();
      // At once, so that the next key already finds the input.
      flushSync(() => open());
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <>
      <button
        type="button"
        className="search-button"
        aria-label="Search"
        aria-keyshortcuts="/"
        onClick={() => overlay.show('')}
      >
        <Icon name="search" />
        <span>Search</span>
        <kbd aria-hidden="true">/</kbd>
      </button>
      {overlay.text !== undefined && <SearchDialog overlay={overlay} />}
    </>
  );
}
