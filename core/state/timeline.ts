/** @file What people did to a submission, in order, and in the terms that decide its state. */
import { ACTIONS_BOT } from '../github.ts';
import {
  AMENDED,
  APPROVAL_FAILED,
  CHANGES_REQUESTED,
  EXPIRED_SUBJECT,
  LABELS,
  NOT_APPROVED,
  noticeSubject,
  REVISED,
} from '../submission.ts';
import type { ApprovalMark, Position } from './pull-body.ts';
import {
  savedBody,
  type Activity,
  type Comment,
  type IssueEvent,
  type Pull,
  type Thread,
  type Trigger,
} from './thread.ts';
import { ownEvent, positionOf } from './trigger.ts';

interface Happened extends Activity {
  /** GitHub counts the ids of events and of comments apart. */
  source: keyof Position;
}

export interface ApprovalEntry extends Happened {
  kind: 'approval';
  /** Whatever followed `/approve`. */
  pinned?: string;
  /**
   * Whether the body is still the one that was approved. GitHub keeps no earlier bodies that we can
   * read, so only the run that the approval started knows, and only that run acts on it.
   */
  isUnedited?: boolean;
}

export type TimelineEntry =
  | ApprovalEntry
  | (Happened &
      (
        | { kind: 'request' | 'request-lifted' | 'revocation' | 'closed' | 'reopened' | 'comment' }
        /** The pull request was made from an approval here. No other approval undoes a decision against it. */
        | { kind: 'published' | 'pull-closed' }
        /** The default branch has changed what the approved proposal does. */
        | { kind: 'expiry' }
        | { kind: 'revision'; isByAuthor: boolean }
        /** The Action's notice about the approval with this id, or else about the last one. */
        | { kind: 'answer'; to: string | undefined; hasFailed: boolean }
        /** A dismissed review asks for nothing. */
        | { kind: 'pull review'; asksForChanges: boolean }
      ));

/** Undefined for any other comment. Any text after the command is the digest, so that a mistyped one is refused. */
export function readApproveCommand(body: string): { pinned: string | undefined } | undefined {
  const [firstLine = ''] = body.split(/[\r\n]/, 1);
  const [command, ...rest] = firstLine.trimEnd().split(/[ \t]+/);
  if (command !== '/approve') return undefined;
  return { pinned: rest.length > 0 ? rest.join(' ').replaceAll('`', '').toLowerCase() : undefined };
}

function happened({ id, at, login, isWriter }: Activity, source: Happened['source']): Happened {
  return { id, at, login, isWriter, source };
}

function entryOfEvent(event: IssueEvent): TimelineEntry[] {
  const { action, label, login } = event;
  const entry = happened(event, 'event');
  if (action === 'closed' || action === 'reopened') return [{ ...entry, kind: action }];
  if (action === 'unlabeled' && label === LABELS.changesRequested)
    return [{ ...entry, kind: 'request-lifted' }];
  // The Action's own labels only show what people have decided.
  if (login === ACTIONS_BOT.login) return [];
  if (label === LABELS.approved)
    return [{ ...entry, kind: action === 'labeled' ? 'approval' : 'revocation' }];
  return label === LABELS.changesRequested ? [{ ...entry, kind: 'request' }] : [];
}

function entryOfNotice(comment: Comment): TimelineEntry[] {
  const { body } = comment;
  const [entry, subject] = [happened(comment, 'comment'), noticeSubject(body)];
  if (subject === undefined) return [];
  if (subject.startsWith(EXPIRED_SUBJECT)) return [{ ...entry, kind: 'expiry' }];
  if (body.startsWith(REVISED))
    return [{ ...entry, kind: 'revision', isByAuthor: !body.startsWith(AMENDED) }];
  const hasFailed = body.startsWith(APPROVAL_FAILED);
  // Neither a failure on a label nor a refusal for lack of rights has the approval's id.
  const isAboutLast = (hasFailed || body.startsWith(NOT_APPROVED)) && !/^\d+$/.test(subject);
  return [{ ...entry, kind: 'answer', to: isAboutLast ? undefined : subject, hasFailed }];
}

function entryOfComment(comment: Comment): TimelineEntry[] {
  if (comment.isOurs) return entryOfNotice(comment);
  const entry = happened(comment, 'comment');
  const command = !comment.login.endsWith('[bot]') && readApproveCommand(comment.body);
  if (command) return [{ ...entry, ...command, kind: 'approval' }];
  return [{ ...entry, kind: comment.body.startsWith(CHANGES_REQUESTED) ? 'request' : 'comment' }];
}

