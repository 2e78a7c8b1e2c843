import { hasErrors } from '../../core/review/review.ts';
import { issueOfBranch } from '../../core/submission/branch.ts';
import { approvedProposal } from './branch/approved-proposal.ts';
import { readBranch } from './branch/read-branch.ts';
import { writeBranch } from './branch/write-branch.ts';
import type { Context } from './context.ts';
import type { Pull } from './github/client.ts';
import type { Outcome } from './outcome.ts';
import { postNotice } from './post-notice.ts';
import { reportFailure } from './report-failure.ts';
import { conflictText, notRebuiltText } from './text/notices.ts';
import { pullReview, withPullReview } from './text/pull-body.ts';

async function rebuildPull(context: Context, pull: Pull, issueNumber: number): Promise<Outcome> {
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
  const review = workspace.review(approvedProposal(workspace.root, branch));
  if (hasErrors(review)) {
    // On the issue, because it is the contributor who has to redo the edit.
    await postNotice(github, issueNumber, conflictText(pull, review), approval.digest);
  } else {
    const result = await writeBranch(context, branch, { review, approval, author }, 'leave');
    if (result === 'reviewer-commits') return leaveToReviewer();
    if (result === 'absent') return left('it has been deleted');
  }

  const body = withPullReview(pull.body, pullReview(context, issueNumber, review, approval));
  if (body !== pull.body) await github.updatePull(pull.number, { body });
  return hasErrors(review) ? left('it no longer fits') : { kind: 'rebuilt', pull: pull.number };
}

/** Puts every open submission on top of the default branch, so that none conflicts in the index. */
export async function rebuildPulls(context: Context): Promise<Outcome[]> {
  const { github, workspace, defaultBranch } = context;
  const submissions = (await github.listOpenPulls()).flatMap((pull) => {
    const issueNumber = issueOfBranch(pull.branch);
    return issueNumber !== undefined && pull.base === defaultBranch ? { pull, issueNumber } : [];
  });
  if (submissions.length === 0) return [{ kind: 'ignored', reason: 'no submission is approved' }];
  // The later push has a run of its own, which would do all this again.
  if ((await github.getBranch(defaultBranch)) !== workspace.head().sha) {
    return [{ kind: 'ignored', reason: 'the default branch has moved again' }];
  }

  const outcomes: Outcome[] = [];
  for (const { pull, issueNumber } of submissions) {
    outcomes.push(
      await rebuildPull(context, pull, issueNumber).catch((error: unknown) =>
        reportFailure(github, pull.number, error, 'rebuild'),
      ),
    );
  }
  return outcomes;
}
