import { timeLimitOf } from '../../core/config.ts';
import { proposalTitle } from '../../core/proposal/describe.ts';
import type { Written } from '../../core/proposal/kind.ts';
import { withoutLeftOut } from '../../core/proposal/review.ts';
import { readHold } from '../../core/pull-record.ts';
import { quote, quoteAll } from '../../core/text/quote.ts';
import { count } from '../../core/text/wording.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { freshPull } from './approve.ts';
import type { Approval } from './branch/approval.ts';
import { contentOf, unchangedContent, type Content } from './branch/content.ts';
import { changesOf, fitOf, type Fit } from './branch/fit.ts';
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
import { generatorNotice, withGeneration } from './text/generator-text.ts';
import { leftOutText, notRebuiltText } from './text/notices.ts';
import { pullReview, withPullReview } from './text/pull-body.ts';

/**
 * A rebuild takes three of the 500 writes that GitHub allows in an hour. With more pull requests
 * than this, only those that would not merge cleanly are rebuilt.
 */
const MAX_FULL_REBUILD = 3;

/** A job and an App's token both end after an hour. No generator is started that could outlast that. */
const RUN_MINUTES = 55;

interface Run {
  scope: 'all' | 'needed';
  startedAt: number;
  hasGenerated: boolean;
}

/** Ends a run before its next rebuild. */
class OutOfTime extends Error {}

/** The later push has a run of its own, which would do everything again. */
export async function hasMovedAgain({
  github,
  workspace,
  defaultBranch,
}: Context): Promise<boolean> {
  return (await github.getBranch(defaultBranch)) !== workspace.head().sha;
}

/** The content, or why the generator should not run for it. */
async function renewedContent(
  context: Context,
  run: Run,
  pull: Pull,
  reviewed: Pick<Fit, 'proposal' | 'review'>,
  approval: Approval,
): Promise<Content | string> {
  const { generate } = context.workspace.settings();
  if (generate && readHold(pull.body)) return 'it waits for a new approval';
  if (generate && run.hasGenerated) {
    if ((Date.now() - run.startedAt) / 60_000 + timeLimitOf(generate) > RUN_MINUTES)
      throw new OutOfTime('There is no time left to run the generator again.');
    if (await hasMovedAgain(context)) return 'the default branch has moved again';
  }
  run.hasGenerated = generate !== undefined;
  return contentOf(context.workspace, reviewed, approval);
}

async function rebuildPull(
  context: Context,
  run: Run,
  found: Pull,
  issueNumber: number,
): Promise<Outcome> {
  const { github, workspace } = context;
  let pull = found;
  const left = (reason: string): Outcome => ({ kind: 'not-rebuilt', pull: pull.number, reason });
  const leaveToReviewer = async (): Promise<Outcome> => {
    await postNotice(github, pull.number, notRebuiltText(pull.branch));
    return left("it has a reviewer's commits");
  };
  const setBody = async (body: string): Promise<void> => {
    if (body !== pull.body) await github.updatePull(pull.number, { body });
    pull = { ...pull, body };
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
  const leftOut = fit.misfit ? [] : fit.review.operations.filter(({ action }) => action === 'none');
  // The pull request describes what its branch holds, which is also all that a repeated run sees.
  const proposal = withoutLeftOut(fit.proposal, fit.review);
  const review = leftOut.length > 0 ? workspace.review(proposal) : fit.review;
  const approval = { ...branch.approval, subjects: review.subjects, changes: changesOf(review) };
  const describe = (written: Written[]): Promise<void> =>
    setBody(withPullReview(pull.body, pullReview(context, issueNumber, review, approval, written)));
  if (fit.misfit) {
    await describe(writtenByCommit(workspace, branch.sha));
    return left(fit.misfit === 'errors' ? 'it no longer fits' : 'it needs a new approval');
  }

  const unchanged = unchangedContent(workspace, review, branch);
  const content =
    unchanged ?? (await renewedContent(context, run, pull, { proposal, review }, approval));
  if (typeof content === 'string') return left(content);
  const { files, generation } = content;
  if (run.hasGenerated) {
    // The generator takes minutes, in which someone may have edited, closed or merged the pull request.
    const fresh = await freshPull(context, pull);
    if (!fresh) return left('it is no longer open');
    pull = fresh;
  }
  // These come first, because once the branch has moved, a repeated run could no longer tell.
  if (generation?.failure)
    await postNotice(github, issueNumber, generatorNotice(generation.failure), approval.digest);
  if (!unchanged) await setBody(withGeneration(pull.body, generation));
  const isLeft = run.scope === 'needed' && mergesCleanly(workspace.root, branch, files);
  if (!isLeft) {
    if (leftOut.length > 0) {
      await postNotice(github, issueNumber, leftOutText(pull, leftOut), approval.digest);
      await github.updatePull(pull.number, { title: proposalTitle(review) });
    }
    const { coAuthor } = branch;
    const result = await writeBranch(context, branch, { ...content, coAuthor }, 'leave');
    if (result === 'reviewer-commits') return leaveToReviewer();
    if (result === 'absent') return left('it has been deleted');
  }
  await describe(writtenByReview(review, files));
  return isLeft ? left('it still merges cleanly') : { kind: 'rebuilt', pull: pull.number };
}

/** Puts open submissions on top of the default branch, so that none conflicts in the index. Stops at a limit. */
export async function rebuildPulls(
  context: Context,
  pulls: ReadonlyMap<number, Pull>,
  pushed: string,
): Promise<Outcome[]> {
  // Only a branch that has moved shows a re-run that its generator has run already.
  const isThrifty = pulls.size > MAX_FULL_REBUILD && !context.workspace.settings().generate;
  const run: Run = {
    scope: isThrifty ? 'needed' : 'all',
    startedAt: Date.now(),
    hasGenerated: false,
  };
  const outcomes: Outcome[] = [];
  // The oldest first, since that is likely to be merged next.
  for (const [index, [issueNumber, pull]] of [...pulls].sort(([a], [b]) => a - b).entries()) {
    try {
      outcomes.push(await rebuildPull(context, run, pull, issueNumber));
    } catch (error) {
      // Even a comment would be one more call, and GitHub may ban a client that goes on.
      if (error instanceof OutOfTime || (error instanceof GitHubError && error.rateLimit)) {
        const left = count(pulls.size - index, 'pull request');
        const message = `${error.message} The next push, or a re-run, goes on with ${left}.`;
        return [...outcomes, { kind: 'failed', message }];
      }
      outcomes.push(await reportFailure(context.github, pull.number, error, 'rebuild', pushed));
    }
  }
  return outcomes;
}
