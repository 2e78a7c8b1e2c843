import { ACTIONS_BOT } from '../../../core/github.ts';
import { submissionBranch } from '../../../core/submission.ts';
import { gitText } from '../../../repository/git.ts';
import { type TreeChange, changesBetween } from '../../../repository/tree-files.ts';
import { readCommitMessage, type Approval } from './approval.ts';

/** Exactly one commit past the default branch's history, as the Action made it. */
export interface OwnBranch {
  kind: 'ours';
  name: string;
  sha: string;
  parent: string;
  title: string;
  /** What the commit changes. */
  files: TreeChange[];
  /** What merging it now would change. Undefined for a conflict, and with a git before 2.38, which cannot tell. */
  merged: TreeChange[] | undefined;
  /** The contributor, as `name <address>`. */
  coAuthor: string | undefined;
  approval: Approval;
}

/** A submission's branch as the checkout has it. */
export type Branch =
  | OwnBranch
  | { kind: 'absent'; name: string; sha?: undefined; approval?: undefined }
  | { kind: 'merged'; name: string; sha: string; approval?: undefined }
  | {
      kind: 'reviewer-commits';
      name: string;
      sha: string;
      approval: Approval | undefined;
      /** The default branch has commits that it lacks. */ isBehind: boolean;
      /** The commit that has the approval. */ ownSha?: string;
    };

function mergeResult(root: string, sha: string): TreeChange[] | undefined {
  const tree = gitText(root, ['merge-tree', '--write-tree', 'HEAD', sha]);
  return tree === undefined ? undefined : changesBetween(root, 'HEAD', tree);
}

export function readBranch(root: string, issueNumber: number): Branch {
  const name = submissionBranch(issueNumber);
  const sha = gitText(root, ['rev-parse', '--verify', '--quiet', `refs/remotes/origin/${name}`]);
  if (!sha) return { kind: 'absent', name };

  const log = gitText(root, [
    'log',
    '-z',
    '--format=%H%n%T%n%P%n%an%n%ae%n%B',
    `HEAD..${sha}`,
    '--',
  ]);
  if (log === '') return { kind: 'merged', name, sha };
  const commits = (log ?? '')
    .split('\0')
    .filter(Boolean)
    .map((entry) => {
      const [id, tree, parent = '', authorName = '', email = '', ...message] = entry.split('\n');
      const recorded = readCommitMessage(message.join('\n'));
      // Commits of the first release have the contributor as their author.
      const author = authorName === ACTIONS_BOT.login ? undefined : `${authorName} <${email}>`;
      return {
        id,
        tree,
        parent,
        title: message[0] ?? '',
        coAuthor: recorded?.coAuthor ?? author,
        recorded,
      };
    });

  const [tip] = commits;
  const isUntouched = commits.length === 1 && tip?.tree === tip?.recorded?.tree;
  if (isUntouched && tip?.recorded && /^\w+$/.test(tip.parent)) {
    const { parent, title, coAuthor, recorded } = tip;
    const files = changesBetween(root, parent, sha);
    const merged = parent === gitText(root, ['rev-parse', 'HEAD']) ? files : mergeResult(root, sha);
    return {
      kind: 'ours',
      name,
      sha,
      parent,
      title,
      files,
      merged,
      coAuthor,
      approval: recorded.approval,
    };
  }
  const own = commits.find(({ recorded }) => recorded);
  const isBehind = gitText(root, ['merge-base', '--is-ancestor', 'HEAD', sha]) === undefined;
  return {
    kind: 'reviewer-commits',
    name,
    sha,
    approval: own?.recorded?.approval,
    isBehind,
    ownSha: own?.id,
  };
}
