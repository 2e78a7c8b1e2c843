import { reviewProposal, type Review } from '../../../core/review/review.ts';
import type { WholeSet } from '../../site/load-set.ts';
import type { Draft } from './draft.ts';
import { toProposal } from './to-proposal.ts';

export function reviewClasses({ set, validate }: WholeSet, classes: Draft['classes']): Review {
  const baseTexts = new Map(
    classes.flatMap(({ base }) => (base ? [[base.blobId, base.text]] : [])),
  );
  return reviewProposal(
    set,
    toProposal({ classes, rationale: '' }, set.format),
    validate,
    baseTexts,
  );
}
