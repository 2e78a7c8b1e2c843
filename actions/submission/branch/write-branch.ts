import { proposalTitle } from '../../../core/proposal/describe.ts';
import type { Context } from '../context.ts';
import type { Issue } from '../github/client.ts';
import { commitMessage } from './approval.ts';
import type { Content } from './content.ts';
import { holdsExactly } from './merges-cleanly.ts';
import type { Branch, OwnBranch } from './read-branch.ts';

/** Uses GitHub's noreply address, which credits the account without revealing its e-mail. */
export function creditFor(author: Issue['author']): string | undefined {
  return author && `${author.login} <${author.id}+${author.login}@users.noreply.github.com>`;
}

type Credited = Content & { coAuthor: string | undefined };

async function commitOf(
  { github, workspace }: Context,
  branch: Branch,
  { review, files, approval, coAuthor }: Credited,
): Promise<string> {
  const head = workspace.head();
  const isCurrent = branch.kind === 'ours' && branch.parent === head.sha;
  const isSame = (key: 'bodyHash' | 'approver'): boolean =>
    branch.approval?.[key] === approval[key];
  if (
    isCurrent &&
    isSame('bodyHash') &&
    isSame('approver') &&
    holdsExactly(workspace.root, branch.sha, files)
  )
    return branch.sha;

  const tree = await github.createTree(head.tree, files);
  const message = commitMessage(proposalTitle(review), approval, tree, coAuthor);
  return github.createCommit({ message, tree, parent: head.sha });
}

/** Makes the branch one commit on top of the checkout, unless that would lose someone's work. */
export async function writeBranch(
  context: Context,
  branch: Exclude<Branch, { kind: 'reviewer-commits' }>,
  content: Credited,
  whenAbsent: 'create' | 'leave',
): Promise<OwnBranch | 'absent' | 'reviewer-commits'> {
  const { github } = context;
  const sha = await commitOf(context, branch, content);

  // The API has no force-with-lease, so we check the branch right before we move it.
  const live = await github.getBranch(branch.name);
  const { approval, coAuthor } = content;
  const written: OwnBranch = {
    kind: 'ours',
    name: branch.name,
    sha,
    parent: context.workspace.head().sha,
    approval,
    coAuthor,
  };
  if (live === sha) return written;
  if (live === undefined) {
    if (whenAbsent === 'leave') return 'absent';
    await github.createBranch(branch.name, sha);
  } else {
    if (live !== branch.sha) return 'reviewer-commits';
    await github.forceBranch(branch.name, sha);
  }
  return written;
}
