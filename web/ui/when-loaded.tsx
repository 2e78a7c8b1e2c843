import { Suspense, type ReactNode } from 'react';
import { ErrorBoundary } from './error-boundary.tsx';
import { Notice } from './notice.tsx';

export function Loading({ what }: { what: string }): ReactNode {
  return (
    <p className="muted loading" role="status">
      Loading the {what}…
    </p>
  );
}

/** Stands in a page's HTML until its scripts take over. */
export function NeedsScripts({ what }: { what: string }): ReactNode {
  return (
    <>
      <div className="needs-script">
        <Loading what={what} />
      </div>
      <noscript>This page needs JavaScript. The pages of the classes do not.</noscript>
    </>
  );
}

export function LoadFailure({ what, cause }: { what: string; cause: string }): ReactNode {
  return (
    <Notice tone="error">
      <p>
        The {what} could not be loaded. {cause}
      </p>
      <button type="button" onClick={() => location.reload()}>
        Reload the page
      </button>
    </Notice>
  );
}

/** Wraps a component whose code or data comes later. */
export function WhenLoaded({ what, children }: { what: string; children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary fallback={(cause) => <LoadFailure what={what} cause={cause} />}>
      <Suspense fallback={<Loading what={what} />}>{children}</Suspense>
    </ErrorBoundary>
  );
}
