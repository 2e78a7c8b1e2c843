import { readIssue } from '../../core/issue/read-issue.ts';
import { LABELS } from '../../core/submission.ts';
import { approve } from './approve.ts';
import { readBranch, type Branch } from './branch/read-branch.ts';
import type { Context } from './context.ts';
import type { IssueEvent } from './event.ts';
import type { Outcome, Refusal } from './outcome.ts';
import { postNotice } from './post-notice.ts';
import { reportFailure } from './report-failure.ts';
import { showReview } from './show-review.ts';
import { reviewBody, type Submission } from './submission.ts';
import { refusalText } from './text/notices.ts';
import { withdraw } from './withdraw.ts';

async function refuse({ github }: Context, event: IssueEvent, refusal: Refusal): Promise<Outcome> {
  // A reason that does not change is posted once. The others are posted on every attempt.
  const isPermanent = refusal.kind === 'no-write-access' || refusal.kind === 'reviewer-commits';
  await postNotice(github, event.number, refusalText(refusal), isPermanent ? '' : event.eventId);
  return { kind: 'refused', issue: event.number, refusal };
}

/** Runs can start in any order, so we act on the issue as it is now, not as the event shows it. */
async function respond(context: Context, event: IssueEvent, branch: Branch): Promise<Outcome> {
  const { github, workspace } = context;
  const { number, request } = event;
  const issue = await github.getIssue(number);
  const pull = await github.findPull(branch.name);

  if (!issue.isOpen) {
    if (request.kind === 'review') return { kind: 'ignored', reason: 'the issue is closed' };
    if (pull?.state === 'merged') return { kind: 'ignored', reason: 'the submission is merged' };
    if (issue.labels.includes(LABELS.approved)) await github.removeLabel(number, LABELS.approved);
    if (request.kind === 'approve') return refuse(context, event, { kind: 'closed' });
    await withdraw(github, number, branch, pull);
    return { kind: 'withdrawn', issue: number };
  }

  const submission: Submission = {
    issue,
    reviewed: reviewBody(workspace, issue.body),
    published: pull?.state === 'open' ? { pull, approval: branch.approval } : undefined,
  };
  if (request.kind !== 'approve') {
    await showReview(context, submission);
    return { kind: 'reviewed', issue: number };
  }

  const result = await approve(context, submission, branch, { ...request, seenBody: event.body });
  if (result.kind !== 'published') {
    await showReview(context, submission);
    return refuse(context, event, result);
  }
  await showReview(context, { ...submission, published: result }, [LABELS.approved]);
  return { kind: 'approved', issue: number, pull: result.pull.number };
}

export async function handleIssue(context: Context, event: IssueEvent): Promise<Outcome> {
  const branch = readBranch(context.workspace.root, event.number);
  // An issue stays a submission when its class is edited out, so its labels and review are updated.
  const isSubmission =
    branch.kind !== 'absent' ||
    [event.body, event.bodyBeforeEdit].some((body) => readIssue(body).kind !== 'unrelated');
  if (!isSubmission) return { kind: 'ignored', reason: 'the issue is not a submission' };

  try {
    return await respond(context, event, branch);
  } catch (error) {
    const { github } = context;
    if (event.request.kind === 'approve' && event.request.by === 'label') {
      // Removing the label lets a maintainer retry by adding it again. We report the first error
      // only.
      await github.removeLabel(event.number, LABELS.approved).catch(() => undefined);
    }
    return reportFailure(github, event.number, error, event.request.kind, event.eventId);
  }
}
