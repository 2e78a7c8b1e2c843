import { proposalTitle } from '../../core/proposal/describe.ts';
import { withoutLeftOut } from '../../core/proposal/review.ts';
import { quote, quoteAll } from '../../core/text/quote.ts';
import { count } from '../../core/text/wording.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { changesOf, fitOf } from './branch/fit.ts';
import { mergesCleanly } from './branch/merges-cleanly.ts';
import { readBranch } from './branch/read-branch.ts';
import { writeBranch } from './branch/write-branch.ts';
import { writtenByCommit, writtenByReview } from './branch/written-files.ts';
import type { Context } from './context.ts';
import type { Pull } from './github/client.ts';
import { GitHubError } from './github/github-error.ts';
import type { Outcome } from './outcome.ts';
import { postNotice } from './post-notice.ts';
import { reportFailure } from './report-failure.ts';
import { leftOutText, notRebuiltText } from './text/notices.ts';
import { pullReview, withPullReview } from './text/pull-body.ts';

/**
 * A rebuild takes three of the 500 writes that GitHub allows in an hour. With more pull requests
 * than this, only those that would not merge cleanly are rebuilt.
 */
const MAX_FULL_REBUILD = 3;

async function rebuildPull(
  context: Context,
  pull: Pull,
  issueNumber: number,
  scope: 'all' | 'needed',
): Promise<Outcome> {
  const { github, workspace } = context;
  const left = (reason: string): Outcome => ({ kind: 'not-rebuilt', pull: pull.number, reason });
  const leaveToReviewer = async (): Promise<Outcome> => {
    await postNotice(github, pull.number, notRebuiltText(pull.branch));
    return left("it has a reviewer's commits");
  };

  const branch = readBranch(workspace.root, issueNumber);
  if (branch.kind === 'reviewer-commits') return leaveToReviewer();
  if (branch.kind !== 'ours') return left('the checkout has no commit of it to rebuild');

  const fit = fitOf(workspace, branch);
  if (!fit) {
    const names = quoteAll(branch.approval.subjects.map(({ name }) => name));
    throw new UnreadableInput(
      `The commit on ${quote(branch.name)} names ${names} but does not hold all of it. Delete the branch and approve the issue again.`,
    );
  }
  const { coAuthor } = branch;
  const leftOut = fit.misfit ? [] : fit.review.operations.filter(({ action }) => action === 'none');
  // The pull request describes what its branch holds, which is also all that a repeated run sees.
  const review =
    leftOut.length > 0 ? workspace.review(withoutLeftOut(fit.proposal, fit.review)) : fit.review;
  const approval = { ...branch.approval, subjects: review.subjects, changes: changesOf(review) };
  const files = review.write(approval);
  let outcome: Outcome = { kind: 'rebuilt', pull: pull.number };
  if (fit.misfit) {
    outcome = left(fit.misfit === 'errors' ? 'it no longer fits' : 'it needs a new approval');
  } else if (scope === 'needed' && mergesCleanly(workspace.root, branch, files)) {
    outcome = left('it still merges cleanly');
  } else {
    // First, because once the branch has moved, a repeated run could no longer tell.
    if (leftOut.length > 0) {
      await postNotice(github, issueNumber, leftOutText(pull, leftOut), approval.digest);
      await github.updatePull(pull.number, { title: proposalTitle(review) });
    }
    const result = await writeBranch(
      context,
      branch,
      { review, files, approval, coAuthor },
      'leave',
    );
    if (result === 'reviewer-commits') return leaveToReviewer();
    if (result === 'absent') return left('it has been deleted');
  }

  const written = fit.misfit
    ? writtenByCommit(workspace, branch.sha)
    : writtenByReview(review, files);
  const body = withPullReview(
    pull.body,
    pullReview(context, issueNumber, review, approval, written),
  );
  if (body !== pull.body) await github.updatePull(pull.number, { body });
  return outcome;
}

/** Puts open submissions on top of the default branch, so that none conflicts in the index. Stops at a rate limit. */
export async function rebuildPulls(
  context: Context,
  pulls: ReadonlyMap<number, Pull>,
  pushed: string,
): Promise<Outcome[]> {
  const scope = pulls.size > MAX_FULL_REBUILD ? 'needed' : 'all';
  const outcomes: Outcome[] = [];
  for (const [index, [issueNumber, pull]] of [...pulls].entries()) {
    try {
      outcomes.push(await rebuildPull(context, pull, issueNumber, scope));
    } catch (error) {
      // Even a comment would be one more call, and GitHub may ban a client that goes on.
      if (error instanceof GitHubError && error.rateLimit) {
        const left = count(pulls.size - index, 'pull request');
        const message = `${error.message} The next push, or a re-run, goes on with ${left}.`;
        return [...outcomes, { kind: 'failed', message }];
      }
      outcomes.push(await reportFailure(context.github, pull.number, error, 'rebuild', pushed));
    }
  }
  return outcomes;
}
