import { proposalTitle } from '../../core/proposal/describe.ts';
import { decisionBy } from '../../core/proposal/kind.ts';
import { readPullRecord } from '../../core/pull-record.ts';
import { submissionBranch } from '../../core/submission.ts';
import { hashBody, type Approval } from './branch/approval.ts';
import { changesOf } from './branch/fit.ts';
import { creditFor, writeBranch } from './branch/write-branch.ts';
import { writtenByReview } from './branch/written-files.ts';
import type { Context } from './context.ts';
import type { Pull, PullText } from './github/client.ts';
import type { Submission } from './submission.ts';
import { pullBody, pullReview, withPullBody } from './text/pull-body.ts';

async function publishPull(
  { github, defaultBranch }: Context,
  issueNumber: number,
  open: Pull | undefined,
  text: PullText,
): Promise<Pull> {
  if (!open) return github.createPull(submissionBranch(issueNumber), defaultBranch, text);
  const { title } = text;
  const body = withPullBody(open.body, issueNumber, text.body);
  if (open.title !== title || open.body !== body)
    await github.updatePull(open.number, { title, body });
  return { ...open, title, body, record: readPullRecord(body) };
}

/** Makes the branch and the pull request. Gives the submission as it then is, or nothing if a reviewer's commits are in the way. */
export async function publish(
  context: Context,
  submission: Submission,
  sender: string,
): Promise<Submission | undefined> {
  const { issue, reviewed, branch, pulls } = submission;
  if (reviewed?.kind !== 'valid') throw new Error('Only a valid submission can be published');
  const { review, digest, proposal } = reviewed;
  const bodyHash = hashBody(issue.body);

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
  const files = review.write(approval);
  const content = { review, files, approval, coAuthor: creditFor(issue.author) };
  const written = await writeBranch(context, branch, content, 'create');
  if (typeof written === 'string') return undefined;

  const reviewPart = pullReview(
    context,
    issue.number,
    review,
    approval,
    writtenByReview(review, files),
  );
  const pull = await publishPull(
    context,
    issue.number,
    pulls.find(({ state }) => state === 'open'),
    {
      title: proposalTitle(review),
      body: pullBody(issue.number, reviewPart, proposal.rationale),
    },
  );
  return {
    ...submission,
    branch: written,
    fit: undefined,
    pulls: [pull, ...pulls.filter(({ state }) => state !== 'open')],
  };
}
