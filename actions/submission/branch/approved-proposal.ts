import { byKind, type Proposal } from '../../../core/proposal/proposal.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import { UnreadableInput } from '../../../core/unreadable-input.ts';
import type { Workspace } from '../workspace.ts';
import type { OwnBranch } from './read-branch.ts';

/** The proposal as it was approved, read from the branch. The issue may have been edited since. */
export function approvedProposal(
  workspace: Workspace,
  branch: OwnBranch,
): Pick<Proposal, 'operations'> {
  // Each commit is read with its own config, since the set's folder may have been renamed since.
  const [before, after] = [branch.parent, branch.sha].map((commit) => workspace.setAt(commit));

  const operations = byKind(branch.approval.subjects).flatMap(([kind, subjects]) => {
    const names = subjects.map(({ name }) => name);
    const recovered = before && after && kind.recover(before, after, names);
    if (recovered) return recovered;
    throw new UnreadableInput(
      `The commit on ${quote(branch.name)} names ${quoteAll(names)} but does not hold all of it. Delete the branch and approve the issue again.`,
    );
  });
  return { operations };
}
