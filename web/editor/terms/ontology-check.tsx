import { useCallback, type ReactNode } from 'react';
import { nameKey, termLabel, type TermValues } from '../../../core/terms/term.ts';
import { quote } from '../../../core/text/quote.ts';
import { useSite } from '../../site/site-context.ts';
import { useDebounced } from '../../ui/use-debounced.ts';
import { useLoaded } from '../../ui/use-loaded.ts';
import { useEditing } from '../editor-context.ts';
import { InlineFinding } from '../inputs/control.tsx';
import { isSearchable } from '../inputs/ontology-search.ts';
import { editTerm } from './edits.ts';
import { lookUpId, sourceOfDefinition } from './ontology-terms.ts';
import { findingsAt, type TermProps } from './term-inputs.tsx';

const PAUSE_MS = 500;

/** Compares a term with what its id stands for, which no rule can do without the service. */
export function OntologyCheck({
  index,
  operation: { term, base },
  verdict,
  data,
}: TermProps): ReactNode {
  const { store } = useEditing();
  const { ontologyUrl } = useSite().site;
  const { prefixes, registry } = data;
  const isNew = verdict && verdict.action !== 'none' && !base?.node;
  const node =
    isNew && !findingsAt(verdict, 'node').some(([rule]) => rule === 'term-id')
      ? verdict.term.node
      : '';
  const asked = useDebounced(node, PAUSE_MS);
  const found = useLoaded(
    useCallback(
      async () =>
        ontologyUrl && isSearchable(asked, prefixes)
          ? lookUpId(ontologyUrl, asked, prefixes)
          : null,
      [ontologyUrl, asked, prefixes],
    ),
  );
  const hit = asked === node && found.kind === 'loaded' ? found.value : null;
  const source = sourceOfDefinition(term.definition);
  const offer = (words: string, values: Partial<TermValues>): ReactNode => (
    <button type="button" className="link-button" onClick={() => editTerm(store, index, values)}>
      {words}
    </button>
  );
  const warning = (message: string): ReactNode => (
    <InlineFinding severity="warning" message={message} />
  );
  return (
    <div className="notes ontology-check" aria-live="polite">
      {hit === undefined &&
        warning(`The ontology service does not know ${quote(node)}. Check the id.`)}
      {hit && nameKey(hit.name) !== nameKey(term.name) && (
        <>
          {warning(`In its ontology, ${quote(node)} is ${quote(hit.name)}. Check the id.`)}
          {!base && offer('Use that name', { name: hit.name })}
        </>
      )}
      {source &&
        isNew &&
        source.node !== node &&
        warning(
          `This definition is that of ${termLabel(source)}, which the term no longer has as its id.`,
        )}
      {hit?.definition &&
        term.definition.trim() !== hit.definition.trim() &&
        registry.keys.includes('definition') && (
          <p className="help">
            Its ontology defines it as: {hit.definition}{' '}
            {offer('Use that definition', { definition: hit.definition })}
          </p>
        )}
    </div>
  );
}
