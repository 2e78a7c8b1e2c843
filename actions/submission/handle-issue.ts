import { readIssue } from '../../core/issue/read-issue.ts';
import { LABELS } from '../../core/submission.ts';
import { approve } from './approve.ts';
import { hashBody } from './branch/approval.ts';
import { readBranch, type Branch } from './branch/read-branch.ts';
import type { Context } from './context.ts';
import type { IssueEvent } from './event.ts';
import type { Issue, Pull } from './github/client.ts';
import type { Outcome, Refusal } from './outcome.ts';
import { isRevisedSince, tellWhatWentIn, wasClosedByMerge } from './partly-merged.ts';
import { postNotice } from './post-notice.ts';
import { reportFailure } from './report-failure.ts';
import { showReview } from './show-review.ts';
import { readSubmission, type Submission } from './submission.ts';
import { CLOSING_REASONS, refusalText } from './text/notices.ts';
import { revisionComment } from './text/revision-comment.ts';
import { closePull, withdraw } from './withdraw.ts';

async function refuse({ github }: Context, event: IssueEvent, refusal: Refusal): Promise<Outcome> {
  // A reason that does not change is posted once. The others are posted on every attempt.
  const isPermanent = refusal.kind === 'no-write-access' || refusal.kind === 'reviewer-commits';
  await postNotice(github, event.number, refusalText(refusal), isPermanent ? '' : event.eventId);
  return { kind: 'refused', issue: event.number, refusal };
}

async function review(
  context: Context,
  event: IssueEvent,
  submission: Submission,
): Promise<Outcome> {
  const { github, workspace } = context;
  const { number, body, bodyBeforeEdit, labels, eventId } = event;
  // A revision answers a request for changes, but not one that was made after it.
  const isAnswer = bodyBeforeEdit !== '' && labels.includes(LABELS.changesRequested);
  await showReview(context, submission, { remove: isAnswer ? [LABELS.changesRequested] : [] });
  const comment = bodyBeforeEdit && revisionComment(workspace, bodyBeforeEdit, body);
  if (comment) await postNotice(github, number, comment, eventId);
  return { kind: 'reviewed', issue: number };
}

async function takeBack(
  context: Context,
  { number, body }: IssueEvent,
  submission: Submission,
  branch: Branch,
): Promise<Outcome> {
  if (submission.issue.labels.includes(LABELS.approved))
    return { kind: 'ignored', reason: 'the issue has been approved again' };
  // The label also comes off after an edit or a refusal, and then stands for no approval.
  if (branch.approval && branch.approval.bodyHash !== hashBody(body))
    return { kind: 'ignored', reason: 'the label stood for no approval' };
  await closePull(context.github, branch, submission.published?.pull, CLOSING_REASONS['take-back']);
  await showReview(context, { ...submission, published: undefined });
  return { kind: 'taken-back', issue: number };
}

async function respondToOpen(
  context: Context,
  event: IssueEvent,
  submission: Submission,
  branch: Branch,
): Promise<Outcome> {
  const { request } = event;
  if (request.kind === 'take-back') return takeBack(context, event, submission, branch);
  if (request.kind !== 'approve') return review(context, event, submission);

  const result = await approve(context, submission, branch, { ...request, seenBody: event.body });
  if (result.kind !== 'published') {
    await showReview(context, submission);
    return refuse(context, event, result);
  }
  const labels = { add: [LABELS.approved], remove: [LABELS.changesRequested] };
  await showReview(context, { ...submission, published: result }, labels);
  return { kind: 'approved', issue: event.number, pull: result.pull.number };
}

async function respondToClosed(
  context: Context,
  event: IssueEvent,
  issue: Issue,
  branch: Branch,
  pull: Pull | undefined,
): Promise<Outcome> {
  const { github } = context;
  const { number, request } = event;
  if (request.kind === 'review' || request.kind === 'take-back')
    return { kind: 'ignored', reason: 'the issue is closed' };
  if (issue.labels.includes(LABELS.approved)) await github.removeLabel(number, LABELS.approved);
  if (request.kind === 'approve') return refuse(context, event, { kind: 'closed' });
  await withdraw(github, number, branch, pull);
  return { kind: 'withdrawn', issue: number };
}

/** Runs can start in any order, so we act on the issue as it is now, not as the event shows it. */
async function respond(context: Context, event: IssueEvent, found: Branch): Promise<Outcome> {
  const { github } = context;
  const issue = await github.getIssue(event.number);
  const pulls = await github.findPulls(found.name);
  const [pull] = pulls;
  const merged = pull?.state === 'merged' ? pull : undefined;
  // A squash leaves the branch's commits outside the default branch, but none of them can be lost.
  const branch: Branch =
    merged && merged.headSha === found.sha
      ? { kind: 'merged', name: found.name, sha: merged.headSha }
      : found;

  const isMerged: Outcome = { kind: 'ignored', reason: 'the submission is merged' };
  if (!issue.isOpen && !merged) return respondToClosed(context, event, issue, branch, pull);
  if (!issue.isOpen && merged && !isRevisedSince(issue, merged)) return isMerged;

  const submission = await readSubmission(context, issue, pulls, branch);
  const hasRest = merged && isRevisedSince(issue, merged) && submission.reviewed.kind !== 'merged';
  if (!issue.isOpen) {
    if (!hasRest) return isMerged;
    if (!(await wasClosedByMerge(github, issue, merged)))
      return respondToClosed(context, event, issue, branch, pull);
    await github.reopenIssue(issue.number);
  }
  if (hasRest) await tellWhatWentIn(context, issue, merged);
  return respondToOpen(context, event, submission, branch);
}

export async function handleIssue(context: Context, event: IssueEvent): Promise<Outcome> {
  const branch = readBranch(context.workspace.root, event.number);
  // An issue stays a submission when its class is edited out, so its labels and review are updated.
  const isSubmission =
    branch.kind !== 'absent' ||
    [event.body, event.bodyBeforeEdit].some((body) => readIssue(body).kind !== 'unrelated');
  if (!isSubmission) return { kind: 'ignored', reason: 'the issue is not a submission' };

  const { github } = context;
  const approval = event.request.kind === 'approve' ? event.request : undefined;
  try {
    if (approval?.commentId) await github.acknowledge(approval.commentId);
    return await respond(context, event, branch);
  } catch (error) {
    if (approval && !approval.commentId) {
      // Removing the label lets a maintainer retry by adding it again. We report the first error
      // only.
      await github.removeLabel(event.number, LABELS.approved).catch(() => undefined);
    }
    return reportFailure(github, event.number, error, event.request.kind, event.eventId);
  }
}

/** For an issue whose out-of-date pull request was merged, which GitHub sends no event for. */
export async function reviewAfterMerge(
  context: Context,
  number: number,
  eventId: string,
): Promise<Outcome> {
  const event: IssueEvent = {
    kind: 'issue',
    number,
    eventId,
    request: { kind: 'review' },
    ...{ body: '', bodyBeforeEdit: '', labels: [] },
  };
  try {
    return await respond(context, event, readBranch(context.workspace.root, number));
  } catch (error) {
    return reportFailure(context.github, number, error, 'review', eventId);
  }
}
