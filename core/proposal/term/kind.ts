import type { SetDiff } from '../../compare/compare-sets.ts';
import type { SourceFile } from '../../format/file-tree.ts';
import { TERM_LIST } from '../../format/locate-terms.ts';
import { parsedValue } from '../../json/parse.ts';
import { listAt } from '../../json/value.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { readRow } from '../../terms/registry.ts';
import { sameNameKey } from '../../terms/same-name.ts';
import { indexOfTerms } from '../../terms/term-index.ts';
import {
  changedKeys,
  readTermValues,
  rowValues,
  termPage,
  type Term,
  type TermValues,
} from '../../terms/term.ts';
import { REGISTRY, type Kind, type MergedFile } from '../kind.ts';
import { describeByNames } from '../name-phrases.ts';
import { compareTermOperations } from './compare.ts';
import { termReport } from './describe.ts';
import { termFingerprint } from './fingerprint.ts';
import { holdsProposedTerms, readTermFooter, termBlock, termJson } from './issue-block.ts';
import { judgeTerm } from './judge.ts';
import { MOST_TERMS, type TermOperation } from './operation.ts';
import { reviewTerms, type TermReview } from './review-terms.ts';
import { withMeantUnits } from './units.ts';

function withFile(
  set: SchemaSet,
  name: string,
  file: Omit<SourceFile, 'path'> | undefined,
): SchemaSet {
  if (!set.registry || name !== REGISTRY) return set;
  const terms = listAt(parsedValue(file?.text), TERM_LIST).map(readRow);
  return { ...set, registry: { ...set.registry, blobId: file?.blobId ?? '', terms } };
}

function operationsOf({ terms }: SetDiff): TermOperation[] {
  const valuesOf = (term: Term): TermValues => readTermValues(rowValues(term));
  return terms.flatMap(({ before, after }): TermOperation | [] => {
    if (!after || (before && changedKeys(before, after).length === 0)) return [];
    return {
      kind: 'term',
      term: valuesOf(after),
      base: before ? valuesOf(before) : null,
      usedIn: before ? '' : after.firstUsedIn,
    };
  });
}

/** A term that went in with an earlier version of the proposal is now a change to that row. */
function remainder(
  set: SchemaSet,
  operations: readonly TermOperation[],
  merged: readonly MergedFile<TermOperation>[],
): TermOperation[] {
  const { registry, format } = set;
  if (!registry || merged.length === 0) return [...operations];
  const landed = merged.flatMap((file) => file.operations);
  const rebased = operations.map((operation): TermOperation => {
    const { term, base } = operation;
    const row = landed.findLast(
      (other) => sameNameKey(other.term.name) === sameNameKey(term.name),
    )?.term;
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
  });

  const results = withMeantUnits(rebased, registry, format.prefixes).map((operation) =>
    judgeTerm(operation, registry, format.prefixes),
  );
  return rebased.filter((_, at) => results[at]?.action !== 'none' || !results[at].registered);
}

export const termKind: Kind<TermOperation, TermReview> = {
  name: 'term',
  plural: 'terms',
  most: MOST_TERMS,
  nameOf: ({ term }) => term.name,
  contentOf: (operation) => termJson(operation),
  fingerprintOf: termFingerprint,
  block: {
    write: (operations, layout) => [termBlock(operations, layout)],
    readFooter: readTermFooter,
    nameIn: (json) => (holdsProposedTerms(json) ? 'terms' : undefined),
  },

  filesIn: ({ registry }) => new Map(registry && [[REGISTRY, registry]]),
  withFile,
  operationsOf,
  remainder,
  review: reviewTerms,

  describe: (reviewed) => ({
    ...describeByNames(reviewed, { singular: 'term', plural: 'terms', beforeName: 'the term' }),
    sections: (after) => [
      { title: 'Terms', operations: reviewed, report: termReport(after, reviewed) },
    ],
  }),
  compare: compareTermOperations,
  pageOf({ registry, format }, name) {
    const term = registry && indexOfTerms(registry.terms, format.prefixes).withName(name);
    return term && termPage(term.name);
  },
};
