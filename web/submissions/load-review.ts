import { markdownMessage } from '../../core/issue/markdown.ts';
import type { ReadIssue } from '../../core/issue/read-issue.ts';
import { parsedValue } from '../../core/json/parse.ts';
import { listAt } from '../../core/json/value.ts';
import { SUMMARY_SEPARATOR, summaryPhrases } from '../../core/proposal/describe.ts';
import { replayMerges } from '../../core/proposal/merged.ts';
import { tooMany, type Operation } from '../../core/proposal/proposal.ts';
import { reviewProposal, type Review } from '../../core/proposal/review.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import {
  type Comment,
  type Thread,
  isReviewComment,
  mergedFiles,
} from '../../core/state/thread.ts';
import { connect, type Connection } from '../github/connect.ts';
import { fetchRemainder } from '../github/submission-issues.ts';
import { setFor } from '../site/load-registries.ts';
import { loadSet } from '../site/load-set.ts';
import type { PageData, Site } from '../site/page-data.ts';

/** A new value kind names its canonical unit, which only the terms can confirm. */
function kindToLoad(operation: Operation): string {
  const isNewClass = 'text' in operation && operation.base === null;
  return isNewClass && listAt(parsedValue(operation.text), 'canonical').length > 0
    ? 'term'
    : operation.kind;
}

export interface ShownReview {
  /** As the site has it. */
  set: SchemaSet;
  review: Review;
  /** The review is of what went in, as it was then. */
  isMerged: boolean;
  /** The default branch has moved since the site was built, and the Action's review says something else. */
  isOutdated?: boolean;
}

/** Why a body has no review. */
export function problemWith(content: ReadIssue): string | undefined {
  if (content.kind === 'proposal') return tooMany(content.proposal.operations);
  return content.kind === 'broken' ? content.message : undefined;
}

/** The Action's review of the body as it is now. */
export function actionReviewIn({ issue, comments }: Thread): Comment | undefined {
  return comments.find(
    (comment) => isReviewComment(comment) && comment.body.includes(`Digest: \`${issue.digest}\``),
  );
}

/** Undefined if the sign-in may not read it. */
async function latestCommit({ octokit, repo }: Connection): Promise<string | undefined> {
  try {
    const ref = `heads/${(await octokit.repos.get(repo)).data.default_branch}`;
    return (await octokit.git.getRef({ ...repo, ref })).data.object.sha;
  } catch {
    return undefined;
  }
}

/** Whether the Action's review differs because the site's set is the older one. Only a difference costs a request. */
export async function isOutdated(site: Site, theirs: string, review: Review): Promise<boolean> {
  if (theirs.includes(summaryPhrases(review).map(markdownMessage).join(SUMMARY_SEPARATOR)))
    return false;
  // Where it cannot be told which is older, the Action's review is the one that counts.
  return site.commit === undefined || site.commit !== (await latestCommit(connect(site)));
}

/** Undefined for a body that cannot be read. With `isMerged`, the pull requests tell what went in, whatever the issue says now. */
export async function loadReview(
  data: PageData,
  github: Connection,
  { issue: { content }, pulls }: Thread,
  isMerged: boolean,
): Promise<ShownReview | undefined> {
  const written = mergedFiles(pulls);
  if (problemWith(content) && !(isMerged && written.length > 0)) return undefined;
  const proposal =
    content.kind === 'proposal' ? content.proposal : { operations: [], rationale: '' };
  const { validate, ...loaded } = await loadSet(data);
  const set = await setFor(data, loaded.set, [
    ...proposal.operations.map(kindToLoad),
    ...written.map(({ kind }) => kind),
  ]);
  const { rest, baseTexts } = await fetchRemainder(github, set, proposal, pulls);
  if (!isMerged && rest.operations.length > 0)
    return { set, review: reviewProposal(set, rest, validate, baseTexts), isMerged: false };
  const { before, operations } = replayMerges(set, written, proposal.operations, baseTexts);
  // Against the set before it, or it would conflict with itself. What has gone wrong since is not its fault.
  const review = reviewProposal(before, { operations }, validate, baseTexts);
  return { set, review: { ...review, findings: [], oldFindings: [] }, isMerged: true };
}
