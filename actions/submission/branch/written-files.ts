/** @file Which files a review or a commit writes, and what a merge brought in. */
import type { BaseTexts, Written } from '../../../core/proposal/kind.ts';
import { blobsNeeded, KINDS } from '../../../core/proposal/proposal.ts';
import type { Review } from '../../../core/proposal/review.ts';
import { blobIdOf } from '../../../repository/file-trees.ts';
import { readBlobTexts } from '../../../repository/read-set.ts';
import type { TreeFile } from '../../../repository/tree-files.ts';
import type { Context } from '../context.ts';
import type { Pull } from '../github/client.ts';
import type { Workspace } from '../workspace.ts';

export function writtenByReview({ subjects }: Review, files: readonly TreeFile[]): Written[] {
  return subjects.map(({ file, ...subject }) => {
    const bytes = files.find(({ path }) => path === file.path)?.bytes ?? Buffer.from(file.text);
    return { ...subject, after: blobIdOf(bytes) };
  });
}

export function writtenByCommit(workspace: Workspace, commit: string): Written[] {
  const [before, after] = [workspace.setAt(`${commit}^`), workspace.setAt(commit)];
  return KINDS.flatMap((kind) => {
    const earlier = before && kind.filesIn(before);
    return [...(after ? kind.filesIn(after) : [])].map(([name, { blobId }]) => ({
      kind: kind.name,
      name,
      before: earlier?.get(name)?.blobId ?? null,
      after: blobId,
    }));
  }).filter((written) => written.before !== written.after);
}

export async function writtenByMerge(
  { github, workspace }: Context,
  pull: Pull,
): Promise<Written[]> {
  const commit = await github.getMergeCommit(pull.number);
  return commit ? writtenByCommit(workspace, commit) : [];
}

/** What these merged pull requests wrote, the oldest first, with the files' texts. */
export async function readMerged(
  context: Context,
  pulls: readonly Pull[],
): Promise<{ written: Written[]; texts: BaseTexts }> {
  const { github, workspace } = context;
  const written: Written[] = [];
  for (const pull of pulls.toReversed())
    written.push(
      ...(pull.record?.written.length ? pull.record.written : await writtenByMerge(context, pull)),
    );
  const ids = blobsNeeded([], written);
  const texts = readBlobTexts(workspace.root, ids);
  // After a squash with a reviewer's changes, only the pull request still has the approved file.
  for (const id of ids.filter((one) => !texts.has(one))) {
    const text = await github.getBlob(id);
    if (text !== undefined) texts.set(id, text);
  }
  return { written, texts };
}
