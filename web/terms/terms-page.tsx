import { useCallback, useState, type ReactNode } from 'react';
import { indexOfTerms } from '../../core/terms/term-index.ts';
import { loadTerms } from '../site/load-terms.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { TermList } from './term-list.tsx';
import { TermPage } from './term-page.tsx';
import { TermsPending } from './term-components.tsx';

/** The list, or the term that the address names by its name, a synonym or an id. */
export function TermsPage(): ReactNode {
  const page = useSite();
  const [query] = useState(() => new URLSearchParams(location.search));
  const loaded = useLoaded(useCallback(() => loadTerms(page), [page]));
  const wanted = query.get('term');
  let content = <TermList loaded={loaded} start={query.get('q') ?? wanted ?? ''} />;
  if (wanted && loaded.kind !== 'loaded') content = <TermsPending loaded={loaded} />;
  if (wanted && loaded.kind === 'loaded') {
    const { registry, prefixes } = loaded.value;
    const index = indexOfTerms(registry.terms, prefixes);
    const term =
      registry.terms.find(({ name }) => name === wanted) ??
      (index.named(wanted) ?? index.holder('node', wanted))?.term;
    content = term ? (
      <TermPage term={term} data={loaded.value} />
    ) : (
      <>
        <Notice tone="warning">
          <p>
            This site has no term “{wanted}”. One that was just merged appears once the site is
            rebuilt.
          </p>
        </Notice>
        {content}
      </>
    );
  }
  return <div className="terms">{content}</div>;
}
