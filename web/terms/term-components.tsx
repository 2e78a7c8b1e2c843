/** @file What the list of terms, a term's page and the form all show of a term. */
import type { ReactNode } from 'react';
import type { OntologyTerm } from '../../core/class/model.ts';
import type { CuriePrefixes } from '../../core/format/prefixes.ts';
import type { TermHit } from '../../core/terms/search.ts';
import { indexOfTerms } from '../../core/terms/term-index.ts';
import { termPage, type Term } from '../../core/terms/term.ts';
import { conversionText, isCanonical, isUnit } from '../../core/terms/unit-terms.ts';
import { errorMessage } from '../../core/text/wording.ts';
import type { TermData } from '../site/load-terms.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';
import type { Loaded } from '../ui/use-loaded.ts';
import { LoadFailure, Loading } from '../ui/when-loaded.tsx';
import { OntologyLink } from '../viewer/ontology-link.tsx';
import './terms.css';

export function TermLink({ name }: { name: string }): ReactNode {
  return <a href={useSite().root + termPage(name)}>{name}</a>;
}

export function TermId({ node, prefixes }: { node: string; prefixes: CuriePrefixes }): ReactNode {
  if (!node) return <Badge tone="warning">staged</Badge>;
  return <OntologyLink term={{ node, name: '' }} prefixes={prefixes} />;
}

/** A link to its page if it is registered, and else to its ontology. */
export function NamedTerm({ term, data }: { term: OntologyTerm; data: TermData }): ReactNode {
  const index = indexOfTerms(data.registry.terms, data.prefixes);
  const registered = term.node ? index.withNode(term.node) : index.withName(term.name);
  return registered ? (
    <TermLink name={registered.name} />
  ) : (
    <OntologyLink term={term} prefixes={data.prefixes} />
  );
}

export function Replacement({ term, data }: { term: Term; data: TermData }): ReactNode {
  if (term.obsolete === false) return null;
  return (
    <>
      <Badge tone="error">obsolete</Badge>{' '}
      {term.obsolete && (
        <>
          Use <NamedTerm term={{ node: term.obsolete, name: '' }} data={data} /> instead.
        </>
      )}
    </>
  );
}

export function hasConversion({ canonical_unit: unit, factor }: Term): boolean {
  return unit !== false || factor !== '';
}

export function Conversion({ term, data }: { term: Term; data: TermData }): ReactNode {
  const { canonical_unit: unit, factor } = term;
  if (!unit) return factor && `Factor ${factor}`;
  if (isCanonical(term)) return 'A canonical unit';
  return (
    <>
      {isUnit(term) ? 'Converts to' : 'Measured in'} <NamedTerm term={unit} data={data} />
      {isUnit(term) && factor && `: ${conversionText(term)}`}
    </>
  );
}

const MATCH_WORDS: Partial<Record<TermHit['match'], string>> = {
  synonym: 'synonym',
  alike: 'similar spelling',
  near: 'similar spelling',
};

/** Says why a hit is there, where its name does not. */
export function MatchBadge({ match }: Pick<TermHit, 'match'>): ReactNode {
  return MATCH_WORDS[match] && <Badge tone="info">{MATCH_WORDS[match]}</Badge>;
}

export function TermsPending({ loaded }: { loaded: Loaded<unknown> }): ReactNode {
  return loaded.kind === 'failed' ? (
    <LoadFailure what="terms" cause={errorMessage(loaded.error)} />
  ) : (
    <Loading what="terms" />
  );
}
