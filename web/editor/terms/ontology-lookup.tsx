import { useEffect, useId, useState, type ReactNode } from 'react';
import { knownTerm } from '../../../core/format/curie-in-text.ts';
import { indexOfTerms } from '../../../core/terms/term-index.ts';
import type { TermData } from '../../site/load-terms.ts';
import { useSite } from '../../site/site-context.ts';
import { Badge } from '../../ui/badge.tsx';
import type { OntologyHit } from '../inputs/ontology-search.ts';
import { useOntologySearch } from '../inputs/use-ontology-search.ts';

import { TermChoices } from './term-choices.tsx';

const MAX_HITS = 5;

export interface OntologyLookupResult {
  words: string;
  hits: readonly OntologyHit[];
}

interface Props {
  /** What to look for, until someone types other words. */
  words: string;
  data: TermData;
  onPick: (hit: OntologyHit) => void;
  /** Someone has typed an id here, and is leaving without a pick. */
  onId: (node: string) => void;
  /** Called for each search that the service has answered. */
  onSearch?: (search: OntologyLookupResult) => void;
}

/** Searches the ontology service. Nothing, on a site that has none. */
export function OntologyLookup({
  words,
  data: { registry, prefixes },
  onPick,
  onId,
  onSearch,
}: Props): ReactNode {
  const { ontologyUrl } = useSite().site;
  const [own, setOwn] = useState<string>();
  const id = useId();
  const { state, hits, retry } = useOntologySearch(own ?? words);
  const asked = (own ?? words).trim();
  useEffect(() => {
    if (state === 'done') onSearch?.({ words: asked, hits });
  }, [state, asked, hits, onSearch]);
  if (!ontologyUrl) return null;

  const index = indexOfTerms(registry.terms, prefixes);
  const status = {
    off: '',
    searching: 'Searching…',
    failed: 'The ontology service does not answer. You can type or paste an id.',
    done: hits.length === 0 ? 'The ontologies have no match. Try other words.' : '',
  }[state];
  return (
    <div className="control">
      <div className="label-row">
        <label htmlFor={id}>Search the ontologies</label>
      </div>
      <input
        id={id}
        autoComplete="off"
        value={own ?? words}
        onChange={({ target }) => setOwn(target.value)}
        onBlur={() => {
          const given = knownTerm(own ?? '', prefixes);
          if (given) onId(given.node);
        }}
      />
      <p className="help" role="status">
        {status}{' '}
        {state === 'failed' && (
          <button type="button" className="link-button" onClick={retry}>
            Try again
          </button>
        )}
      </p>
      <TermChoices
        label="Terms in the ontologies"
        prefixes={prefixes}
        choices={hits.slice(0, own === undefined ? MAX_HITS : undefined).map((hit) => ({
          ...hit,
          badge: index.holder('node', hit.node) && <Badge tone="good">registered</Badge>,
          action: (
            <button
              type="button"
              aria-label={`Use ${hit.name}, ${hit.node}`}
              onClick={() => onPick(hit)}
            >
              Use this
            </button>
          ),
        }))}
      />
    </div>
  );
}
