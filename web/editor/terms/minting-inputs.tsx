/** @file What a maintainer needs to mint an id for a staged term. */

import { useCallback, useRef, type ReactNode } from 'react';
import { mintingOf } from '../../../core/proposal/term/operation.ts';
import { activeItem } from '../draft/draft-store.ts';
import { withItem } from '../draft/edits.ts';
import { entriesIn, mapEntries } from '../draft/entry-tree.ts';
import { withEntryValue } from '../draft/entry.ts';
import { operationOf } from '../draft/term-item.ts';
import { useEditing } from '../editor-context.ts';
import { Control } from '../inputs/control.tsx';
import { BoundText } from '../inputs/text-input.tsx';
import type { OntologyLookupResult } from './ontology-lookup.tsx';
import type { TermProps } from './term-inputs.tsx';

const MAX_SEARCHES = 5;
const MAX_NEAR_MISSES = 3;

const SEARCH_LINE = /^“(.*)” in the ontology service: (?:no match|.*\(\S+:\S+\))\.$/;

function searchLine({ words, hits }: OntologyLookupResult): string {
  const near = hits.slice(0, MAX_NEAR_MISSES).map(({ name, node }) => `${name} (${node})`);
  return `“${words}” in the ontology service: ${near.join(', ') || 'no match'}.`;
}

/** A search that was still being typed gives way to the whole one. */
function withSearch(lines: readonly string[], search: OntologyLookupResult): string[] {
  const others = lines.filter(
    (line) => !search.words.startsWith(SEARCH_LINE.exec(line)?.[1] ?? ''),
  );
  return [...others, searchLine(search)].slice(-MAX_SEARCHES);
}

/** Keeps the searches that were made. `record` writes them into the term, unless someone has typed there. */
export function useSearches(id: string): {
  onSearch: (search: OntologyLookupResult) => void;
  record: () => void;
} {
  const { store } = useEditing();
  const searches = useRef<OntologyLookupResult[]>([]);

  const onSearch = useCallback((search: OntologyLookupResult) => {
    searches.current = [...searches.current, search];
  }, []);

  const record = (): void => {
    const entry = entriesIn(activeItem(store.state).root).get(id)?.entry;
    const { term, searched = '' } = operationOf(entry ?? { json: null });
    const lines = searched.split('\n').filter(Boolean);
    const text =
      term.node.trim() === '' ? searches.current.reduce(withSearch, lines).join('\n') : '';
    // A remark after a line's full stop is someone's own, as is any other line.
    const hasOwnText = lines.some((line) => !SEARCH_LINE.test(line));
    if (!entry || hasOwnText || text === searched) return;
    // It is part of the step that was just made, and so no step of its own.
    store.write(({ items }) => ({
      items: withItem(items, store.state.active, (item) => ({
        ...item,
        root: mapEntries(item.root, (own) =>
          own.id === id ? withEntryValue(own, ['searched'], text) : own,
        ),
      })),
    }));
  };
  return { onSearch, record };
}

export function MintingInputs({ path, operation }: TermProps): ReactNode {
  if (operation.term.node.trim() !== '' && Object.keys(mintingOf(operation)).length === 0)
    return null;
  return (
    <>
      <Control
        path={[...path, 'parent']}
        label="Parent"
        help="Optional. The broader term that it is a kind of. A maintainer needs one to mint its id."
      >
        <BoundText path={[...path, 'parent']} isProse />
      </Control>
      <Control
        path={[...path, 'searched']}
        label="What was searched"
        help="Optional. Your searches are filled in. Add why the near misses do not fit."
      >
        <BoundText path={[...path, 'searched']} multiline isProse rows={2} />
      </Control>
    </>
  );
}
