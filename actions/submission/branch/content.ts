/** @file What a submission's commit holds: the review's files, and those of the repository's generator. */
import { writeIssue } from '../../../core/issue/write-issue.ts';
import { withoutLeftOut, type Review } from '../../../core/proposal/review.ts';
import { runGenerator, type Generation } from '../../../repository/generator/run-generator.ts';
import {
  changesBetween,
  readTreeFiles,
  toTreeFiles,
  type TreeFile,
} from '../../../repository/tree-files.ts';
import type { Workspace } from '../workspace.ts';
import type { Approval } from './approval.ts';
import type { Fit } from './fit.ts';
import type { OwnBranch } from './read-branch.ts';

export interface Content {
  review: Review;
  files: readonly TreeFile[];
  approval: Approval;
  /** Undefined unless the generator has just run. */
  generation?: Generation;
}

/** Runs the generator, if the default branch's config has one. Call it for an approved review only. */
export async function contentOf(
  workspace: Workspace,
  { proposal, review }: Pick<Fit, 'proposal' | 'review'>,
  given: Approval,
): Promise<Content> {
  const approval: Approval = { ...given, proposal: undefined };
  const files = toTreeFiles(review.write(approval));
  const { generate } = workspace.settings();
  if (!generate) return { review, files, approval };

  const generation = await runGenerator(workspace.root, generate, files, 'commit');
  // A rebuild reads the proposal from these files, and must not take the generator's changes for it.
  const telling = [
    review.after.format.paths.topics,
    ...review.subjects.map(({ file }) => file.path),
  ];
  if (generation.generated.some((path) => telling.includes(path))) {
    const { operations } = withoutLeftOut(proposal, review);
    approval.proposal = writeIssue({ operations, rationale: '' }, review).body;
  }
  return { review, files: generation.files, approval, generation };
}

const PROSE = /\.(md|markdown|rst)$|(^|\/)LICEN[CS]E$/i;

/**
 * The branch's own files, if running the generator again could give no others. Any code or data may
 * be its input. Prose is too at times, but then the generated files have changed along with it.
 */
export function unchangedContent(
  workspace: Workspace,
  review: Review,
  { parent, sha, approval }: OwnBranch,
): Content | undefined {
  const { root } = workspace;
  const { generate } = workspace.settings();
  if (!generate) return undefined;
  const mayMatter =
    changesBetween(root, parent, 'HEAD').some(({ path }) => !PROSE.test(path)) ||
    changesBetween(root, parent, 'HEAD', generate.paths).length > 0;
  return mayMatter
    ? undefined
    : { review, approval, files: readTreeFiles(root, changesBetween(root, parent, sha)) };
}
