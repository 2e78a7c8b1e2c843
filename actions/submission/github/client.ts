import type { PullState } from '../../../core/github.ts';
import type { PullRecord } from '../../../core/pull-record.ts';
import type { TreeFile } from '../../../repository/tree-files.ts';

export interface Issue {
  number: number;
  body: string;
  isOpen: boolean;
  /** Closed as done, which is how a merge closes it. */
  isCompleted: boolean;
  /** In lower case, because GitHub's label names are case-insensitive. */
  labels: string[];
  /** Undefined when the account is gone. */
  author: { id: number; login: string } | undefined;
}

export interface IssueActivity {
  id: number;
  at: string;
  login: string;
  /** GitHub's word for it, such as `labeled`. */
  event: string;
  /** In lower case. */
  label: string | undefined;
}

export interface Comment {
  id: number;
  at: string;
  login: string;
  body: string;
  /** True only for the Actions bot. Anyone can own an App, so other bots are not trusted. */
  isOurs: boolean;
}

export interface PullText {
  title: string;
  body: string;
}

export interface Pull extends PullText {
  number: number;
  url: string;
  state: PullState;
  branch: string;
  base: string;
  headSha: string;
  mergedAt: string | undefined;
  record: PullRecord | undefined;
}

/** It names no author and no committer, since GitHub signs only such commits. */
export interface NewCommit {
  message: string;
  tree: string;
  parent: string;
}

/** All that the Action asks of GitHub. Lists are whole, and hold no pull request from a fork. */
export interface GitHub {
  getIssue(number: number): Promise<Issue>;
  listOpenIssues(): Promise<Issue[]>;
  listActivity(number: number): Promise<IssueActivity[]>;
  reopenIssue(number: number): Promise<void>;
  canWrite(login: string): Promise<boolean>;

  listLabels(): Promise<string[]>;
  createLabel(label: { name: string; color: string; description: string }): Promise<void>;
  addLabels(number: number, labels: string[]): Promise<void>;
  removeLabel(number: number, label: string): Promise<void>;

  listComments(number: number): Promise<Comment[]>;
  createComment(number: number, body: string): Promise<void>;
  updateComment(id: number, body: string): Promise<void>;

  /** Shows that the comment has been seen. Doing so twice adds nothing. */
  acknowledge(commentId: number): Promise<void>;

  getBlob(id: string): Promise<string | undefined>;
  getCommitMessage(sha: string): Promise<string | undefined>;
  createTree(baseTree: string, files: readonly TreeFile[]): Promise<string>;
  createCommit(commit: NewCommit): Promise<string>;
  getBranch(branch: string): Promise<string | undefined>;
  createBranch(branch: string, sha: string): Promise<void>;
  forceBranch(branch: string, sha: string): Promise<void>;
  deleteBranch(branch: string): Promise<void>;

  listOpenPulls(): Promise<Pull[]>;
  /** Only the 100 that changed last. */
  listRecentlyClosedPulls(): Promise<Pull[]>;
  /** The open one first, then the newest. */
  findPulls(branch: string): Promise<Pull[]>;
  /** The commit that brought a merged pull request into its base. */
  getMergeCommit(number: number): Promise<string | undefined>;
  createPull(branch: string, base: string, text: PullText): Promise<Pull>;
  updatePull(number: number, change: Partial<PullText> | { state: 'closed' }): Promise<void>;
}
