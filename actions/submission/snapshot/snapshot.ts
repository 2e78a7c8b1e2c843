/** @file All that `plan` needs to know of one submission, as data. */
import type { SetDiff } from '../../../core/compare/compare-sets.ts';
import type { Loss } from '../../../core/compare/losses.ts';
import type { Format } from '../../../core/format/format.ts';
import type { ReviewNotes } from '../../../core/profile/profile.ts';
import type { BaseTexts } from '../../../core/proposal/kind.ts';
import type { Proposal } from '../../../core/proposal/proposal.ts';
import type { Review } from '../../../core/proposal/review.ts';
import type { PullRecord } from '../../../core/state/pull-body.ts';
import type { Thread, Trigger } from '../../../core/state/thread.ts';
import type { Generation } from '../../../repository/generator/run-generator.ts';
import type { TreeFile } from '../../../repository/tree-files.ts';
import type { Branch } from '../branch/read-branch.ts';
import type { BranchContent } from '../branch/read-content.ts';
import type { PageUrl } from '../text/report-text.ts';

export type BodyReview =
  | { kind: 'broken'; message: string }
  | { kind: 'merged' }
  | { kind: 'valid' | 'invalid'; proposal: Proposal; review: Review };

/** What a run is for. A busy sweep has so many pull requests that it rebuilds only those that need it. */
export type Occasion = 'issue' | 'sweep' | 'busy sweep';

/** The default branch and the run, which are the same for every submission. */
export interface Setting {
  occasion: Occasion;
  defaultBranch: string;
  head: string;
  format: Format;
  hasGenerator: boolean;
  /** The maintainers' own Markdown for every pull request. */
  note: string | undefined;
  /** Undefined where the repository's profile cannot be read. */
  reviewNotes: ReviewNotes | undefined;
  pageUrl: PageUrl;
  checksStart: boolean;
  today: string;
}

/** A run of the generator. */
export interface Generated extends Generation {
  /** The review's files, which it was given. */
  input: readonly TreeFile[];
  losses: Loss[];
}

export interface RunSnapshot {
  setting: Setting;
  thread: Thread;
  trigger: Trigger | undefined;
  /** Of what the issue proposes and the set does not have yet. Undefined for an issue that is over. */
  reviewed: BodyReview | undefined;
  /** When the trigger's approval was given, the proposal did something else. */
  hasSetChanged: boolean;
  /** If the trigger is an edit, the files that the proposal started from before and after it. */
  revisionBases: BaseTexts;
  branch: Branch;
  /** Undefined unless a pull request is open. */
  content: BranchContent | undefined;
  /** Of the newest pull request, if it is merged and a failed run has left its body behind its commit. */
  trueRecord: PullRecord | undefined;
  /** What that pull request brought in, if it was not all and the issue has not been told so. */
  mergedDiff: SetDiff | undefined;
  /** The default branch has undone it. */
  isReverted: boolean;
  generated: Generated | undefined;
}

export function withRecord(thread: Thread, record: PullRecord | undefined): Thread {
  const [pull, ...older] = thread.pulls;
  return pull && record
    ? { ...thread, pulls: [{ ...pull, body: { ...pull.body, record } }, ...older] }
    : thread;
}
