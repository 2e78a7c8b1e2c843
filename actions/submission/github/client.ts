import type { Issue, IssueEvent, Comment, Pull } from '../../../core/state/thread.ts';
import type { TreeChange } from '../../../repository/tree-files.ts';
export interface PullText {
  title: string;
  body: string;
}

/** A file of a commit. GitHub has the blob of one that comes without its bytes. */
export interface CommitFile extends TreeChange {
  bytes?: Buffer;
}

/** How an issue has left this repository. */
export type Removal = 'deleted' | 'transferred';

export type PullLink = Pick<Pull, 'number' | 'url'>;

/** It names no author and no committer, since GitHub signs only such commits. */
export interface NewCommit {
  message: string;
  tree: string;
  parent: string;
}

/** All that the Action asks of GitHub. Lists are whole, and hold only the pull requests of submissions. */
export interface GitHub {
  getIssue(number: number): Promise<Issue>;
  listOpenIssues(): Promise<Issue[]>;
  listEvents(number: number): Promise<IssueEvent[]>;
  reopenIssue(number: number): Promise<void>;
  canWrite(login: string): Promise<boolean>;

  listLabels(): Promise<string[]>;
  createLabel(label: { name: string; color: string; description: string }): Promise<void>;
  addLabels(number: number, labels: string[]): Promise<void>;
  removeLabel(number: number, label: string): Promise<void>;

  listComments(number: number): Promise<Comment[]>;
  /** Those of all issues and pull requests that changed since then, by their numbers. */
  listAllComments(since: string): Promise<Map<number, Comment[]>>;
  createComment(number: number, body: string): Promise<void>;
  updateComment(id: number, body: string): Promise<void>;

  /** Shows that the comment has been seen. Doing so twice adds nothing. */
  acknowledge(commentId: number): Promise<void>;

  getBlob(id: string): Promise<string | undefined>;
  getCommit(sha: string): Promise<{ message: string; parent: string | undefined } | undefined>;
  createTree(baseTree: string, files: readonly CommitFile[]): Promise<string>;
  createCommit(commit: NewCommit): Promise<string>;
  getBranch(branch: string): Promise<string | undefined>;
  createBranch(branch: string, sha: string): Promise<void>;
  forceBranch(branch: string, sha: string): Promise<void>;
  deleteBranch(branch: string): Promise<void>;

  /** Open or not, at least back to this number. */
  listPulls(since: number): Promise<Pull[]>;
  /** Among the 100 closed ones that changed last. The newest merge comes first. */
  listMergedPulls(): Promise<Pull[]>;
  listReviews(number: number): Promise<Comment[]>;
  /** The open one first, then the newest. */
  findPulls(branch: string): Promise<Pull[]>;
  /** The commit that brought a merged pull request into its base. */
  getMergeCommit(number: number): Promise<string | undefined>;
  createPull(branch: string, base: string, text: PullText): Promise<PullLink>;
  updatePull(number: number, change: Partial<PullText> | { state: 'closed' }): Promise<void>;
}
