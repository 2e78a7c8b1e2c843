/** @file Reads a timeline as a person would: the last decision stands. */
import type { ApprovalEntry, TimelineEntry } from './timeline.ts';

export interface Decisions {
  /** The approval that started this run, if it was rightly given and no later decision has ended it. */
  approval: ApprovalEntry | undefined;
  /** The label was last added by someone with the right, and nothing has ended that. */
  isLabelRightful: boolean;
  /** Some decision has ended whatever was approved before. */
  isEnded: boolean;
  /** That decision also closes the pull request. */
  closes: 'take-back' | 'closed' | undefined;
  /** The request for changes that has been neither answered by a revision nor withdrawn. */
  request: TimelineEntry | undefined;
  /** The approval that started this run, if it was not rightly given. */
  refusal: { approval: ApprovalEntry; reason: Refusal } | undefined;
}

export type Refusal =
  | 'no-write-access'
  | 'closed'
  | 'edited'
  | 'wrong-digest'
  | 'has-errors'
  | 'merged'
  | 'set-changed'
  | 'reviewer-commits';

function refusalOf(
  approval: ApprovalEntry,
  wasClosed: boolean,
  digest: string | undefined,
): Refusal | undefined {
  if (!approval.isWriter) return 'no-write-access';
  if (wasClosed) return 'closed';
  if (approval.isUnedited === false) return 'edited';
  return digest && (approval.pinned ?? digest) !== digest ? 'wrong-digest' : undefined;
}

export function readDecisions(
  timeline: readonly TimelineEntry[],
  digest: string | undefined,
): Decisions {
  const found: Decisions = {
    approval: undefined,
    isLabelRightful: false,
    isEnded: false,
    closes: undefined,
    request: undefined,
    refusal: undefined,
  };
  const end = (): void =>
    void Object.assign(found, { approval: undefined, isLabelRightful: false, isEnded: true });
  let [isClosed, hasLabel] = [false, false];
  for (const entry of timeline) {
    if (entry.kind === 'closed' || entry.kind === 'reopened') isClosed = entry.kind === 'closed';
    if (entry.kind === 'approval') {
      const reason = refusalOf(entry, isClosed, digest);
      if (entry.isPublished) Object.assign(found, { isEnded: false, closes: undefined });
      if (entry.how === 'label') found.isLabelRightful = !reason && !entry.isRefused;
      if (entry.isUnedited === undefined || entry.isRefused) continue;
      if (reason) found.refusal = { approval: entry, reason };
      else found.approval = entry;
    } else if (entry.kind === 'request') {
      hasLabel ||= entry.how === 'label';
      // Adding a label that is on already leaves no event, so then the comment alone tells.
      if (!entry.isWriter || !hasLabel) continue;
      found.request = entry;
      end();
    } else if (entry.kind === 'request-lifted') {
      [found.request, hasLabel] = [undefined, false];
    } else if (entry.kind === 'take-back' || entry.kind === 'closed') {
      found.closes = entry.kind;
      end();
    } else if (entry.kind === 'lapse') end();
  }
  return found;
}

/** Each reviewer's last verdict counts, until the submission is revised. Gives one that asks for changes. */
export function requestOnPull(timeline: readonly TimelineEntry[]): TimelineEntry | undefined {
  const since = timeline.slice(timeline.findLastIndex(({ kind }) => kind === 'revision') + 1);
  const verdicts = since
    .filter((entry) => entry.kind === 'verdict')
    .filter(({ isWriter }) => isWriter);
  return verdicts.findLast(
    (one) => one.asksForChanges && one === verdicts.findLast(({ login }) => login === one.login),
  );
}

/** Whether the author has had the last word since the request. Bystanders have no say. */
export function hasAnswered(
  timeline: readonly TimelineEntry[],
  request: TimelineEntry,
  author: string,
): boolean {
  const said = timeline
    .slice(timeline.indexOf(request) + 1)
    .filter((entry) => 'isWriter' in entry && (entry.isWriter || entry.login === author));
  return request.login !== author && said.at(-1)?.login === author;
}
