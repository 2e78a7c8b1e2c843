import { expect } from 'vitest';
import { readIssue } from '../../core/issue/read-issue.ts';
import { withPatchesIfLong, writeIssue } from '../../core/issue/write-issue.ts';
import type { Operation } from '../../core/proposal/proposal.ts';
import { refactoringOperation } from '../../core/proposal/refactoring/operation.ts';
import { checkSet } from '../../core/rules/check-set.ts';
import type { Checkout } from '../../repository/open-checkout.ts';
import type { Files } from './layouts.ts';
import { worded } from './messages.ts';
import { checkoutOf, review } from './sets.ts';

export const rename = (name: string, to: string) =>
  refactoringOperation({ name, action: 'rename', to });
export const retire = (name: string, ...successors: string[]) =>
  refactoringOperation({ name, action: 'retire', successors });
export const remove = (name: string) => refactoringOperation({ name, action: 'remove' });

/** Through an issue, and on to the files of its pull request, which `check` has to pass. */
export function applied(files: Files, operations: Operation[]) {
  const before = checkoutOf(files);
  const first = review(operations, before);
  expect(first.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  const { body, title } = writeIssue(
    withPatchesIfLong({ operations, rationale: '' }, first),
    first,
  );
  const read = readIssue(body);
  if (read.kind !== 'proposal') throw new Error(JSON.stringify(read));
  const result = review(read.proposal.operations, before);
  expect(result.files).toEqual(first.files);

  const entries = Object.entries({
    ...files,
    ...Object.fromEntries(result.files.map(({ path, text }) => [path, text])),
  });
  const next = Object.fromEntries(entries.filter(([, text]) => text !== null)) as Files;
  const after = checkoutOf(next);
  const errorsIn = ({ set, validate }: Checkout) =>
    worded(checkSet(set, validate))
      .filter(({ severity }) => severity === 'error')
      .map(({ message }) => message);
  expect(errorsIn(after)).toEqual(errorsIn(before));
  return {
    ...result,
    body,
    title,
    next,
    before: before.set,
    set: after.set,
    json: (name: string) => JSON.parse(after.set.classes.get(name)!.text),
  };
}

export const errorsOf = (on: Checkout, ...operations: Operation[]) =>
  review(operations, on)
    .findings.filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);
