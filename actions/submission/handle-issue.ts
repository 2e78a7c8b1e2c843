import { readIssue } from '../../core/issue/read-issue.ts';
import { LABELS } from '../../core/submission/labels.ts';
import { approve } from './approve.ts';
import { readBranch, type Branch } from './branch/read-branch.ts';
import { postNotice } from './post-notice.ts';
import type { Context } from './context.ts';
import type { IssueEvent } from './event.ts';
import type { Outcome, Refusal } from './outcome.ts';
import { reportFailure } from './report-failure.ts';
import { showReview } from './show-review.ts';
import { judgeBody, type Submission } from './submission.ts';
import { refusalText } from './text/notices.ts';
import { withdraw } from './withdraw.ts';

async function refuse({ github }: Context, event: IssueEvent, refusal: Refusal): Promise<Outcome> {
  // A maintainer who tries again is answered again; what stays true is said once.
  const isLasting = refusal.kind === 'no-write-access' || refusal.kind === 'reviewer-commits';
  await postNotice(github, event.number, refusalText(refusal), isLasting ? '' : event.occasion);
  return { kind: 'refused', issue: event.number, refusal };
}

/** Events wait in a queue with no order, so the live issue decides, and the event only asks. */
async function answer(context: Context, event: IssueEvent, branch: Branch): Promise<Outcome> {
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
    verdict: judgeBody(workspace, issue.body),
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
  // Editing the class out of an issue must not be a way to keep its labels and its review.
  const isSubmission =
    branch.kind !== 'absent' ||
    [event.body, event.bodyBeforeEdit].some((body) => readIssue(body).kind !== 'unrelated');
  if (!isSubmission) return { kind: 'ignored', reason: 'the issue is no submission' };

  try {
    return await answer(context, event, branch);
  } catch (error) {
    const { github } = context;
    if (event.request.kind === 'approve' && event.request.by === 'label') {
      // Off, the label can be added again to retry. The first failure is the one to report.
      await github.removeLabel(event.number, LABELS.approved).catch(() => undefined);
    }
    return reportFailure(github, event.number, error, event.request.kind, event.occasion);
  }
}
