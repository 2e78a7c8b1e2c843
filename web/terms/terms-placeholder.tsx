import type { ReactNode } from 'react';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { NeedsScripts } from '../ui/when-loaded.tsx';

/** Stands in the page's HTML. Without scripts, the registry's own page is the next best thing. */
export function TermsPlaceholder({ set: { format, metaFiles } }: { set: SchemaSet }): ReactNode {
  const { root } = useSite();
  const name = format.termRegistry ?? '';
  return (
    <>
      <NeedsScripts what="terms" />
      {metaFiles.has(name) && (
        <noscript>
          {' '}
          Neither does <a href={root + routes.class(name)}>the registry's file</a>.
        </noscript>
      )}
    </>
  );
}
