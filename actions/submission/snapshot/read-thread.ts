/** @file Reads what GitHub says of submissions: of one in full, or of all from three lists. */
import {
  type Thread,
  type Trigger,
  withRights,
  type Issue,
  type Comment,
  isReviewComment,
} from '../../../core/state/thread.ts';
import { timelineOf } from '../../../core/state/timeline.ts';
import { submissionBranch, LABELS } from '../../../core/submission.ts';
import { isApproval } from '../event.ts';
import type { GitHub } from '../github/client.ts';

async function readLists(github: GitHub, number: number): Promise<Thread> {
  return {
    issue: await github.getIssue(number),
    pulls: await github.findPulls(submissionBranch(number)),
    comments: await github.listComments(number),
    events: undefined,
  };
}

/** Each takes a call, so only those are asked whose word can decide something in this run. */
function decidersIn(thread: Thread, trigger: Trigger | undefined): Set<string> {
  const timeline = timelineOf(thread);
  const lastLabel = timeline.findLast(
    ({ kind, source }) => kind === 'approval' && source === 'event',
  );
  const deciding = timeline.filter(
    (entry) =>
      entry.kind === 'request' ||
      (entry.kind === 'pull review' && entry.asksForChanges) ||
      (entry === lastLabel && thread.pulls.length === 0),
  );
  const isDecision = trigger && (isApproval(trigger) || trigger.action === 'labeled');
  return new Set([...deciding, ...(isDecision ? [trigger] : [])].map(({ login }) => login));
}

/** The thread with its events and people's rights. `listed` spares the calls for what a list has given. */
export async function readThread(
  github: GitHub,
  number: number,
  given: Trigger | undefined,
  listed?: Thread,
): Promise<{ thread: Thread; trigger: Trigger | undefined }> {
  let thread = listed ?? (await readLists(github, number));
  const events = await github.listEvents(number);
  // A merge since the issue was read must not be taken for a closing without one.
  const last = events.findLast(({ action }) => action === 'closed' || action === 'reopened');
  if (last?.action === 'closed' && thread.issue.isOpen) thread = await readLists(github, number);
  thread = { ...thread, events };

  const [pull, ...older] = thread.pulls;
  if (given && isApproval(given) && pull?.state === 'open')
    thread.pulls = [{ ...pull, reviews: await github.listReviews(pull.number) }, ...older];

  const writers = new Set<string>();
  for (const login of decidersIn(thread, given))
    if (await github.canWrite(login)) writers.add(login);
  return {
    thread: withRights(thread, (login) => writers.has(login)),
    trigger: given && { ...given, isWriter: writers.has(given.login) },
  };
}

export interface Listing {
  /** The oldest first, since that is likely to be merged next. */
  threads: Thread[];
  /** The issues that are not open, although their pull request is. */
  closed: number[];
}

/** `issues` are the open ones. */
export async function listThreads(github: GitHub, issues: readonly Issue[]): Promise<Listing> {
  // An issue stays a submission when its class is edited out, so its labels and review are updated.
  const submissions = issues
    .filter(
      ({ content, labels }) => content.kind !== 'unrelated' || labels.includes(LABELS.submission),
    )
    .sort((a, b) => a.number - b.number);
  const [oldest] = submissions;
  const pulls = await github.listPulls(oldest?.number ?? Infinity);
  const since = submissions.map(({ createdAt }) => createdAt).sort()[0];
  const comments = since ? await github.listAllComments(since) : new Map<number, Comment[]>();
  const threads = submissions.map((issue) => ({
    issue,
    pulls: pulls
      .filter(({ body }) => body.issue === issue.number)
      .map((pull) => ({ ...pull, comments: comments.get(pull.number) ?? [] })),
    comments: comments.get(issue.number) ?? [],
    events: undefined,
  }));
  return {
    // A label alone does not make a submission of an issue that the Action has never reviewed.
    threads: threads.filter(
      ({ issue, comments: own }) => issue.content.kind !== 'unrelated' || own.some(isReviewComment),
    ),
    closed: pulls
      .filter(
        ({ state, body }) =>
          state === 'open' && !issues.some(({ number }) => number === body.issue),
      )
      .map(({ body }) => body.issue),
  };
}
