/**
 * @file What a submission's branch should hold: one commit on top of the default branch, with the
 * approved change. An approval and a rebuild are one path, and differ only in where that change comes from.
 *
 * - An approval takes it from the issue.
 * - Anything else takes it from the branch, since the issue may have been edited.
 * - A branch with a reviewer's commits is never written, and neither is one whose change is stale.
 * - A branch that would merge to the same files is left, unless rebuilding it is cheap or was asked for.
 * - With a generator, the files are not known until it has run. The plan then asks for that run.
 */
import type { Loss } from '../../../core/compare/losses.ts';
import { writeIssue } from '../../../core/issue/write-issue.ts';
import { proposalTitle } from '../../../core/proposal/describe.ts';
import type { Written } from '../../../core/proposal/kind.ts';
import type { Proposal } from '../../../core/proposal/proposal.ts';
import { refactoringsIn } from '../../../core/proposal/refactoring/operation.ts';
import {
  type Review,
  withoutLeftOut,
  countKept,
  leftOutOf,
} from '../../../core/proposal/review.ts';
import { mintingOf, termsIn } from '../../../core/proposal/term/operation.ts';
import type { State } from '../../../core/state/decide.ts';
import type { StaleReason } from '../../../core/state/pull-body.ts';
import type { Issue } from '../../../core/state/thread.ts';
import { blobIdOf } from '../../../repository/file-trees.ts';
import { type TreeFile, type TreeChange, toTreeFiles } from '../../../repository/tree-files.ts';
import { type Approval, hashBody, changesOf } from '../branch/approval.ts';
import type { Branch } from '../branch/read-branch.ts';
import type { CommitFile } from '../github/client.ts';
import type { Generated, RunSnapshot } from '../snapshot/snapshot.ts';

/** The approved change, reviewed against the default branch as it is now. */
interface Source {
  proposal: Pick<Proposal, 'operations'>;
  review: Review;
  approval: Approval;
  coAuthor: string | undefined;
}

export interface PlannedCommit {
  title: string;
  approval: Approval;
  coAuthor: string | undefined;
  files: CommitFile[];
}

export interface BranchPlan extends Source {
  /** Undefined leaves the branch as it is. */
  commit: PlannedCommit | undefined;
  /** The files to run the generator on, before the commit can be planned. */
  toGenerate: TreeFile[] | undefined;
  /** The run of the generator that the files come from, if it is a new one. */
  generated: Generated | undefined;
  staleReason: StaleReason | undefined;
  losses: Loss[];
  written: Written[];
}

/** GitHub's noreply address credits the account without revealing its e-mail. */
function creditFor({ author, authorId }: Issue): string | undefined {
  return authorId === undefined
    ? undefined
    : `${author} <${authorId}+${author}@users.noreply.github.com>`;
}

function fromIssue(
  { thread: { issue }, reviewed, branch, setting }: RunSnapshot,
  approver: string,
): Source | undefined {
  if (reviewed?.kind !== 'valid' || issue.digest === undefined) return undefined;
  const { proposal, review } = reviewed;
  const bodyHash = hashBody(issue.body);
  // Approving the same text again, as a repeated run does, keeps the first day.
  const isRepeat = branch.approval?.bodyHash === bodyHash && branch.approval.approver === approver;
  const day = (isRepeat && branch.approval?.day) || setting.today;
  return {
    // The review has not shown what it leaves out, so that is not approved.
    proposal: withoutLeftOut(proposal, review),
    review,
    approval: {
      approver,
      day,
      digest: issue.digest,
      bodyHash,
      changes: changesOf(review),
      subjects: review.subjects,
    },
    coAuthor: creditFor(issue),
  };
}

function fromBranch({ branch, content }: RunSnapshot): Source | undefined {
  if (branch.kind !== 'ours' || !content) return undefined;
  const { proposal, review } = content;
  const approval = { ...branch.approval, changes: changesOf(review), subjects: review.subjects };
  return { proposal, review, approval, coAuthor: branch.coAuthor };
}

/** The commit is also stale when the issue has a term to add that the approval has left out. */
export function staleReasonOf({
  thread,
  reviewed,
  branch,
  content,
}: RunSnapshot): StaleReason | undefined {
  const hasMore =
    branch.kind === 'ours' &&
    branch.approval.bodyHash === hashBody(thread.issue.body) &&
    content !== undefined &&
    reviewed?.kind === 'valid' &&
    countKept(reviewed.review) > countKept(content.review);
  return content?.staleReason ?? (hasMore ? 'changed' : undefined);
}