/** A command on a pull request decides nothing, and only the newest one's reviews can stand in its way. */
function entriesOfPull(
  { comments = [], reviews = [], state, closedAt }: Pull,
  index: number,
): TimelineEntry[] {
  const said = [...comments, ...reviews]
    .filter(({ isOurs, at }) => !isOurs && at)
    .map(({ decision, ...comment }): TimelineEntry => {
      const entry = happened(comment, 'comment');
      return decision && index === 0
        ? { ...entry, kind: 'pull review', asksForChanges: decision === 'requested changes' }
        : { ...entry, kind: 'comment' };
    });
  return index === 0 && state === 'closed' && closedAt
    ? [...said, marking('pull-closed', closedAt)]
    : said;
}

/** An entry that has no event or comment of its own. */
function marking(kind: 'published' | 'pull-closed' | 'request-lifted', at: string): TimelineEntry {
  return { kind, id: 0, at, login: '', isWriter: false, source: 'event' };
}

/** The first releases left no mark. Their approval added the one label, or removed the other. */
function markOf(
  { body }: Pull,
  events: readonly IssueEvent[],
): Omit<ApprovalMark, 'id'> & { after: Position } {
  const last = events.findLast(({ action, label, login }) =>
    action === 'labeled'
      ? label === LABELS.approved
      : label === LABELS.changesRequested && login === ACTIONS_BOT.login,
  );
  const { id, at, after } = body.mark ?? { id: last?.id ?? 0, at: last?.at ?? '' };
  return { at, after: after ?? { event: Number(id), comment: Number(id) } };
}

/** Puts an entry where its time says. GitHub's times are in seconds, and within one `after` decides. */
function place(
  entries: readonly TimelineEntry[],
  entry: TimelineEntry,
  after: Position,
): TimelineEntry[] {
  const others = entries.filter((other) => other !== entry);
  const isEarlier = ({ at, id, source }: TimelineEntry): boolean =>
    at === entry.at ? id <= after[source] : at < entry.at;
  return [...others.filter(isEarlier), entry, ...others.filter((other) => !isEarlier(other))];
}

/** The author's revision answers a request for changes, but not one that was made after it. */
function answersRequest(
  timeline: readonly TimelineEntry[],
  thread: Thread,
  trigger: Trigger,
): boolean {
  const request = timeline.findLast(({ kind, isWriter }) => kind === 'request' && isWriter);
  const { labels, updatedAt, author } = trigger.issue;
  const isRevision = trigger.bodyBeforeEdit !== undefined && trigger.login === author;
  if (!request || !isRevision || !labels.includes(LABELS.changesRequested)) return false;
  if (request.at !== updatedAt) return request.at < updatedAt;
  return request.source === 'event' || request.id <= positionOf(trigger, thread).comment;
}

/** The oldest first. `trigger` adds what only the run's own event can tell. */
export function timelineOf(thread: Thread, trigger?: Trigger): TimelineEntry[] {
  const { issue, pulls, comments, events = [] } = thread;
  const own = trigger && ownEvent(trigger, thread);
  const otherEvents = events.filter((event) => event !== own);
  // A comment counts as it was written, though it may have been edited since.
  const asWritten = comments.map((comment) =>
    comment.id === trigger?.comment?.id ? { ...comment, body: trigger.comment.body } : comment,
  );
  let timeline = [
    ...(own && !events.includes(own) ? [...events, own] : events).flatMap(entryOfEvent),
    ...asWritten.flatMap(entryOfComment),
    ...pulls.flatMap(entriesOfPull),
  ].sort((a, b) => a.at.localeCompare(b.at));

  const [ownId, ownSource] = own ? [own.id, 'event'] : [trigger?.comment?.id, 'comment'];
  const ownEntry = timeline.find(({ id, source }) => id === ownId && source === ownSource);
  if (trigger && ownEntry?.kind === 'approval') {
    ownEntry.isUnedited = savedBody(trigger.issue.body) === savedBody(issue.body);
    timeline = place(timeline, ownEntry, {
      ...positionOf(trigger, thread),
      [ownEntry.source]: ownEntry.id,
    });
  }
  if (pulls[0]) {
    const { at, after } = markOf(pulls[0], otherEvents);
    timeline = place(timeline, marking('published', at), after);
  }
  const isLifted =
    !issue.labels.includes(LABELS.changesRequested) ||
    (trigger !== undefined && answersRequest(timeline, thread, trigger));
  return isLifted ? [...timeline, marking('request-lifted', '')] : timeline;
}
