import { reviewProposal, type Review } from '../../../core/proposal/review.ts';
import type { WholeSet } from '../../site/load-set.ts';
import type { Item } from './draft.ts';
import { baseTextsOf, toOperations } from './to-proposal.ts';

export function reviewItems({ set, validate }: WholeSet, items: readonly Item[]): Review {
  const proposal = { operations: toOperations(items, set.format), rationale: '' };
  return reviewProposal(set, proposal, validate, baseTextsOf(items));
}
