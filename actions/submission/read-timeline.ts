/** @file Joins an issue's events and comments, and adds what only the run's own event can tell. */
import { ACTIONS_BOT } from '../../core/github.ts';
import { readApprovalMark, type ApprovalMark } from '../../core/pull-record.ts';
import {
  CHANGES_REQUESTED,
  inOrder,
  readApproveCommand,
  type TimelineEntry,
} from '../../core/state/timeline.ts';
import { LABELS, noticeSubject } from '../../core/submission.ts';
import { hashBody } from './branch/approval.ts';
import type { IssueEvent } from './event.ts';
import type { Comment, GitHub, Issue, IssueActivity, Pull } from './github/client.ts';

/** GitHub's list can be a moment behind the event that it has sent. */
const LAG_MS = 5_000;

/** The subject of the notice that says that an approval has lapsed. */
export const LAPSE = 'changed-';

function entryOfActivity({ event, label, ...rest }: IssueActivity): TimelineEntry[] {
  const happened = { ...rest, id: String(rest.id) };
  if (event === 'closed' || event === 'reopened') return [{ ...happened, kind: event }];
  if (event === 'unlabeled' && label === LABELS.changesRequested)
    return [{ ...happened, kind: 'request-lifted' }];
  // Our own labels only show what people have decided.
  if (rest.login === ACTIONS_BOT.login) return [];
  if (event === 'unlabeled')
    return label === LABELS.approved ? [{ ...happened, kind: 'take-back' }] : [];
  const kind =
    label === LABELS.approved ? 'approval' : label === LABELS.changesRequested && 'request';
  return event === 'labeled' && kind ? [{ ...happened, kind, how: 'label', isWriter: false }] : [];
}

function entryOfComment({ id, at, login, body, isOurs }: Comment): TimelineEntry[] {
  const happened = { id: String(id), at, login };
  if (isOurs) return noticeSubject(body)?.startsWith(LAPSE) ? [{ ...happened, kind: 'lapse' }] : [];
  const command = !login.endsWith('[bot]') && readApproveCommand(body);
  if (command)
    return [{ ...happened, ...command, kind: 'approval', how: 'comment', isWriter: false }];
  return body.startsWith(CHANGES_REQUESTED)
    ? [{ ...happened, kind: 'request', how: 'comment', isWriter: false }]
    : [];
}

/** The listed event that started this run. Of several in one second, an approval of the present body is the last. */
function ownActivity(
  listed: readonly IssueActivity[],
  own: NonNullable<IssueEvent['activity']>,
  isUnedited: boolean,
): IssueActivity | undefined {
  const gap = ({ at }: IssueActivity): number => Math.abs(Date.parse(at) - Date.parse(own.at));
  const alike = listed.filter(
    (one) =>
      one.event === own.event &&
      one.label === own.label &&
      one.login === own.login &&
      gap(one) <= LAG_MS,
  );
  return (isUnedited ? alike.reverse() : alike).sort((a, b) => gap(a) - gap(b))[0];
}

/** A revision answers a request for changes, but not one that was made after it. */
function isAnswered(
  timeline: readonly TimelineEntry[],
  comments: readonly Comment[],
  { seen, bodyBeforeEdit }: IssueEvent,
): boolean {
  const request = timeline.findLast((entry) => entry.kind === 'request' && entry.isWriter);
  if (!request || !bodyBeforeEdit || !seen?.labels.includes(LABELS.changesRequested)) return false;
  if (request.at !== seen.at) return request.at < seen.at;
  return !comments.slice(seen.comments).some(({ id }) => String(id) === request.id);
}

/** Earlier releases left no mark. Their approval added the one label, or removed the other. */
function approvalMarkOf({ body }: Pull, listed: readonly IssueActivity[]): ApprovalMark {
  const last = listed.findLast(({ event, label, login }) =>
    event === 'labeled'
      ? label === LABELS.approved
      : label === LABELS.changesRequested && login === ACTIONS_BOT.login,
  );
  return readApprovalMark(body) ?? { id: String(last?.id ?? 0), at: last?.at ?? '' };
}

export async function readTimeline(
  github: GitHub,
  { issue, comments, pull }: { issue: Issue; comments: readonly Comment[]; pull: Pull | undefined },
  event: IssueEvent,
): Promise<TimelineEntry[]> {
  const listed = await github.listActivity(issue.number);
  const isUnedited = hashBody(event.seen?.body ?? '') === hashBody(issue.body);
  let own = event.activity && ownActivity(listed, event.activity, isUnedited);
  // Not the label that has only now been added.
  const mark =
    pull &&
    approvalMarkOf(
      pull,
      listed.filter((one) => one !== own),
    );
  const { event: action, label } = event.activity ?? {};
  // Unless the label has changed again since, which the list would not have either.
  if (!own && event.activity && label && issue.labels.includes(label) === (action === 'labeled'))
    listed.push((own = { ...event.activity, id: Date.parse(event.activity.at) * 1_000 }));
  const ownId = String(event.comment?.id ?? own?.id);

  // A comment counts as it was written, though it may have been edited since.
  const said = comments.map((one) =>
    one.id === event.comment?.id ? { ...one, body: event.comment.body } : one,
  );
  const entries = inOrder([...listed.flatMap(entryOfActivity), ...said.flatMap(entryOfComment)]);
  // Any other approval is either published or waits for its own run.
  const lastLabel = entries.findLast((one) => one.kind === 'approval' && one.how === 'label');
  const relevant = entries.filter(
    (one) => one.kind !== 'approval' || one.id === ownId || (!pull && one === lastLabel),
  );
  const writers = new Map<string, boolean>();
  for (const entry of relevant) {
    if (entry.kind !== 'approval' && entry.kind !== 'request') continue;
    entry.isWriter = writers.get(entry.login) ?? (await github.canWrite(entry.login));
    writers.set(entry.login, entry.isWriter);
    if (entry.kind === 'approval' && entry.id === ownId) entry.isUnedited = isUnedited;
  }
  const published: TimelineEntry[] = mark
    ? [{ ...mark, kind: 'approval', login: '', how: 'comment', isWriter: true, isPublished: true }]
    : [];
  const timeline = inOrder([...relevant, ...published]);
  const isLifted =
    isAnswered(timeline, comments, event) || !issue.labels.includes(LABELS.changesRequested);
  return isLifted ? [...timeline, { kind: 'request-lifted', id: '', at: '', login: '' }] : timeline;
}
