import { reviewProposal, type Review } from '../../../core/proposal/review.ts';
import type { WholeSet } from '../../site/load-set.ts';
import { classesOf, type Draft } from './draft.ts';
import { toProposal } from './to-proposal.ts';

export function reviewParts({ set, validate }: WholeSet, parts: Draft['parts']): Review {
  const baseTexts = new Map(
    classesOf({ parts }).flatMap(({ base }) => (base ? [[base.blobId, base.text]] : [])),
  );
  return reviewProposal(set, toProposal({ parts, rationale: '' }, set.format), validate, baseTexts);
}
