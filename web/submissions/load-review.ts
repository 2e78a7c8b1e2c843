import { replayMerges } from '../../core/proposal/merged.ts';
import { reviewProposal, type Review } from '../../core/proposal/review.ts';
import { mergedFiles } from '../../core/pull-record.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { connect } from '../github/connect.ts';
import type { Pull } from '../github/progress.ts';
import { fetchRemainder, type Submission } from '../github/submission-issues.ts';
import { loadSet } from '../site/load-set.ts';
import { setFor } from '../site/load-terms.ts';
import type { PageData } from '../site/page-data.ts';

export interface ShownReview {
  /** As the site has it. */
  set: SchemaSet;
  review: Review;
  /** The review is of what went in, as it was then. */
  isMerged: boolean;
}

/** Undefined for a body that cannot be read. With `isMerged`, the pull requests tell what went in, whatever the issue says now. */
export async function loadReview(
  data: PageData,
  { content }: Submission,
  pulls: readonly Pull[],
  isMerged: boolean,
): Promise<ShownReview | undefined> {
  const written = mergedFiles(pulls);
  if (content.kind === 'broken' && !(isMerged && written.length > 0)) return undefined;
  const proposal =
    content.kind === 'proposal' ? content.proposal : { operations: [], rationale: '' };
  const { validate, ...loaded } = await loadSet(data);
  const set = await setFor(
    data,
    loaded.set,
    [...proposal.operations, ...written].map(({ kind }) => kind),
  );
  const { rest, baseTexts } = await fetchRemainder(connect(data.site), set, proposal, pulls);
  if (!isMerged && rest.operations.length > 0)
    return { set, review: reviewProposal(set, rest, validate, baseTexts), isMerged: false };
  const { before, operations } = replayMerges(set, written, proposal.operations, baseTexts);
  // Against the set before it, or it would conflict with itself. What has gone wrong since is not its fault.
  const review = reviewProposal(before, { operations }, validate, baseTexts);
  return { set, review: { ...review, findings: [], oldFindings: [] }, isMerged: true };
}
