import type { Caller } from './access.ts';
import type { Comment, Issue, Label, Pull } from './records.ts';

export type Changes = Partial<Record<'title' | 'body', { from: string }>>;

export interface IssueActivity {
  action:
    | 'opened'
    | 'edited'
    | 'closed'
    | 'reopened'
    | 'labeled'
    | 'unlabeled'
    | 'deleted'
    | 'transferred'
    | 'synchronize';
  label?: Label;
  changes?: Changes;
  before?: string;
  after?: string;
}

/** Something that can start a workflow, under GitHub's name for it. */
export type HubEvent = { caller: Caller } & (
  | ({ name: 'issues'; issue: Issue } & IssueActivity)
  | ({ name: 'pull_request'; issue: Pull } & IssueActivity)
  | {
      name: 'issue_comment';
      action: 'created' | 'edited';
      issue: Issue;
      comment: Comment;
      changes?: Changes;
    }
  | { name: 'push'; action?: undefined; branch: string; before: string; after: string }
  | { name: 'workflow_dispatch'; action?: undefined; branch: string; workflow: string }
);
