import { expect } from 'vitest';
import { readIssue } from '../../../core/issue/read-issue.ts';
import { writeIssue } from '../../../core/issue/write-issue.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { checkSet } from '../../../core/rules/check-set.ts';
import { proposalDigest } from '../../../core/submission.ts';
import { worded } from '../../support/messages.ts';
import { checkoutOf, review } from '../../support/sets.ts';
import { rowOf, rowsIn, termFiles, TERMS, withTermSet } from '../../support/terms.ts';

export const on = withTermSet;

/** Through an issue, and on to the set that its pull request would make. */
export function carried(operations: Operation[], files = termFiles()) {
  const before = checkoutOf(files);
  const first = review(operations, before);
  expect(first.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  const read = readIssue(writeIssue({ operations, rationale: '' }, first).body);
  if (read.kind !== 'proposal') throw new Error(JSON.stringify(read));
  expect(proposalDigest(read.proposal)).toBe(proposalDigest({ operations }));

  const result = review(read.proposal.operations, before);
  expect(result.findings).toEqual(first.findings);
  const next = {
    ...files,
    ...Object.fromEntries(result.files.map(({ path, text }) => [path, text!])),
  };
  const after = checkoutOf(next);
  expect(
    worded(checkSet(after.set, after.validate)).filter(({ severity }) => severity === 'error'),
  ).toEqual([]);
  return {
    ...result,
    next,
    set: after.set,
    row: (name: string) => rowOf(rowsIn(next[TERMS.source]), name),
  };
}

export const rulesOf = (...operations: Operation[]) =>
  review(operations, on).findings.map(({ rule }) => rule);
