import { proposalTitle } from '../../core/proposal/describe.ts';
import { decisionBy } from '../../core/proposal/kind.ts';
import { readPullRecord } from '../../core/pull-record.ts';
import { submissionBranch } from '../../core/submission.ts';
import { hashBody, type Approval } from './branch/approval.ts';
import type { Branch } from './branch/read-branch.ts';
import { creditFor, writeBranch } from './branch/write-branch.ts';
import { writtenByReview } from './branch/written-files.ts';
import type { Context } from './context.ts';
import type { ApprovalRequest } from './event.ts';
import type { Pull, PullText } from './github/client.ts';
import type { Refusal } from './outcome.ts';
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

/** `seenBody` is the issue's body at the moment of approval. */
export async function approve(
  context: Context,
  { issue, reviewed, published }: Submission,
  branch: Branch,
  { sender, pinned, seenBody }: ApprovalRequest & { seenBody: string },
): Promise<Refusal | { kind: 'published'; pull: Pull; approval: Approval }> {
  if (!(await context.github.canWrite(sender))) return { kind: 'no-write-access', sender };
  const bodyHash = hashBody(issue.body);
  if (bodyHash !== hashBody(seenBody)) return { kind: 'edited' };
  if (reviewed.kind === 'merged') return { kind: 'merged' };
  if (reviewed.kind !== 'valid') return { kind: 'has-errors' };
  const { review, digest, proposal } = reviewed;
  if (pinned !== undefined && pinned !== digest) return { kind: 'wrong-digest', digest };

  // Approving the same text again, as a repeated run does, keeps the first decision.
  const { approver, day } =
    branch.approval?.bodyHash === bodyHash && branch.approval.approver === sender
      ? branch.approval
      : decisionBy(sender);
  const approval: Approval = { approver, day, digest, bodyHash, subjects: review.subjects };
  const files = review.write(approval);
  const content = { review, files, approval, coAuthor: creditFor(issue.author) };
  if ((await writeBranch(context, branch, content, 'create')) !== 'written') {
    return { kind: 'reviewer-commits', branch: branch.name };
  }

  const reviewPart = pullReview(
    context,
    issue.number,
    review,
    approval,
    writtenByReview(review, files),
  );
  const pull = await publishPull(context, issue.number, published?.pull, {
    title: proposalTitle(review),
    body: pullBody(issue.number, reviewPart, proposal.rationale),
  });
  return { kind: 'published', pull, approval };
}
