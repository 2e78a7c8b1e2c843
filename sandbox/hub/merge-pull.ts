import { mergeTrees } from '../git/merge-trees.ts';
import { readCommits } from '../git/read-objects.ts';
import { type NewCommit, signatureOf, writeCommit } from '../git/write-objects.ts';
import { OWNER } from '../identity.ts';
import { type Caller, requirePush } from './access.ts';
import type { Hub } from './hub.ts';
import { detectPushes, recordMerge } from './pushes.ts';
import type { Pull } from './records.ts';
import { Refusal } from './refusal.ts';

export interface MergeRequest {
  merge_method?: 'merge' | 'squash' | 'rebase';
  /** The head that the caller has seen. */
  sha?: string;
  commit_title?: string;
  commit_message?: string;
}

export const GITHUB_COMMITTER = { name: 'GitHub', email: 'noreply@github.com' };

export function mergedTree(hub: Hub, { pull }: Pull): string | undefined {
  return mergeTrees(hub.git, pull.base.sha, pull.head.sha);
}

export function mergePull(hub: Hub, caller: Caller, pull: Pull, request: MergeRequest): string {
  const { head, base } = pull.pull;
  requirePush(caller, 'contents');
  if (request.merge_method === 'rebase')
    throw new Refusal(405, 'Rebase merges are not allowed on this repository.');
  if (request.sha !== undefined && request.sha !== head.sha) {
    throw new Refusal(409, 'Head branch was modified. Review and try the merge again.');
  }
  const tree = pull.closed ? undefined : mergedTree(hub, pull);
  if (!tree) throw new Refusal(405, 'Pull Request is not mergeable');

  const { title, text, ...commit } =
    request.merge_method === 'squash' ? squashCommit(hub, pull) : mergeCommit(caller, pull);
  const message = `${request.commit_title ?? title}\n\n${request.commit_message ?? text}`;
  const sha = writeCommit(hub.git, { ...commit, tree, message, committer: GITHUB_COMMITTER });
  hub.git.text(['update-ref', `refs/heads/${base.branch}`, sha, base.sha]);
  recordMerge(hub, caller, pull, sha);
  detectPushes(hub, caller);
  return sha;
}

type CommitPlan = Pick<NewCommit, 'parents' | 'author'> & { title: string; text: string };

function mergeCommit(caller: Caller, { number, title, pull }: Pull): CommitPlan {
  return {
    title: `Merge pull request #${number} from ${OWNER}/${pull.head.branch}`,
    text: title,
    parents: [pull.base.sha, pull.head.sha],
    author: signatureOf(caller.account),
  };
}

function squashCommit(hub: Hub, { number, title, author, pull }: Pull): CommitPlan {
  const commits = readCommits(hub.git, ['--reverse', `${pull.base.sha}..${pull.head.sha}`]);
  const others = commits.map((commit) => commit.author).filter(({ name }) => name !== author.login);
  const credits = new Set(others.map(({ name, email }) => `Co-authored-by: ${name} <${email}>`));
  return {
    title: `${title} (#${number})`,
    text: [...commits.map(({ message }) => `* ${message}\n`), ...credits].join('\n'),
    parents: [pull.base.sha],
    author: signatureOf(author),
  };
}
