import { useCallback, useState } from 'react';
import { useSite } from '../../site/site-context.ts';
import { useDebounced } from '../../ui/use-debounced.ts';
import { useLoaded } from '../../ui/use-loaded.ts';
import { useEditing } from '../editor-context.ts';
import { searchOntologies, type OntologyHit } from './ontology-search.ts';

const PAUSE_MS = 300;

interface Search {
  /** It is `off` on a site that has no service, and for too short a text. */
  state: 'off' | 'searching' | 'failed' | 'done';
  hits: OntologyHit[];
  retry: () => void;
}

/** Asks the ontology service once the typing pauses.  */
export function useOntologySearch(words: string): Search {
  const { ontologyUrl } = useSite().site;
  const { prefixes } = useEditing().set.format;
  const [attempt, setAttempt] = useState(0);
  const wanted = words.trim();
  const asked = useDebounced(wanted, PAUSE_MS);
  const found = useLoaded(
    useCallback(
      async (signal) => {
        if (!ontologyUrl || asked.length < 2 || attempt < 0) return [];

        return searchOntologies(ontologyUrl, asked, prefixes, signal);
      },
      [ontologyUrl, asked, prefixes, attempt],
    ),
  );
  const retry = (): void => setAttempt(attempt + 1);
  if (!ontologyUrl || wanted.length < 2) return { state: 'off', hits: [], retry };
  if (asked !== wanted || found.kind === 'loading') return { state: 'searching', hits: [], retry };
  return found.kind === 'failed'
    ? { state: 'failed', hits: [], retry }
    : { state: 'done', hits: found.value, retry };
}
