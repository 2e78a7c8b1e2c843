/** @file An event only wakes the Action. It reads the submission, decides its state, and makes it so. */
import { readIssue } from '../../core/issue/read-issue.ts';
import { decide, type State } from '../../core/state/decide.ts';
import type { ApprovalEntry } from '../../core/state/timeline.ts';
import { LABELS } from '../../core/submission.ts';
import { publish } from './approve.ts';
import { readBranch } from './branch/read-branch.ts';
import type { Context } from './context.ts';
import type { IssueEvent } from './event.ts';
import type { Pull } from './github/client.ts';
import { GitHubError } from './github/github-error.ts';
import type { Outcome } from './outcome.ts';
import { digestOf, isToldOfMerge, tellWhatWentIn } from './partly-merged.ts';
import { postNotice } from './post-notice.ts';
import { LAPSE } from './read-timeline.ts';
import { reportFailure } from './report-failure.ts';
import { showState } from './show-review.ts';
import { readSubmission, snapshotOf, type Submission } from './submission.ts';
import {
  changedText,
  CLOSING_REASONS,
  conflictText,
  refusalText,
  type Task,
} from './text/notices.ts';
import { revisionComment } from './text/revision-comment.ts';
import { closePull, handleRemoval, withdraw } from './withdraw.ts';

async function tellOfMisfit(
  { github }: Context,
  { issue, pulls: [pull], fit, branch }: Submission,
  { hold }: State,
): Promise<void> {
  if (!pull || !fit) return;
  // On the issue, because the contributor or the approver has to act.
  if (hold === 'errors')
    await postNotice(github, issue.number, conflictText(pull, fit.review), branch.approval?.digest);
  if (hold === 'changed')
    await postNotice(
      github,
      issue.number,
      changedText(pull, fit.review),
      LAPSE + (branch.sha ?? ''),
    );
}

function withRefused(submission: Submission, refused: ApprovalEntry): Submission {
  const timeline = submission.timeline.map((entry) =>
    entry === refused ? { ...refused, isRefused: true } : entry,
  );
  return { ...submission, timeline };
}

async function converge(context: Context, event: IssueEvent, found: Submission): Promise<Outcome> {
  const { github, workspace } = context;
  const { number } = event;
  let submission = found;
  const state = (): State => decide(snapshotOf(submission));
  const [last] = found.pulls;

  // A merge that came before we could hold the pull request has closed the issue. Whoever closes it after our notice means it.
  if (
    state().status === 'partly merged' &&
    last?.state === 'merged' &&
    found.issue.isCompleted &&
    !isToldOfMerge(found.comments, last)
  ) {
    await github.reopenIssue(number);
    submission = { ...submission, issue: { ...submission.issue, isOpen: true } };
  }
  let { refusal } = state();
  const { status, publishes } = state();
  if (status === 'merged' && !submission.issue.isOpen)
    return { kind: 'ignored', reason: 'the submission is merged' };
  if (last?.state === 'merged' && submission.issue.isOpen && status !== 'merged')
    await tellWhatWentIn(context, submission.issue, last);

  const result = publishes && (await publish(context, submission, publishes));
  if (typeof result === 'object') submission = result;
  else if (result) refusal = { approval: publishes, reason: result };
  if (refusal) submission = withRefused(submission, refusal.approval);

  const [pull] = submission.pulls;
  let outcome: Outcome =
    pull && typeof result === 'object'
      ? { kind: 'approved', issue: number, pull: pull.number }
      : { kind: 'reviewed', issue: number };
  const { closes } = state();
  if (!submission.issue.isOpen) {
    await withdraw(github, submission);
    outcome = { kind: 'withdrawn', issue: number };
  } else {
    if (closes) {
      await closePull(github, submission.branch, last, CLOSING_REASONS[closes]);
      const pulls = submission.pulls.map((pull): Pull =>
        pull.state === 'open' ? { ...pull, state: 'closed' } : pull,
      );
      submission = { ...submission, pulls, fit: undefined };
      if (last?.state === 'open') outcome = { kind: 'taken-back', issue: number };
    }
    // Before the labels, which tell a later push that all this is done.
    await tellOfMisfit(context, submission, state());
    await showState(context, submission, state());
    const { bodyBeforeEdit, seen, activity } = event;
    const editor = activity?.login === submission.issue.author?.login ? undefined : activity?.login;
    const comment =
      bodyBeforeEdit && seen && revisionComment(workspace, bodyBeforeEdit, seen.body, editor);
    if (comment) await postNotice(github, number, comment, event.eventId);
  }
  if (!refusal) return outcome;
  const { approval, reason } = refusal;
  const about = {
    sender: approval.login,
    digest: digestOf(submission.issue) ?? '',
    branch: submission.branch.name,
  };
  // Someone without the right is told once.
  await postNotice(
    github,
    number,
    refusalText(reason, about),
    reason === 'no-write-access' ? '' : approval.id,
  );
  return { kind: 'refused', issue: number, reason };
}

function taskOf({ comment, activity }: IssueEvent): Task {
  if (comment) return 'approve';
  if (activity?.label === LABELS.approved)
    return activity.event === 'labeled' ? 'approve' : 'take-back';
  return activity?.event === 'closed' ? 'withdraw' : 'review';
}

/** Throws at a rate limit if `isOneOfMany`, so that the caller stops. */
export async function handleIssue(
  context: Context,
  event: IssueEvent,
  isOneOfMany = false,
): Promise<Outcome> {
  const { github, workspace } = context;
  const { number, seen, bodyBeforeEdit = '', comment } = event;
  const branch = readBranch(workspace.root, number);
  // An issue stays a submission when its class is edited out, so its labels and review are updated.
  const isSubmission =
    !seen ||
    branch.kind !== 'absent' ||
    [seen.body, bodyBeforeEdit].some((body) => readIssue(body).kind !== 'unrelated');
  if (!isSubmission) return { kind: 'ignored', reason: 'the issue is not a submission' };

  const task = taskOf(event);
  try {
    if (comment) await github.acknowledge(comment.id);
    return await converge(context, event, await readSubmission(context, event, branch));
  } catch (error) {
    if (error instanceof GitHubError && error.isMoved)
      return handleRemoval(context, { number, how: 'transferred' });
    if (error instanceof GitHubError && error.rateLimit && isOneOfMany) throw error;
    // Removing the label lets a maintainer retry by adding it again. We report the first error only.
    if (task === 'approve' && !comment)
      await github.removeLabel(number, LABELS.approved).catch(() => undefined);
    return reportFailure(github, number, error, task, event.eventId);
  }
}
