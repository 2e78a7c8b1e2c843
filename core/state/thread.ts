/** @file What GitHub says of a submission. The Action and the site both read its replies with this. */
import { ACTIONS_BOT, pullState, type PullState } from '../github.ts';
import { readIssue, type ReadIssue } from '../issue/read-issue.ts';
import type { Written } from '../proposal/kind.ts';
import { issueOfBranch, proposalDigest, REVIEW_MARKER } from '../submission.ts';
import { parsePullBody, type PullBody } from './pull-body.ts';

/** GitHub's name for an account that is gone. */
const GHOST = 'ghost';

export interface Issue {
  number: number;
  title: string;
  url: string;
  author: string;
  authorId: number | undefined;
  createdAt: string;
  updatedAt: string;
  /** In lower case, because GitHub's label names are case-insensitive. */
  labels: string[];
  isOpen: boolean;
  /** Closed as done, which is how a merge closes it. */
  isCompleted: boolean;
  isLocked: boolean;
  closedBy: string | undefined;
  body: string;
  content: ReadIssue;
  /** Undefined unless the body holds a proposal. */
  digest: string | undefined;
}

export interface IssueReply {
  number: number;
  title: string;
  html_url: string;
  user: { id: number; login: string } | null;
  created_at: string;
  updated_at: string;
  labels: (string | { name?: string })[];
  state: string;
  state_reason?: string | null;
  locked: boolean;
  closed_by?: { login: string } | null;
  body?: string | null;
}

export function toIssue(reply: IssueReply): Issue {
  const body = reply.body ?? '';
  const content = readIssue(body);
  return {
    number: reply.number,
    title: reply.title,
    url: reply.html_url,
    author: reply.user?.login ?? GHOST,
    authorId: reply.user?.id,
    createdAt: reply.created_at,
    updatedAt: reply.updated_at,
    labels: reply.labels.map((label) =>
      (typeof label === 'string' ? label : (label.name ?? '')).toLowerCase(),
    ),
    isOpen: reply.state === 'open',
    isCompleted: reply.state === 'closed' && reply.state_reason === 'completed',
    isLocked: reply.locked,
    closedBy: reply.closed_by?.login,
    body,
    content,
    digest: content.kind === 'proposal' ? proposalDigest(content.proposal) : undefined,
  };
}

/** A body without what GitHub may change when someone saves the issue unedited. */
export function savedBody(body: string): string {
  return body.replace(/\r\n/g, '\n').trimEnd();
}

/** Something that one account did at one moment. */
export interface Activity {
  id: number;
  at: string;
  login: string;
  /** A guess, until `withRights` has put GitHub's answer here. */
  isWriter: boolean;
}

export interface IssueEvent extends Activity {
  /** GitHub's word for it, such as `labeled`. */
  action: string;
  /** In lower case. */
  label: string | undefined;
}

interface EventReply {
  id: number;
  created_at: string;
  actor: { login: string } | null;
  event: string;
  label?: { name: string };
}

export function toEvent({ id, created_at, actor, event, label }: EventReply): IssueEvent {
  return {
    id,
    at: created_at,
    login: actor?.login ?? GHOST,
    // It takes at least triage access to add a label, and the Action removes that of a triager.
    isWriter: true,
    action: event,
    label: label?.name.toLowerCase(),
  };
}

/** A comment on an issue, on a pull request or on its diff, or a pull request review. */
export interface Comment extends Activity {
  body: string;
  url: string;
  /** True only for the Actions bot. Anyone can own an App, so other bots are not trusted. */
  isOurs: boolean;
  /** A maintainer has hidden it. */
  isHidden: boolean;
  decision?: 'requested changes' | 'approved' | 'dismissed';
  /** For a comment on a diff, such as `pupil.json, line 12`. */
  place?: string;
}

interface CommentReply {
  id: number;
  user: { login: string } | null;
  body?: string;
  html_url: string;
  author_association?: string;
  created_at?: string;
  /** A review has these two in place of `created_at`. */
  submitted_at?: string;
  state?: string;
  minimized?: unknown;
}

const DECISIONS = new Map<string | undefined, Comment['decision']>([
  ['CHANGES_REQUESTED', 'requested changes'],
  ['APPROVED', 'approved'],
  ['DISMISSED', 'dismissed'],
]);

