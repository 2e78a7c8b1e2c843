import { say } from '../phrase.ts';
import { asksForDefault } from '../rules/default-value.ts';
import { classNameOf, isError, toFindings, type Finding } from '../rules/finding.ts';
import type { ShapeValidator } from '../rules/shape.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import type { BaseTexts, ReviewOf } from './kind.ts';
import { byKind, type Proposal, type ReviewedOperation } from './proposal.ts';

export type Review = ReviewOf<ReviewedOperation>;

export function hasErrors(review: Review): boolean {
  return review.findings.some(isError);
}

export function isBreaking(review: Review): boolean {
  return review.operations.some(
    ({ bump, isBreaking: breaks }) => bump === 'major' || breaks === true,
  );
}

/** Two kinds may write one file. The later one has started from what the earlier one made of it. */
function lastByKey<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

/** Reviews a proposal, with every finding. With an error, it writes nothing. */
export function checkProposal(
  set: SchemaSet,
  { operations }: Pick<Proposal, 'operations'>,
  validate: ShapeValidator,
  baseTexts: BaseTexts = new Map(),
): Review {
  const kindReviews: Review[] = [];
  for (const [kind, own] of byKind(operations))
    kindReviews.push(
      kind.review(kindReviews.at(-1)?.after ?? set, own, { validate, baseTexts, original: set }),
    );
  const findings = kindReviews.flatMap((review) => review.findings);
  const reviewed = kindReviews.flatMap((review) => review.operations);
  if (
    reviewed.length > 0 &&
    reviewed.every(({ action }) => action === 'none') &&
    !findings.some(isError)
  ) {
    const message = say`The set has all of this already, so the proposal changes nothing.`;
    const subject = { kind: reviewed[0]?.kind, name: '', path: '' };
    findings.push(...toFindings(subject, [['no-change', [], message]]));
  }
  return {
    operations: reviewed,
    findings,
    oldFindings: kindReviews.flatMap((review) => review.oldFindings),
    after: kindReviews.at(-1)?.after ?? set,
    subjects: lastByKey(
      kindReviews.flatMap((review) => review.subjects),
      ({ kind, name }) => `${kind} ${name}`,
    ),
    write: (decision) =>
      findings.some(isError)
        ? []
        : lastByKey(
            kindReviews.flatMap((review) => review.write(decision)),
            ({ path }) => path,
          ),
  };
}

/** Reviews a submission. The site, the command line and the Action all use this function. */
export function reviewProposal(...args: Parameters<typeof checkProposal>): Review {
  const review = checkProposal(...args);
  const matters = (finding: Finding): boolean =>
    !asksForDefault(finding, modelOf(review.after.classes.get(classNameOf(finding)))?.json);
  return {
    ...review,
    findings: review.findings.filter(matters),
    oldFindings: review.oldFindings.filter(matters),
  };
}

/** The operations that the review leaves out, since the set has them already. */
export function leftOutOf({ operations }: Review): ReviewedOperation[] {
  return operations.filter(({ action }) => action === 'none');
}

/** How many operations the review does not leave out. */
export function countKept(review: Review): number {
  return review.operations.length - leftOutOf(review).length;
}

/** The proposal without the operations that the review leaves out. */
export function withoutLeftOut<T extends Pick<Proposal, 'operations'>>(
  proposal: T,
  review: Review,
): T {
  const inOrder = byKind(proposal.operations).flatMap(([, own]) => own);
  return {
    ...proposal,
    operations: inOrder.filter((_, at) => review.operations[at]?.action !== 'none'),
  };
}
