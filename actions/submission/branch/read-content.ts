/** @file What a branch holds. It is read from the branch, since the issue may have been edited. */
import type { Loss } from '../../../core/compare/losses.ts';
import { readIssue } from '../../../core/issue/read-issue.ts';
import type { Written } from '../../../core/proposal/kind.ts';
import {
  type Proposal,
  type Named,
  byKind,
  operationsBetween,
  KINDS,
} from '../../../core/proposal/proposal.ts';
import { type Review, leftOutOf, hasErrors } from '../../../core/proposal/review.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import type { StaleReason } from '../../../core/state/pull-body.ts';
import { UnreadableInput } from '../../../core/unreadable-input.ts';
import { lossesIn } from '../../../repository/generator/check-result.ts';
import { gitText } from '../../../repository/git.ts';
import { changesBetween, toTreeFiles } from '../../../repository/tree-files.ts';
import type { Workspace } from '../workspace.ts';
import { changesOf } from './approval.ts';
import type { Branch } from './read-branch.ts';

export interface BranchContent {
  /** As it was approved. */
  proposal: Pick<Proposal, 'operations'>;
  /** Of that proposal, against the default branch as it is now. */
  review: Review;
  staleReason: StaleReason | undefined;
  /** The approved operations that the commit leaves out, since its parent has them. */
  leftOut: Named[];
  /** What the generator has undone in the commit. */
  losses: Loss[];
  written: Written[];
  /** The default branch has changed in a way that could give other generated files. */
  isGenerationStale: boolean;
}

/** The operations that lead from one set to the other. Undefined if `after` lacks one of the subjects. */
function recover(
  before: SchemaSet,
  after: SchemaSet,
  subjects: readonly Named[],
): BranchContent['proposal'] | undefined {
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

/** The files of classes and registries that differ between two sets. */
export function writtenBetween(
  before: SchemaSet | undefined,
  after: SchemaSet | undefined,
): Written[] {
  return KINDS.flatMap((kind) => {
    const [earlier, later] = [before, after].map((set) => set && kind.filesIn(set));
    const names = new Set(later ? [...later.keys(), ...(earlier?.keys() ?? [])] : []);
    return [...names].map((name) => ({
      kind: kind.name,
      name,
      before: earlier?.get(name)?.blobId ?? null,
      after: later?.get(name)?.blobId ?? null,
    }));
  }).filter((written) => written.before !== written.after);
}

const PROSE = /\.(md|markdown|rst)$|(^|\/)LICEN[CS]E$/i;

/** Any code or data may be the generator's input. Prose is too at times, but then the generated files have changed along with it. */
function isGenerationStale(workspace: Workspace, parent: string): boolean {
  const { generate } = workspace.settings();
  return (
    generate !== undefined &&
    (changesBetween(workspace.root, parent, 'HEAD').some(({ path }) => !PROSE.test(path)) ||
      changesBetween(workspace.root, parent, 'HEAD', generate.paths).length > 0)
  );
}

/** What a reviewer changes needs no approval, so only a loss of the Action's own commit counts, for as long as it lasts. */
function lossesOn(
  workspace: Workspace,
  branch: Branch,
  proposal: BranchContent['proposal'],
): Loss[] {
  const own = branch.kind === 'reviewer-commits' ? branch.ownSha : branch.sha;
  const [parent, before] = own ? [workspace.treeAt(`${own}^`), workspace.setAt(`${own}^`)] : [];
  if (!own || !parent || !before || !branch.approval) return [];
  const files = toTreeFiles(workspace.review(proposal, undefined, before).write(branch.approval));
  const lossesAt = (commit: string): Loss[] =>
    lossesIn(parent, files, workspace.treeAt(commit) ?? parent);
  const first = lossesAt(own);
  if (own === branch.sha) return first;
  return lossesAt(branch.sha).filter((loss) =>
    first.some(({ kind, name }) => kind === loss.kind && name === loss.name),
  );
}

/** Undefined for a commit that holds no readable set. */
export function readableSetAt(workspace: Workspace, commit: string): SchemaSet | undefined {
  try {
    return workspace.setAt(commit);
  } catch (error) {
    if (error instanceof UnreadableInput) return undefined;
    throw error;
  }
}

/** Undefined if the branch holds no proposal. */
export function readContent(workspace: Workspace, branch: Branch): BranchContent | undefined {
  if (!branch.approval) return undefined;
  const own = branch.kind === 'ours' ? branch : undefined;
  const parent = own?.parent ?? gitText(workspace.root, ['merge-base', 'HEAD', branch.sha]);
  // Each commit is read with its own config, since the set's folder may have been renamed since.
  const before = parent && workspace.setAt(parent);
  if (!before) return undefined;
  const after = readableSetAt(workspace, branch.sha) ?? before;
  // A commit has its proposal as text exactly where its files may differ from it.
  const text = readIssue(branch.approval.proposal ?? '');
  const approved = text.kind === 'proposal' ? text.proposal : undefined;
  const proposal =
    (own && approved) ?? recover(before, after, branch.approval.subjects) ?? approved;
  if (!proposal) return undefined;

  const review = workspace.review(proposal);
  const atParent = (): Review => workspace.review(proposal, undefined, before);
  // A reviewer's commits need no approval.
  const isChanged = own && changesOf(review) !== (own.approval.changes ?? changesOf(atParent()));
  return {
    proposal,
    review,
    staleReason: hasErrors(review) ? 'errors' : isChanged ? 'changed' : undefined,
    leftOut: own && approved ? leftOutOf(atParent()) : [],
    losses: approved ? lossesOn(workspace, branch, approved) : [],
    written: writtenBetween(before, after),
    isGenerationStale: isGenerationStale(workspace, parent),
  };
}
