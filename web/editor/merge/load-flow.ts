/** @file Fetches what each occasion for a merge needs. */
import { isReverted, remainderOf, replayMerges } from '../../../core/proposal/merged.ts';
import { type Named, blobsNeeded, namesOf } from '../../../core/proposal/proposal.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { mergedFiles } from '../../../core/state/thread.ts';
import { connect } from '../../github/connect.ts';
import { getSubmission, fetchBlobs } from '../../github/submission-issues.ts';
import { pullsOf } from '../../github/threads.ts';
import { setFor } from '../../site/load-registries.ts';
import type { PageData } from '../../site/page-data.ts';
import { type Draft, pendingJson } from '../draft/draft.ts';
import { draftFromSubmission } from '../draft/from-submission.ts';
import {
  asNewSubmission,
  withSet,
  withSubmission,
  type SubmissionFate,
  withMerged,
} from './flows.ts';
import type { Merge } from './merge.ts';

export type MergeCause =
  /** The set has the name of a new class. */
  | { kind: 'taken'; named: Named }
  /** The draft is added to a submission, or the one that it revises has been edited. */
  | { kind: 'submission'; issue: number }
  /** The draft leaves its submission, which may have been merged. */
  | { kind: 'detach'; issue: number };

export interface Flow {
  set: SchemaSet;
  run: (merge: Merge) => Draft;
  /** What to know before going on. */
  caution?: string;
  /** A submission that the draft could also replace. */
  submitted?: Draft;
}

const UNMERGED: SubmissionFate = { merged: [], isComplete: false };

/** `isLate` if the submission has been merged, and the site was built before that. */
async function loadOutcome(
  data: PageData,
  classes: SchemaSet,
  issue: number,
): Promise<{ set: SchemaSet; outcome: SubmissionFate; isLate?: boolean }> {
  const github = connect(data.site);
  const files = mergedFiles(await pullsOf(github, issue));
  const set = await setFor(
    data,
    classes,
    files.map(({ kind }) => kind),
  );
  if (files.length === 0 || isReverted(set, files))
    return { set, outcome: UNMERGED, isLate: files.length > 0 };

  const { content } = await getSubmission(github, issue);
  const proposal =
    content.kind === 'proposal' ? content.proposal : { operations: [], rationale: '' };
  const texts = await fetchBlobs(github, set, blobsNeeded(proposal.operations, files));
  const isComplete =
    content.kind === 'proposal' && remainderOf(set, proposal, files, texts).operations.length === 0;
  return {
    set,
    outcome: { merged: namesOf(replayMerges(set, files, [], texts).operations), isComplete },
  };
}

/** It may be the draft's own submission that has taken the name. */
async function takenFlow(
  data: PageData,
  classes: SchemaSet,
  draft: Draft,
  named: Named,
): Promise<Flow> {
  const { set, outcome } = draft.revised
    ? await loadOutcome(data, classes, draft.revised.issue)
    : { set: classes, outcome: UNMERGED };
  return { set, run: (merge) => withSet(merge, withMerged(merge, draft, outcome), [named]) };
}

async function detachFlow(
  data: PageData,
  classes: SchemaSet,
  draft: Draft,
  issue: number,
): Promise<Flow> {
  const { set, outcome, isLate } = await loadOutcome(data, classes, issue);
  const caution = `Submission #${issue} has been merged, but this site does not have it. That usually takes a few minutes: reload the page then, so that the new submission has only what you changed since.`;
  return {
    set,
    run: (merge) => asNewSubmission(merge, draft, outcome),
    caution: isLate ? caution : undefined,
  };
}

export async function loadFlow(
  data: PageData,
  classes: SchemaSet,
  draft: Draft,
  occasion: MergeCause,
): Promise<Flow> {
  if (draft.items.some((item) => pendingJson(item) !== undefined))
    throw new Error('The JSON of a class is unfinished, and so cannot be merged. Finish it first.');
  if (occasion.kind === 'taken') return takenFlow(data, classes, draft, occasion.named);
  const { issue } = occasion;
  if (occasion.kind === 'detach') return detachFlow(data, classes, draft, issue);

  const submitted = await draftFromSubmission(data, classes, issue);
  if (!submitted.revised) throw new Error(`Submission #${issue} has been closed.`);
  if (submitted.items.some((item) => pendingJson(item) !== undefined))
    throw new Error(`Submission #${issue} has errors. Revise it in the editor first.`);
  const set = await setFor(
    data,
    classes,
    submitted.items.map(({ kind }) => kind),
  );
  return { set, submitted, run: (merge) => withSubmission(merge, draft, submitted) };
}
