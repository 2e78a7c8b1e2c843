import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { Icon } from '../ui/icon.tsx';
import { LoadFailure } from '../ui/when-loaded.tsx';

const SearchBox = lazy(() => import('./search-box.tsx'));

function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.closest('input, textarea, select, dialog') !== null;
}

function SearchDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [query, setQuery] = useState('');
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
    <Dialog title="Search the classes" wide onClose={onClose}>
      <ErrorBoundary fallback={(cause) => <LoadFailure what="search" cause={cause} />}>
        <Suspense fallback={earlyInput}>
          <SearchBox
            query={query}
            isEntered={isEntered}
            onQuery={type}
            onEarlyEnter={enter}
            onDone={onClose}
          />
        </Suspense>
      </ErrorBoundary>
    </Dialog>
  );
}

export function SearchButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== '/' || event.ctrlKey || event.metaKey || isTyping(event)) return;
      event.preventDefault();
      // At once, so that the next key already finds the input.
      flushSync(() => setOpen(true));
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
        onClick={() => setOpen(true)}
      >
        <Icon name="search" />
        <span>Search</span>
        <kbd aria-hidden="true">/</kbd>
      </button>
      {isOpen && <SearchDialog onClose={() => setOpen(false)} />}
    </>
  );
}
