import type { Branch } from './branch/read-branch.ts';
import type { GitHub, Pull } from './github/client.ts';

/** Closes the pull request of an issue that was closed without a merge. */
export async function withdraw(
  github: GitHub,
  branch: Branch,
  pull: Pull | undefined,
): Promise<void> {
  if (pull?.state === 'open') await github.updatePull(pull.number, { state: 'closed' });
  if (branch.kind === 'ours' && (await github.getBranch(branch.name)) === branch.sha) {
    await github.deleteBranch(branch.name);
  }
}
