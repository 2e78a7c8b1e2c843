import { parseClass } from '../../core/class/parse-class.ts';
import type { Proposal } from '../../core/review/proposal.ts';
import { reviewProposal, type Review } from '../../core/review/review.ts';
import { modelOf, withClasses, type SchemaSet } from '../../core/set/schema-set.ts';
import { connect } from '../github/connect.ts';
import type { Pull } from '../github/progress.ts';
import { fetchRemainder } from '../github/submission-issues.ts';
import { loadSet } from '../site/load-set.ts';
import type { PageData } from '../site/page-data.ts';

/** The set with the proposal's classes as they were when it began. */
function beforeProposal(
  set: SchemaSet,
  proposal: Proposal,
  baseTexts: ReadonlyMap<string, string>,
): SchemaSet {
  return proposal.classes.reduce((earlier, { text, base }) => {
    const parsed = parseClass(text);
    const now = parsed.kind === 'parsed' ? earlier.classes.get(parsed.model.name) : undefined;
    const baseText = base && baseTexts.get(base);
    if (!now || !modelOf(now)) return earlier;
    if (base === null) return withClasses(earlier, [], [now.name]);
    return baseText
      ? withClasses(earlier, [
          { ...now, text: baseText, blobId: base, parsed: parseClass(baseText) },
        ])
      : earlier;
  }, set);
}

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
  const { set, validate } = await loadSet(data);
  const { rest, baseTexts } = await fetchRemainder(
    connect(data.site),
    set,
    proposal,
    isMerged ? [] : pulls,
  );
  if (!isMerged && rest.classes.length > 0)
    return { set, review: reviewProposal(set, rest, validate, baseTexts) };
  // A merged proposal is reviewed against the set before it, or it would conflict with itself.
  const earlier = beforeProposal(set, proposal, baseTexts);
  return { set, review: reviewProposal(earlier, proposal, validate, baseTexts) };
}
