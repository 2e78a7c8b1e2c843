import type { ReactNode } from 'react';
import type { OntologyTerm } from '../../core/class/model.ts';
import { curieUrl, type CuriePrefixes } from '../../core/format/prefixes.ts';

export function OntologyLink({
  term,
  prefixes,
}: {
  term: OntologyTerm;
  prefixes: CuriePrefixes;
}): ReactNode {
  const url = curieUrl(term.node, prefixes);
  const curie = <code>{term.node}</code>;
  return (
    <span>
      {term.name} {url ? <a href={url}>{curie}</a> : term.node && curie}
    </span>
  );
}
