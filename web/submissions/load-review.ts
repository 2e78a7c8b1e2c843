import { setBefore, type Proposal } from '../../core/proposal/proposal.ts';
import { reviewProposal, type Review } from '../../core/proposal/review.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { connect } from '../github/connect.ts';
import type { Pull } from '../github/progress.ts';
import { fetchRemainder } from '../github/submission-issues.ts';
import { loadSet } from '../site/load-set.ts';
import { setFor } from '../site/load-terms.ts';
import type { PageData } from '../site/page-data.ts';

export interface ShownReview {
  /** As the site has it. */
  set: SchemaSet;
  review: Review;
}

export async function loadReview(
  data: PageData,
  proposal: Proposal,
  pulls: readonly Pull[],
  isMerged: boolean,
): Promise<ShownReview> {
  const { validate, ...loaded } = await loadSet(data);
  const set = await setFor(
    data,
    loaded.set,
    proposal.operations.map(({ kind }) => kind),
  );
  const { rest, baseTexts } = await fetchRemainder(
    connect(data.site),
    set,
    proposal,
    isMerged ? [] : pulls,
  );
  if (!isMerged && rest.operations.length > 0)
    return { set, review: reviewProposal(set, rest, validate, baseTexts) };
  // A merged proposal is reviewed against the set before it, or it would conflict with itself.
  const earlier = setBefore(set, proposal.operations, baseTexts);
  return { set, review: reviewProposal(earlier, proposal, validate, baseTexts) };
}
