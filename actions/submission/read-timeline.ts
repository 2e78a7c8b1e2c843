/** @file Joins an issue's events and comments, and adds what only the run's own event can tell. */
import { ACTIONS_BOT } from '../../core/github.ts';
import {
  CHANGES_REQUESTED,
  inOrder,
  readApproveCommand,
  type TimelineEntry,
} from '../../core/state/timeline.ts';
import { LABELS, noticeSubject } from '../../core/submission.ts';
import { hashBody } from './branch/approval.ts';
import type { IssueEvent } from './event.ts';
import type { Comment, GitHub, Issue, IssueActivity } from './github/client.ts';
import { NOT_APPROVED } from './text/notices.ts';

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

export async function readTimeline(
  github: GitHub,
  issue: Issue,
  comments: readonly Comment[],
  event: IssueEvent,
): Promise<TimelineEntry[]> {
  const listed = await github.listActivity(issue.number);
  const isUnedited = hashBody(event.seen?.body ?? '') === hashBody(issue.body);
  let own = event.activity && ownActivity(listed, event.activity, isUnedited);
  const { event: action, label } = event.activity ?? {};
  // Unless the label has changed again since, which the list would not have either.
  if (!own && event.activity && label && issue.labels.includes(label) === (action === 'labeled'))
    listed.push((own = { ...event.activity, id: Date.parse(event.activity.at) * 1_000 }));
  const ownId = String(event.comment?.id ?? own?.id);

  // A comment counts as it was written, though it may have been edited since.
  const said = comments.map((one) =>
    one.id === event.comment?.id ? { ...one, body: event.comment.body } : one,
  );
  const timeline = inOrder([...listed.flatMap(entryOfActivity), ...said.flatMap(entryOfComment)]);
  const refused = new Set(
    comments.flatMap(
      ({ isOurs, body }) => (isOurs && body.startsWith(NOT_APPROVED) && noticeSubject(body)) || [],
    ),
  );
  const writers = new Map<string, boolean>();
  for (const entry of timeline) {
    if (entry.kind !== 'approval' && entry.kind !== 'request') continue;
    entry.isWriter = writers.get(entry.login) ?? (await github.canWrite(entry.login));
    writers.set(entry.login, entry.isWriter);
    // A repeated run tries its approval again.
    if (entry.kind === 'approval')
      Object.assign(
        entry,
        entry.id === ownId ? { isUnedited } : { isRefused: refused.has(entry.id) },
      );
  }
  const isLifted =
    isAnswered(timeline, comments, event) || !issue.labels.includes(LABELS.changesRequested);
  return isLifted ? [...timeline, { kind: 'request-lifted', id: '', at: '', login: '' }] : timeline;
}
