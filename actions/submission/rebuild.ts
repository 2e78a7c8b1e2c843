import { hasErrors } from '../../core/review/review.ts';
import { issueOfBranch } from '../../core/submission.ts';
import { approvedProposal } from './branch/approved-proposal.ts';
import { readBranch } from './branch/read-branch.ts';
import { stillApplies } from './branch/still-applies.ts';
import { writeBranch } from './branch/write-branch.ts';
import { writtenByCommit, writtenByReview } from './branch/written-classes.ts';
import type { Context } from './context.ts';
import type { PushEvent } from './event.ts';
import type { Pull } from './github/client.ts';
import type { Outcome } from './outcome.ts';
import { postNotice } from './post-notice.ts';
import { reportFailure } from './report-failure.ts';
import { conflictText, notRebuiltText } from './text/notices.ts';
import { pullReview, withPullReview } from './text/pull-body.ts';

/**
 * A rebuild takes four of the token's 1,000 calls an hour. With more pull requests than this,
 * rebuilding all after each merge would use them up, so only those that need it are rebuilt.
 */
const MAX_FULL_REBUILD = 10;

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

  const { approval, author } = branch;
  const review = workspace.review(approvedProposal(workspace, branch));
  let outcome: Outcome = { kind: 'rebuilt', pull: pull.number };
  if (hasErrors(review)) {
    // On the issue, because it is the contributor who has to redo the edit.
    await postNotice(github, issueNumber, conflictText(pull, review), approval.digest);
    outcome = left('it no longer fits');
  } else if (scope === 'needed' && stillApplies(workspace.root, branch)) {
    outcome = left('it still merges cleanly');
  } else {
    const result = await writeBranch(context, branch, { review, approval, author }, 'leave');
    if (result === 'reviewer-commits') return leaveToReviewer();
    if (result === 'absent') return left('it has been deleted');
  }

  const written =
    outcome.kind === 'rebuilt' ? writtenByReview(review) : writtenByCommit(workspace, branch.sha);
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
  for (const { pull, issueNumber } of submissions) {
    outcomes.push(
      await rebuildPull(context, pull, issueNumber, scope).catch((error: unknown) =>
        reportFailure(github, pull.number, error, 'rebuild', pushed),
      ),
    );
  }
  return outcomes;
}
