/** @file Finds the event that started a run among the issue's events and comments. */
import type { Position } from './pull-body.ts';
import { savedBody, type IssueEvent, type Thread, type Trigger } from './thread.ts';

/** GitHub's list can be a moment behind the event that it has sent. */
const LAG_MS = 5_000;

/** The trigger as the issue's events list it, or should. Undefined unless it changed a label. */
export function ownEvent(trigger: Trigger, { issue, events = [] }: Thread): IssueEvent | undefined {
  const { action, label, login, isWriter } = trigger;
  if (label === undefined) return undefined;
  const at = trigger.issue.updatedAt;
  const gap = (event: IssueEvent): number => Math.abs(Date.parse(event.at) - Date.parse(at));
  const alike = events.filter(
    (event) =>
      event.action === action &&
      event.label === label &&
      event.login === login &&
      gap(event) <= LAG_MS,
  );
  // Of several in one second, an approval of the present body is the last.
  if (savedBody(trigger.issue.body) === savedBody(issue.body)) alike.reverse();
  const [listed] = alike.sort((a, b) => gap(a) - gap(b));
  // If the label has changed again since, the list lacks that too, and neither event is needed.
  const isUnchanged = issue.labels.includes(label) === (action === 'labeled');
  const unlisted = { id: Date.parse(at) * 1_000, at, login, isWriter, action, label };
  return listed ?? (isUnchanged ? unlisted : undefined);
}

/** Whether the payload's issue is as these events, the oldest first, would leave it. */
function agreesWith({ issue }: Trigger, events: readonly IssueEvent[]): boolean {
  const lastOf = new Map(events.map((event) => [event.label, event]));
  return [...lastOf.values()].every(({ action, label }) =>
    label === undefined
      ? issue.isOpen === (action === 'reopened')
      : issue.labels.includes(label) === (action === 'labeled'),
  );
}

/**
 * The last event and the last comment before the trigger. Ids cannot order the two within one
 * second, but the payload counts the comments so far, and shows what the events so far had done.
 */
export function positionOf(trigger: Trigger, { comments, events = [] }: Thread): Position {
  const changes = events.filter(
    ({ at, action, label }) =>
      at <= trigger.issue.updatedAt &&
      (label !== undefined || ['closed', 'reopened'].includes(action)),
  );
  const last = changes.findLast((_, index) => agreesWith(trigger, changes.slice(0, index + 1)));
  return { event: last?.id ?? 0, comment: comments.slice(0, trigger.commentCount).at(-1)?.id ?? 0 };
}

/** The position after all that the thread has. */
export function endOf({ comments, events = [] }: Thread): Position {
  const highest = (list: readonly { id: number }[]): number =>
    Math.max(0, ...list.map(({ id }) => id));
  return { event: highest(events), comment: highest(comments) };
}
