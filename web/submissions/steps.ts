/** @file What is decided on the site. Each step is an ordinary comment, label or closing, so the Action still checks it. */
import { LABELS } from '../../core/submission.ts';
import { closeSubmission, getSubmission } from '../github/submission-issues.ts';
import { pullsOf, listComments } from '../github/threads.ts';
import { isMergedWhole } from './progress.ts';
import type { WriteStep } from './use-writes.ts';

/** Comes first, since the page may have been open for a while. */
export function stillOpen(number: number): WriteStep {
  return {
    async run(github) {
      const [issue, pulls] = await Promise.all([
        getSubmission(github, number),
        pullsOf(github, number),
      ]);
      const comments = pulls[0]?.state === 'merged' ? await listComments(github, number) : [];
      if (isMergedWhole({ issue, pulls, comments, events: undefined }))
        throw new Error(`#${number} has been merged.`);
      if (!issue.isOpen) throw new Error(`#${number} has been closed.`);
    },
  };
}

/** Comes before its comment, because it is what ends an approval. */
export function addRequestLabel(number: number): WriteStep {
  return {
    done: 'The submission is marked as needing changes',
    run: ({ octokit, repo }) =>
      octokit.issues.addLabels({
        ...repo,
        issue_number: number,
        labels: [LABELS.changesRequested],
      }),
  };
}

/** Comes after its reason, because a closed submission no longer offers Decline. */
export function closeIssue(number: number): WriteStep {
  return { done: 'The submission is closed', run: (github) => closeSubmission(github, number) };
}
