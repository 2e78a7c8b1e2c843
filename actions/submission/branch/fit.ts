/** @file Whether what a branch holds still does on the default branch what was approved. */
import { createHash } from 'node:crypto';
import type { Change } from '../../../core/changes/change.ts';
import { entryName } from '../../../core/changes/entry-trees.ts';
import { ENTRY_LISTS } from '../../../core/class/place.ts';
import { bumpBetween, largestBump } from '../../../core/class/version.ts';
import { readIssue } from '../../../core/issue/read-issue.ts';
import { contentKey } from '../../../core/json/compare.ts';
import { fromPointer, valueAt } from '../../../core/json/path.ts';
import type { Json } from '../../../core/json/value.ts';
import { classesIn } from '../../../core/proposal/class/operation.ts';
import {
  byKind,
  operationsBetween,
  type Named,
  type Proposal,
} from '../../../core/proposal/proposal.ts';
import { hasErrors, type Review } from '../../../core/proposal/review.ts';
import type { Misfit } from '../../../core/pull-record.ts';
import { modelOf, type SchemaSet } from '../../../core/set/schema-set.ts';
import { UnreadableInput } from '../../../core/unreadable-input.ts';
import { gitText } from '../../../repository/git.ts';
import type { Workspace } from '../workspace.ts';
import type { Branch } from './read-branch.ts';

/** What a change does, without the name of the field it is in, which a neighbour may rename. */
function factOf({ pointer, removed, bump, values, renames }: Change, json: Json | undefined): Json {
  const path = fromPointer(pointer);
  const [key, value] = [path.findLast((step) => !/^\d+$/.test(step)) ?? '', valueAt(json, path)];
  if (renames) return [bump, renames.map((name) => name.split('.').at(-1) ?? '')];
  // A list's new order is told by names, and a neighbour may add to them.
  if (ENTRY_LISTS.has(String(path.at(-1)))) return [bump, key];
  return [
    bump,
    key,
    removed ? ['removed', entryName(value)] : (value ?? null),
    values?.before ?? null,
  ];
}

/** The bump, and a hash of the changes to classes. A term is merged whole or not at all. */
export function changesOf(review: Review): string {
  const classes = classesIn(review);
  const facts = classes.map(({ name, changes, previous, model }) => {
    const before = modelOf(previous);
    const own = changes.map((one) => contentKey(factOf(one, (one.removed ? before : model)?.json)));
    return [name, before && model && bumpBetween(before.version, model.version), own.sort()];
  });
  const hash = createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 32);
  return `${largestBump(classes.map(({ bump }) => bump))} ${hash}`;
}

/** Whether the proposal did something else on that commit. One whose set cannot be read tells nothing. */
export function differsAt(
  workspace: Workspace,
  commit: string | undefined,
  { proposal, review }: Pick<Fit, 'proposal' | 'review'>,
): boolean {
  if (
    !commit ||
    commit === workspace.head().sha ||
    classesIn(review).every(({ action }) => action === 'add')
  )
    return false;
  try {
    const set = workspace.setAt(commit);
    return (
      set !== undefined &&
      changesOf(workspace.review(proposal, undefined, set)) !== changesOf(review)
    );
  } catch (error) {
    if (error instanceof UnreadableInput) return false;
    throw error;
  }
}

export interface Fit {
  proposal: Pick<Proposal, 'operations'>;
  review: Review;
  misfit: Misfit | undefined;
}

const fits = new WeakMap<Workspace, Map<string, Fit | undefined>>();

/** The operations that lead from one set to the other. Undefined if `after` lacks one of the subjects. */
function recover(
  before: SchemaSet,
  after: SchemaSet,
  subjects: readonly Named[],
): Fit['proposal'] | undefined {
  const files = byKind(subjects);
  if (files.some(([kind, own]) => own.some(({ name }) => !kind.filesIn(after).has(name))))
    return undefined;
  // A generator or a reviewer may have changed other classes on the branch.
  const operations = operationsBetween(before, after).filter((operation) =>
    files.some(([kind, own]) => {
      const name = kind.name === operation.kind && kind.nameOf(operation);
      return name && (!kind.filesIn(after).has(name) || own.some((file) => file.name === name));
    }),
  );
  return operations.length > 0 ? { operations } : undefined;
}

function readFit(workspace: Workspace, branch: Branch): Fit | undefined {
  if (!branch.approval) return undefined;
  const parent =
    branch.kind === 'ours'
      ? branch.parent
      : gitText(workspace.root, ['merge-base', 'HEAD', branch.sha]);
  // Each commit is read with its own config, since the set's folder may have been renamed since.
  const before = parent && workspace.setAt(parent);
  if (!before) return undefined;
  const kept = readIssue((branch.kind === 'ours' && branch.approval.proposal) || '');
  const proposal =
    kept.kind === 'proposal'
      ? kept.proposal
      : recover(before, workspace.setAt(branch.sha) ?? before, branch.approval.subjects);
  if (!proposal) return undefined;
  const review = workspace.review(proposal);
  if (hasErrors(review)) return { proposal, review, misfit: 'errors' };
  // A reviewer's commits need no approval.
  if (branch.kind !== 'ours') return { proposal, review, misfit: undefined };
  const approved =
    branch.approval.changes ?? changesOf(workspace.review(proposal, undefined, before));
  return { proposal, review, misfit: changesOf(review) === approved ? undefined : 'changed' };
}

/** It is read from the branch, since the issue may have been edited. Undefined if the branch holds no proposal. */
export function fitOf(workspace: Workspace, branch: Branch): Fit | undefined {
  const known = fits.get(workspace) ?? new Map<string, Fit | undefined>();
  fits.set(workspace, known);
  if (branch.sha && !known.has(branch.sha)) known.set(branch.sha, readFit(workspace, branch));
  return branch.approval && known.get(branch.sha);
}
