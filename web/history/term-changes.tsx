import type { ReactNode } from 'react';
import type { TermChange } from '../../core/compare/compare-terms.ts';
import { isBreaking } from '../../core/compare/record-change.ts';
import { sentences } from '../../core/report/report.ts';
import { changedTermsTable, newTermsTable } from '../../core/report/term-tables.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { indexOfTerms } from '../../core/terms/term-index.ts';
import type { Term } from '../../core/terms/term.ts';
import { quoteAll } from '../../core/text/quote.ts';
import { count } from '../../core/text/wording.ts';
import { ReportView } from '../review/report-view.tsx';
import { Badge } from '../ui/badge.tsx';
import { concerning } from './change-components.tsx';

const MAX_UNFOLDED = 5;

/** For the filter. No class can have this name. */
const TERMS = '(terms)';

/** The first commit of a registry can add thousands, which the page of terms lists better. */
const MAX_LISTED = 100;

function grouped(changes: readonly TermChange[]): {
  added: Term[];
  changed: { before: Term; after: Term }[];
  removed: Term[];
} {
  return {
    added: changes.flatMap(({ before, after }) => (!before && after) || []),
    changed: changes.flatMap(({ before, after }) => (before && after ? { before, after } : [])),
    removed: changes.flatMap(({ before, after }) => (!after && before) || []),
  };
}

/** Such as "4 terms: 3 new, 1 changed". */
export function termTally(changes: readonly TermChange[]): string {
  const { added, changed, removed } = grouped(changes);
  const counts = Object.entries({ new: added, changed, removed }).flatMap(([word, { length }]) =>
    length > 0 ? `${length.toLocaleString('en')} ${word}` : [],
  );
  return `${count(changes.length, 'term')}: ${counts.join(', ')}`;
}

interface Props {
  changes: readonly TermChange[];
  set: SchemaSet;
}

function TermGroup({ changes, set }: Props): ReactNode {
  if (changes.length === 0) return null;
  const { prefixes } = set.format;
  const { added, changed, removed } = grouped(changes);
  const index = indexOfTerms(set.registry?.terms ?? [], prefixes);
  const isPublished = ({ name }: Term): boolean => index.withName(name) !== undefined;
  const unlisted =
    Math.max(added.length - MAX_LISTED, 0) + Math.max(changed.length - MAX_LISTED, 0);
  const report = [
    ...newTermsTable(
      added.slice(0, MAX_LISTED).map((term) => ({ term, isPublished: isPublished(term) })),
      prefixes,
    ),
    ...changedTermsTable(
      changed.slice(0, MAX_LISTED).map((row) => ({ ...row, isPublished: isPublished(row.after) })),
      prefixes,
    ),
    ...sentences(
      unlisted > 0 && `And ${count(unlisted, 'more term')}.`,
      removed.length > 0 &&
        `Removed: ${quoteAll(
          removed.map(({ name }) => name),
          MAX_LISTED,
        )}.`,
    ),
  ];
  const breaks = changes.some(isBreaking);
  return (
    <details
      className="many-classes"
      open={changes.length <= MAX_UNFOLDED}
      {...concerning([TERMS], breaks ? [TERMS] : [])}
    >
      <summary>
        {termTally(changes)} {breaks && <Badge tone="warning">breaking</Badge>}
      </summary>
      <ReportView report={report} />
    </details>
  );
}

/** The breaking ones stand apart, so that the filter can hide the others. */
export function TermChanges({ changes, set }: Props): ReactNode {
  return (
    <>
      <TermGroup changes={changes.filter(isBreaking)} set={set} />
      <TermGroup changes={changes.filter((change) => !isBreaking(change))} set={set} />
    </>
  );
}
