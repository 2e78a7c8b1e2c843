/** @file Which class files a review or a commit writes, and what a merge brought in. */
import type { BaseTexts } from '../../../core/review/proposal.ts';
import { blobsNeeded, type WrittenClass } from '../../../core/review/remainder.ts';
import type { Review } from '../../../core/review/review.ts';
import { blobIdOf } from '../../../repository/file-trees.ts';
import { readBlobTexts } from '../../../repository/read-set.ts';
import type { Context } from '../context.ts';
import type { Pull } from '../github/client.ts';
import type { Workspace } from '../workspace.ts';

export function writtenByReview({ classes }: Review): WrittenClass[] {
  return classes.map(({ file, previous }) => ({
    name: file.name,
    before: previous?.blobId ?? null,
    after: blobIdOf(Buffer.from(file.text)),
  }));
}

export function writtenByCommit(workspace: Workspace, commit: string): WrittenClass[] {
  const [before, after] = [workspace.setAt(`${commit}^`), workspace.setAt(commit)];
  return [...(after?.classes.values() ?? [])]
    .map(({ name, blobId }) => ({
      name,
      before: before?.classes.get(name)?.blobId ?? null,
      after: blobId,
    }))
    .filter((written) => written.before !== written.after);
}

/** The classes that these merged pull requests wrote, the oldest first, with the files' texts. */
export async function readMerged(
  { github, workspace }: Context,
  pulls: readonly Pull[],
): Promise<{ classes: WrittenClass[]; texts: BaseTexts }> {
  const classes = pulls.toReversed().flatMap(({ record, mergeSha }) => {
    if (record && record.classes.length > 0) return record.classes;
    return mergeSha ? writtenByCommit(workspace, mergeSha) : [];
  });
  const ids = blobsNeeded({ classes: [] }, classes);
  const texts = readBlobTexts(workspace.root, ids);
  // After a squash with a reviewer's changes, only the pull request still has the approved file.
  for (const id of ids.filter((one) => !texts.has(one))) {
    const text = await github.getBlob(id);
    if (text !== undefined) texts.set(id, text);
  }
  return { classes, texts };
}
