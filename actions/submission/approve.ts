import { proposalTitle } from '../../core/proposal/describe.ts';
import { decisionBy } from '../../core/proposal/kind.ts';
import { readApprovalMark, readPullRecord, withApprovalMark } from '../../core/pull-record.ts';
import { decide } from '../../core/state/decide.ts';
import type { Refusal } from '../../core/state/decisions.ts';
import type { ApprovalEntry } from '../../core/state/timeline.ts';
import { submissionBranch } from '../../core/submission.ts';
import { gitText } from '../../repository/git.ts';
import { hashBody, type Approval } from './branch/approval.ts';
import { contentOf } from './branch/content.ts';
import { changesOf, differsAt } from './branch/fit.ts';
import { creditFor, writeBranch } from './branch/write-branch.ts';
import { writtenByReview } from './branch/written-files.ts';
import type { Context } from './context.ts';
import type { Pull, PullText } from './github/client.ts';
import { postNotice } from './post-notice.ts';
import { snapshotOf, type Submission } from './submission.ts';
import { generatorNotice, withGeneration } from './text/generator-text.ts';
import { pullBody, pullReview, withPullBody } from './text/pull-body.ts';

/** Undefined if it is no longer open. */
export async function freshPull({ github }: Context, pull: Pull): Promise<Pull | undefined> {
  return (await github.findPulls(pull.branch)).find(
    ({ number, state }) => number === pull.number && state === 'open',
  );
}

async function publishPull(
  { github, defaultBranch }: Context,
  issueNumber: number,
  open: Pull | undefined,
  text: PullText,
): Promise<Pull> {
  if (!open) return github.createPull(submissionBranch(issueNumber), defaultBranch, text);
  if (open.title !== text.title || open.body !== text.body)
    await github.updatePull(open.number, text);
  return { ...open, ...text, record: readPullRecord(text.body) };
}

/** Makes the branch and the pull request. Gives the submission as it then is, or why not. */
export async function publish(
  context: Context,
  submission: Submission,
  given: ApprovalEntry,
): Promise<Submission | Refusal> {
  const { workspace } = context;
  const { issue, reviewed, branch, pulls } = submission;
  if (reviewed?.kind !== 'valid') throw new Error('Only a valid submission can be published');
  const { review, digest, proposal } = reviewed;
  const [bodyHash, sender] = [hashBody(issue.body), given.login];
  let open = pulls.find(({ state }) => state === 'open');
  // An approval on top of one that stands decides nothing new, and only brings the branch up to date.
  const stands =
    open &&
    decide(snapshotOf(submission)).status === 'pull request open' &&
    readApprovalMark(open.body);
  const published = async ({ title, body }: PullText): Promise<Submission> => ({
    ...submission,
    pulls: [
      await publishPull(context, issue.number, open, {
        title,
        body: withApprovalMark(body, stands || given),
      }),
      ...pulls.filter(({ state }) => state !== 'open'),
    ],
    timeline: submission.timeline.map((entry) =>
      entry === given ? { ...given, isPublished: true } : entry,
    ),
  });
  // Nothing has to be written to lift a hold, so a reviewer's commits are not in its way.
  if (open && branch.kind === 'reviewer-commits' && branch.approval?.bodyHash === bodyHash)
    return published(open);

  const seen = gitText(workspace.root, [
    'rev-list',
    '-1',
    '--first-parent',
    `--before=${given.at}`,
    'HEAD',
  ]);
  if (differsAt(workspace, seen, reviewed)) return 'set-changed';

  // Approving the same text again, as a repeated run does, keeps the first decision.
  const { approver, day } =
    branch.approval?.bodyHash === bodyHash && branch.approval.approver === sender
      ? branch.approval
      : decisionBy(sender);
  const approval: Approval = {
    approver,
    day,
    digest,
    bodyHash,
    changes: changesOf(review),
    subjects: review.subjects,
  };
  if (branch.kind === 'reviewer-commits') return branch.kind;
  const content = await contentOf(workspace, reviewed, approval);
  const { files, generation } = content;
  const coAuthor = creditFor(issue.author);
  const written = await writeBranch(context, branch, { ...content, coAuthor }, 'create');
  if (typeof written === 'string') return 'reviewer-commits';
  // The generator takes minutes, in which someone may have edited or closed the pull request.
  if (generation && open) open = await freshPull(context, open);

  const reviewPart = pullReview(
    context,
    issue.number,
    review,
    approval,
    writtenByReview(review, files),
  );
  const ours = pullBody(issue.number, reviewPart, proposal.rationale);
  const body = withGeneration(
    open ? withPullBody(open.body, issue.number, ours) : ours,
    generation,
  );
  // First, because a repeated run does nothing once the pull request is there.
  if (generation?.failure)
    await postNotice(context.github, issue.number, generatorNotice(generation.failure), given.id);
  return {
    ...(await published({ title: proposalTitle(review), body })),
    branch: written,
    fit: undefined,
  };
}
