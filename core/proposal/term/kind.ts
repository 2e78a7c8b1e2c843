import { TERM_LIST } from '../../format/locate-terms.ts';
import { parsedValue } from '../../json/parse.ts';
import { listAt } from '../../json/value.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { compareTerms } from '../../compare/compare-terms.ts';
import { readRow } from '../../terms/registry.ts';
import { indexOfTerms } from '../../terms/term-index.ts';
import {
  changedKeys,
  nameKey,
  readTermValues,
  rowValues,
  termPage,
  type Term,
} from '../../terms/term.ts';
import { quote } from '../../text/quote.ts';
import type { BaseTexts, Kind, Written } from '../kind.ts';
import {
  compareTermOperations,
  termHeadline,
  termReport,
  termSummary,
  termTitle,
} from './describe.ts';
import { holdsProposedTerms, readTermFooter, termBlock, termJson } from './issue-block.ts';
import { judgeTerm, tidyTerm } from './judge.ts';
import { mergeTerms } from './merge.ts';
import { MOST_TERMS, type TermOperation } from './operation.ts';
import { REGISTRY, reviewTerms, type TermReview } from './review-terms.ts';

function termsOfText(text: string | undefined): Term[] {
  return listAt(parsedValue(text), TERM_LIST).map(readRow);
}

/** The operations that would lead from the one list to the other. */
function operationsBetween(before: readonly Term[], after: readonly Term[]): TermOperation[] {
  return compareTerms(before, after).flatMap(({ before: base = null, after: term }) =>
    term ? { kind: 'term', term, base, usedIn: base ? '' : term.firstUsedIn } : [],
  );
}

function replay(merged: readonly Written[], texts: BaseTexts): TermOperation[] {
  return merged.flatMap(({ before, after }) =>
    operationsBetween(termsOfText(texts.get(before ?? '')), termsOfText(texts.get(after))),
  );
}

/** A term that went in with an earlier version of the proposal is now a change to that row. */
function remainder(
  set: SchemaSet,
  operations: readonly TermOperation[],
  merged: readonly Written[],
  texts: BaseTexts,
): TermOperation[] {
  const { registry, format } = set;
  if (!registry || merged.length === 0) return [...operations];
  const landed = replay(merged, texts);
  return operations
    .map((operation): TermOperation => {
      const { term, base } = operation;
      const row = landed.findLast((one) => nameKey(one.term.name) === nameKey(term.name))?.term;
      if (!row) return operation;
      const wanted = base
        ? rowValues(term, changedKeys(base, term))
        : { ...rowValues(term), name: row.name };
      return {
        kind: 'term',
        term: readTermValues({ ...rowValues(row), ...wanted }),
        base: readTermValues(rowValues(row)),
        usedIn: '',
      };
    })
    .filter((operation) => {
      const { action, registered } = judgeTerm(operation, registry, format.prefixes);
      return action !== 'none' || !registered;
    });
}

function undo(set: SchemaSet, operations: readonly TermOperation[]): SchemaSet {
  const { registry, format } = set;
  if (!registry) return set;
  const byName = new Map(operations.map((one) => [tidyTerm(one.term, format.prefixes).name, one]));
  const terms = registry.terms.flatMap((row) => {
    const { term, base } = byName.get(row.name) ?? {};
    if (!term) return row;
    return base ? { ...row, ...mergeTerms(term, row, base).term } : [];
  });
  return { ...set, registry: { ...registry, terms } };
}

export const termKind: Kind<TermOperation, TermReview> = {
  name: 'term',
  plural: 'terms',
  most: MOST_TERMS,
  nameOf: ({ term }) => term.name,
  contentOf: (operation) => termJson(operation),
  blobsOf: () => [],

  writeBlocks: (operations, layout) => [termBlock(operations, layout)],
  readFooter: readTermFooter,
  nameInBlock: (json) => (holdsProposedTerms(json) ? 'terms' : undefined),

  review: reviewTerms,
  title: termTitle,
  headline: termHeadline,
  summary: termSummary,
  describe: (after, reviewed) => [
    { title: 'Terms', operations: reviewed, report: termReport(after, reviewed) },
  ],
  compare: compareTermOperations,

  filesIn: ({ registry }) => new Map(registry && [[REGISTRY, registry]]),
  recover(before, after) {
    const operations = operationsBetween(before.registry?.terms ?? [], after.registry?.terms ?? []);
    return operations.length > 0 ? operations : undefined;
  },
  remainder,
  describeMerge: (_, before, after) =>
    operationsBetween(termsOfText(before), termsOfText(after)).map(({ term, base }) =>
      base ? `A change to the term ${quote(term.name)}.` : `The new term ${quote(term.name)}.`,
    ),
  replay,
  undo,
  pageOf({ registry, format }, name) {
    const term = registry && indexOfTerms(registry.terms, format.prefixes).withName(name);
    return term && termPage(term.name);
  },
};