export function toComment(reply: CommentReply): Comment {
  return {
    id: reply.id,
    at: reply.created_at ?? reply.submitted_at ?? '',
    login: reply.user?.login ?? GHOST,
    isWriter: ['OWNER', 'MEMBER', 'COLLABORATOR'].includes(reply.author_association ?? ''),
    body: reply.body ?? '',
    url: reply.html_url,
    isOurs: reply.user?.login === ACTIONS_BOT.login,
    isHidden: Boolean(reply.minimized),
    decision: DECISIONS.get(reply.state),
  };
}

export function isReviewComment({ isOurs, body }: Comment): boolean {
  return isOurs && body.startsWith(REVIEW_MARKER);
}

/** A pull request from a submission's branch. */
export interface Pull {
  number: number;
  url: string;
  state: PullState;
  title: string;
  body: PullBody;
  base: string;
  headSha: string;
  closedAt: string | undefined;
  /** Each is undefined until it is read. */
  comments: Comment[] | undefined;
  reviews: Comment[] | undefined;
}

interface PullReply {
  number: number;
  html_url: string;
  title: string;
  body: string | null;
  state: string;
  merged_at: string | null;
  closed_at: string | null;
  head: { ref: string; sha: string; repo: { id: number } | null };
  base: { ref: string; repo: { id: number } };
}

/** Only those of submissions: the open ones first, then the newest. */
export function toPulls(replies: readonly PullReply[]): Pull[] {
  const pulls = replies.flatMap((reply): Pull | [] => {
    const issue = issueOfBranch(reply.head.ref);
    // A fork can have a branch with the same name as a submission's.
    if (issue === undefined || reply.head.repo?.id !== reply.base.repo.id) return [];
    return {
      number: reply.number,
      url: reply.html_url,
      state: pullState(reply),
      title: reply.title,
      body: parsePullBody(reply.body ?? '', issue),
      base: reply.base.ref,
      headSha: reply.head.sha,
      closedAt: reply.closed_at ?? undefined,
      comments: undefined,
      reviews: undefined,
    };
  });
  const rank = ({ state }: Pull): number => Number(state === 'open');
  return pulls.sort((a, b) => rank(b) - rank(a) || b.number - a.number);
}

export function mergedPulls(pulls: readonly Pull[]): Pull[] {
  return pulls.filter(({ state }) => state === 'merged');
}

/** All that these pull requests' records say was merged, the oldest first. */
export function mergedFiles(pulls: readonly Pull[]): Written[] {
  return mergedPulls(pulls)
    .reverse()
    .flatMap(({ body }) => body.record?.written ?? []);
}

/** A submission's issue, with all that has come of it. */
export interface Thread {
  issue: Issue;
  /** The open one first, then the newest. */
  pulls: Pull[];
  /** The issue's own, the oldest first. */
  comments: Comment[];
  /** They take a call for each issue, so a thread from a list has none. */
  events: IssueEvent[] | undefined;
}

/** A member or a collaborator may only read or triage. `canWrite` gives undefined where a guess has to do. */
export function withRights<T extends Thread>(
  thread: T,
  canWrite: (login: string) => boolean | undefined,
): T {
  const corrected = <A extends Activity>(activity: A): A => ({
    ...activity,
    isWriter: canWrite(activity.login) ?? activity.isWriter,
  });
  return {
    ...thread,
    pulls: thread.pulls.map((pull) => ({
      ...pull,
      comments: pull.comments?.map(corrected),
      reviews: pull.reviews?.map(corrected),
    })),
    comments: thread.comments.map(corrected),
    events: thread.events?.map(corrected),
  };
}

/** The event that started a run. Only its payload tells how the issue was at that moment. */
export interface Trigger {
  /** Stays the same when a run is repeated, and differs when someone starts a new one. */
  id: string;
  /** GitHub's word for it, such as `labeled`. */
  action: string;
  login: string;
  isWriter: boolean;
  /** In lower case. */
  label: string | undefined;
  comment: { id: number; body: string } | undefined;
  /** The issue as it was then. Its `updatedAt` is the time of the event. */
  issue: Issue;
  commentCount: number;
  bodyBeforeEdit: string | undefined;
}