/** A blob that the branch has already is not sent again. */
function commitFiles(files: readonly TreeFile[], branch: Branch): CommitFile[] {
  const known = new Set(branch.kind === 'ours' ? branch.files.map(({ id }) => id) : []);
  return files.map(({ path, bytes, isExecutable }) => {
    const id = bytes && blobIdOf(bytes);
    const mode = isExecutable ? '100755' : '100644';
    return { path, mode, id, bytes: known.has(id) ? undefined : (bytes ?? undefined) };
  });
}

function areSameFiles(a: readonly TreeChange[] | undefined, b: readonly TreeChange[]): boolean {
  const keyOf = (files: readonly TreeChange[]): string =>
    files
      .map(({ path, id }) => `${path} ${id}`)
      .sort()
      .join();
  return a !== undefined && keyOf(a) === keyOf(b);
}

function writtenIn({ subjects }: Review, files: readonly CommitFile[]): Written[] {
  return subjects.flatMap(({ file, ...subject }) => {
    if (!file) return { ...subject, after: null };
    const after = files.find(({ path }) => path === file.path)?.id ?? subject.before;
    return after === null ? [] : { ...subject, after };
  });
}

/** A rebuild reads the proposal from the commit's files, unless the commit has it as text. */
function proposalText(
  { proposal, review, approval }: Source,
  generated: Generated | undefined,
): string | undefined {
  const telling = [
    review.after.format.paths.topics,
    ...review.subjects.map(({ file }) => file?.path),
  ];
  const isNeeded =
    proposal.operations.length > countKept(review) ||
    refactoringsIn(review).length > 0 ||
    termsIn(proposal).some((term) => Object.keys(mintingOf(term)).length > 0) ||
    generated?.generated.some((path) => telling.includes(path));
  const { operations } = proposal;
  return (
    approval.proposal ??
    (isNeeded ? writeIssue({ operations, rationale: '' }, review).body : undefined)
  );
}

/** Whether the branch's own commit serves as well as this one. */
function serves(
  { branch, content, setting }: RunSnapshot,
  commit: PlannedCommit,
  review: Review,
  isApproval: boolean,
): boolean {
  if (branch.kind !== 'ours' || !areSameFiles(branch.merged, commit.files)) return false;
  const { bodyHash, approver } = commit.approval;
  if (branch.approval.bodyHash !== bodyHash || branch.approval.approver !== approver) return false;
  if (branch.parent === setting.head) return true;
  const leavesOutSame = leftOutOf(review).length === content?.leftOut.length;
  return !isApproval && setting.occasion !== 'sweep' && leavesOutSame;
}

/** Undefined where the Action has no commit of its own to keep or to make. `state` is that before any write. */
export function planBranch(
  snapshot: RunSnapshot,
  { publishes, hold, closes }: State,
): BranchPlan | undefined {
  const { thread, branch, content, setting } = snapshot;
  if (branch.kind === 'reviewer-commits' || (closes && !publishes)) return undefined;
  const source = publishes ? fromIssue(snapshot, publishes.login) : fromBranch(snapshot);
  if (!source) return undefined;
  const { review, approval, coAuthor } = source;

  const record = thread.pulls[0]?.body.record;
  const recorded = record?.digest === approval.digest ? record.written : [];
  const kept: BranchPlan = {
    ...source,
    commit: undefined,
    toGenerate: undefined,
    generated: undefined,
    staleReason: publishes ? undefined : staleReasonOf(snapshot),
    losses: content?.losses ?? [],
    written: recorded.length > 0 ? recorded : (content?.written ?? []),
  };
  if (!publishes && (kept.staleReason || thread.pulls[0]?.base !== setting.defaultBranch))
    return kept;

  const own = toTreeFiles(review.write(approval));
  const reusable =
    setting.hasGenerator && !publishes && !content?.isGenerationStale && branch.kind === 'ours';
  const ran = snapshot.generated;
  const generated =
    ran && areSameFiles(commitFiles(ran.input, branch), commitFiles(own, branch)) ? ran : undefined;
  if (setting.hasGenerator && !reusable && !generated) {
    // Other holds end with an approval, which runs the generator anyway.
    const isWorthRunning =
      setting.occasion !== 'issue' && (hold === undefined || hold === 'altered');
    return publishes || isWorthRunning ? { ...kept, toGenerate: own } : kept;
  }

  const files = reusable ? branch.files : commitFiles(generated?.files ?? own, branch);
  const commit: PlannedCommit = {
    title: proposalTitle(review),
    approval: { ...approval, proposal: proposalText(source, generated) },
    coAuthor,
    files,
  };
  return {
    ...kept,
    commit: serves(snapshot, commit, review, publishes !== undefined) ? undefined : commit,
    generated,
    losses: reusable ? kept.losses : (generated?.losses ?? []),
    written: writtenIn(review, files),
  };
}
