import { proposalTitle } from '../../core/proposal/describe.ts';
import { hasErrors, withoutLeftOut } from '../../core/proposal/review.ts';
import { issueOfBranch } from '../../core/submission.ts';
import { count } from '../../core/text/wording.ts';
import { approvedProposal } from './branch/approved-proposal.ts';
import { mergesCleanly } from './branch/merges-cleanly.ts';
import { readBranch } from './branch/read-branch.ts';
import { writeBranch } from './branch/write-branch.ts';
import { writtenByCommit, writtenByReview } from './branch/written-files.ts';
import type { Context } from './context.ts';
import type { PushEvent } from './event.ts';
import type { Pull } from './github/client.ts';
import { GitHubError } from './github/github-error.ts';
import type { Outcome } from './outcome.ts';
import { postNotice } from './post-notice.ts';
import { reportFailure } from './report-failure.ts';
import { conflictText, leftOutText, notRebuiltText } from './text/notices.ts';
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

  const { coAuthor } = branch;
  const proposal = approvedProposal(workspace, branch);
  const whole = workspace.review(proposal);
  const leftOut = hasErrors(whole)
    ? []
    : whole.operations.filter(({ action }) => action === 'none');
  // The pull request describes what its branch holds, which is also all that a repeated run sees.
  const review = leftOut.length > 0 ? workspace.review(withoutLeftOut(proposal, whole)) : whole;
  const approval = { ...branch.approval, subjects: review.subjects };
  const files = review.write(approval);
  let outcome: Outcome = { kind: 'rebuilt', pull: pull.number };
  if (hasErrors(review)) {
    // On the issue, because it is the contributor who has to redo the edit.
    await postNotice(github, issueNumber, conflictText(pull, review), approval.digest);
    outcome = left('it no longer fits');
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

  const written =
    outcome.kind === 'rebuilt'
      ? writtenByReview(review, files)
      : writtenByCommit(workspace, branch.sha);
  const body = withPullReview(
    pull.body,
    pullReview(context, issueNumber, review, approval, written),
  );
  if (body !== pull.body) await github.updatePull(pull.number, { body });
  return outcome;
}

/** Puts open submissions on top of the default branch, so that none conflicts in the index. */
export async function rebuildPulls(context: Context, { pushed }: PushEvent): Promise<Outcome[]> {
  const { github, workspace, defaultBranch } = context;
  const submissions = (await github.listOpenPulls()).flatMap((pull) => {
    const issueNumber = issueOfBranch(pull.branch);
    return issueNumber !== undefined && pull.base === defaultBranch ? { pull, issueNumber } : [];
  });
  const [first] = submissions;
  if (!first) return [{ kind: 'ignored', reason: 'no submission is approved' }];
  try {
    // The later push has a run of its own, which would do all this again.
    if ((await github.getBranch(defaultBranch)) !== workspace.head().sha) {
      return [{ kind: 'ignored', reason: 'the default branch has moved again' }];
    }
  } catch (error) {
    // One comment is enough: the rerun that it asks for rebuilds them all.
    return [await reportFailure(github, first.pull.number, error, 'rebuild', pushed)];
  }

  const scope = submissions.length > MAX_FULL_REBUILD ? 'needed' : 'all';
  const outcomes: Outcome[] = [];
  for (const [index, { pull, issueNumber }] of submissions.entries()) {
    try {
      outcomes.push(await rebuildPull(context, pull, issueNumber, scope));
    } catch (error) {
      // Even a comment would be one more call, and GitHub may ban a client that goes on.
      if (error instanceof GitHubError && error.rateLimit) {
        const left = count(submissions.length - index, 'pull request');
        const message = `${error.message} The next push, or a re-run, goes on with ${left}.`;
        return [...outcomes, { kind: 'failed', message }];
      }
      outcomes.push(await reportFailure(github, pull.number, error, 'rebuild', pushed));
    }
  }
  return outcomes;
}
