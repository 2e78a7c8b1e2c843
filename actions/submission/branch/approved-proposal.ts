import { openFamilies } from '../../../core/format/format.ts';
import type { Proposal, ProposedClass } from '../../../core/review/proposal.ts';
import { folderOfClass } from '../../../core/set/schema-set.ts';
import { topicLabel, topicsOfClass } from '../../../core/set/topics.ts';
import { quote } from '../../../core/text/quote.ts';
import { UnreadableInput } from '../../../core/unreadable-input.ts';
import type { Workspace } from '../workspace.ts';
import type { OwnBranch } from './read-branch.ts';

/** The proposal as it was approved, read from the branch. The issue may have been edited since. */
export function approvedProposal(
  workspace: Workspace,
  branch: OwnBranch,
): Pick<Proposal, 'classes'> {
  // Each commit is read with its own config, since the set's folder may have been renamed since.
  const [before, after] = [branch.parent, branch.sha].map((commit) => workspace.setAt(commit));

  const classes = branch.approval.classNames.map((name): ProposedClass => {
    const file = after?.classes.get(name);
    if (!before || !after || !file) {
      throw new UnreadableInput(
        `The commit on ${quote(branch.name)} names ${quote(name)} but does not hold it. Delete the branch and approve the issue again.`,
      );
    }
    const earlier = topicsOfClass(before.topics?.text, name).map(topicLabel);
    const topic = topicsOfClass(after.topics?.text, name).find(
      (names) => !earlier.includes(topicLabel(names)),
    );
    const previous = before.classes.get(name);
    const isPlaced = openFamilies(after.format).length > 0 && previous?.path !== file.path;
    const family = isPlaced ? folderOfClass(after, file) : undefined;
    return { text: file.text, base: previous?.blobId ?? null, topic, family };
  });
  return { classes };
}
