/** @file The edits of a working tree, reviewed as a proposal to the commit that they began at. */
import { compareSets, type SetDiff } from '../../core/compare/compare-sets.ts';
import type { Sets } from '../../core/compare/reach.ts';
import { TERM_LIST } from '../../core/format/locate-terms.ts';
import { fromPointer, toPointer, withValue } from '../../core/json/path.ts';
import type { JsonObject } from '../../core/json/value.ts';
import { classesIn } from '../../core/proposal/class/operation.ts';
import { decisionBy } from '../../core/proposal/kind.ts';
import { notCarried, type NotCarried } from '../../core/proposal/not-carried.ts';
import { PREFIXES } from '../../core/proposal/prefix/spec.ts';
import { operationsBetween, type Operation, tooMany } from '../../core/proposal/proposal.ts';
import { hasErrors, reviewProposal } from '../../core/proposal/review.ts';
import { termsIn } from '../../core/proposal/term/operation.ts';
import { unreadableFinding } from '../../core/rules/check-class.ts';
import { checkTerms } from '../../core/rules/check-terms.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import { toFindings, type Finding } from '../../core/rules/finding.ts';
import { splitByAge } from '../../core/rules/split-by-age.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import type { Checkout } from '../../repository/open-checkout.ts';
import { locate, setFileOf } from './locate.ts';
import { withBumpedVersion, type FileReview } from './review-files.ts';
import { setAt, withReadableRegistries, mergeBase } from './since-base.ts';

interface EditSettings {
  bump?: boolean;
  /** For the new terms whose rows name no dataset. */
  usedIn?: string;
}

/** Reading a row into an operation drops a value of the wrong shape, so the rows are checked first. */
function misshapenValues(sets: Sets, diff: SetDiff): Finding[] {
  const { fresh } = splitByAge(checkTerms(sets.after), checkTerms(sets.before), sets);
  const changed = new Set(diff.terms.map(({ name }) => name));
  return fresh.filter(({ rule, pointer, record }) => {
    const [, , key] = fromPointer(pointer);
    // Approval writes the status of a term that changes.
    const isStamped = key === 'status' && changed.has(record.name);
    return rule === 'term-row' && key !== undefined && !isStamped;
  });
}

/** Gives the reason instead if they are too many for one issue. */
export function reviewEdits(
  checkout: Checkout,
  ref: string,
  { bump, usedIn = '' }: EditSettings,
): (Omit<FileReview, 'oldFindings'> & { notCarried: NotCarried[] }) | string {
  const after = withReadableRegistries(checkout.set, 'the working tree');
  const earlier = setAt(checkout, ref);
  // Against the tip of `ref`, all that others have added there would be proposed for removal.
  if (!mergeBase(checkout.root, ref))
    throw new UnreadableInput(
      `git finds no commit that ${ref} and your branch have in common. In a shallow clone, run \`git fetch --unshallow\` first.`,
    );
  if (earlier?.format.dir !== after.format.dir)
    throw new UnreadableInput(`${ref} has no readable set in ${after.format.dir} to propose to.`);
  const before = withReadableRegistries(earlier, ref);

  const diff = compareSets(before, after);
  const unreadable = diff.classes.flatMap(({ after: file }) =>
    file?.parsed.kind === 'unreadable' ? { file, finding: unreadableFinding(file.parsed) } : [],
  );
  const operations = operationsBetween(before, after, diff)
    .filter(
      (operation) =>
        !unreadable.some(({ file }) => 'text' in operation && operation.text === file.text),
    )
    .map((operation): Operation => {
      if (operation.kind === 'refactoring' && bump)
        return {
          ...operation,
          values: withValue(operation.values, ['keeps_versions'], undefined) as JsonObject,
        };
      if (operation.kind === 'class')
        return bump && 'text' in operation
          ? { ...operation, text: withBumpedVersion(operation.text, before) }
          : operation;
      return operation.kind !== 'term' || operation.base
        ? operation
        : { ...operation, usedIn: operation.usedIn || usedIn };
    });
  const excess = tooMany(operations);
  if (excess) return excess;
  const review = reviewProposal(before, { operations }, compileShape(before.format.metaSchema));

  // A finding points into the file as it would be written, and has to be shown in the user's own.
  const inWorkingTree = (finding: Finding): Finding => {
    const { kind, name: own } = finding.record;
    if (kind === 'binding' || kind === 'prefix') {
      const binding = diff.bindings.find((change) => change.name === own)?.after?.path;
      const prefix = diff.prefixes.find((change) => [change.name, change.after?.key].includes(own))
        ?.after?.key;
      const path = kind === 'binding' ? binding : prefix && [PREFIXES, prefix];
      return { ...finding, pointer: path ? toPointer(path) + finding.pointer : '' };
    }
    if (kind === 'refactoring') return { ...finding, pointer: '' };
    if (kind === 'class') {
      const proposed = classesIn(review).find(({ file }) => file.path === finding.file);
      return { ...finding, file: after.classes.get(proposed?.name ?? '')?.path ?? finding.file };
    }
    const [index, ...keys] = fromPointer(finding.pointer);
    const name = termsIn({ operations })[Number(index)]?.term.name;
    const row = after.registry?.terms.findIndex((term) => term.name === name) ?? -1;
    return { ...finding, pointer: row < 0 ? '' : toPointer([TERM_LIST, row, ...keys]) };
  };
  const findings = [
    ...unreadable.flatMap(({ file, finding }) => toFindings(file, [finding])),
    ...misshapenValues({ before, after }, diff),
    ...review.findings.map(inWorkingTree),
  ];
  const written = hasErrors(review) ? undefined : review.write(decisionBy(''));
  return {
    operations,
    review,
    findings: locate(findings, (path) => setFileOf(checkout, path)),
    notCarried: notCarried({ before, after }, diff, written),
  };
}
