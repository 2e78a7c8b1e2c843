import { isAncestor } from '../git/read-objects.ts';
import { ACTIONS_BOT, OWNER } from '../identity.ts';
import { type Caller, canPush, requireScope } from './access.ts';
import type { Hub } from './hub.ts';
import { draftIssue, type NewIssue } from './issues.ts';
import {
  isPull,
  timestamp,
  type LineComment,
  type Pull,
  type PullDetails,
  type Review,
} from './records.ts';
import { checkPresent, found, invalid, Refusal } from './refusal.ts';

export interface NewPull extends NewIssue {
  head: string;
  base: string;
}

type Ends = Pick<PullDetails, 'head' | 'base'>;

export function getPull(hub: Hub, number: string | number): Pull {
  return found(hub.issues.filter(isPull).find((pull) => pull.number === Number(number)));
}

export function openPulls(hub: Hub): Pull[] {
  return hub.issues.filter(isPull).filter((pull) => !pull.closed);
}

function pullError(message: string): Refusal {
  return invalid({ resource: 'PullRequest', code: 'custom', message });
}

/** Where the two branches stand, provided that a pull request between them may be open. */
function endsOf(hub: Hub, headBranch: string, baseBranch: string): Ends {
  const end = (field: string, branch: string): Ends['head'] => {
    const sha = hub.branches.get(branch);
    if (!sha) throw invalid({ resource: 'PullRequest', code: 'invalid', field });
    return { branch, sha };
  };
  const head = end('head', headBranch);
  const base = end('base', baseBranch);
  if (
    openPulls(hub).some(
      ({ pull }) => pull.head.branch === headBranch && pull.base.branch === baseBranch,
    )
  ) {
    throw pullError(`A pull request already exists for ${OWNER}:${headBranch}.`);
  }
  if (isAncestor(hub.git, head.sha, base.sha)) {
    throw pullError(`No commits between ${baseBranch} and ${headBranch}`);
  }
  if (!hub.git.tryText(['merge-base', head.sha, base.sha])) {
    throw pullError(`The ${headBranch} branch has no history in common with ${baseBranch}`);
  }
  return { head, base };
}

export function createPull(hub: Hub, caller: Caller, fields: NewPull): Pull {
  requireScope(caller, 'pull-requests');
  if (caller.account === ACTIONS_BOT && !hub.settings.actionsMayOpenPullRequests) {
    throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  }
  if (!canPush(caller.account)) throw pullError('must be a collaborator');
  const ends = endsOf(hub, fields.head.replace(`${OWNER}:`, ''), fields.base);
  const pull = {
    ...draftIssue(hub, caller, fields),
    pull: { ...ends, reviews: [], lineComments: [] },
  };
  hub.issues.push(pull);
  hub.announce(caller, pull, { action: 'opened' });
  return pull;
}

export function reopenedEnds(hub: Hub, { pull: { head, base, merged } }: Pull): Ends {
  const refuse = (why: string): Refusal => pullError(`state cannot be changed. ${why}`);
  const tip = hub.branches.get(head.branch);
  if (merged) throw refuse('The pull request has been merged.');
  if (!tip) throw refuse(`The ${head.branch} branch has been deleted.`);
  if (!isAncestor(hub.git, head.sha, tip))
    throw refuse(`The ${head.branch} branch was force-pushed or recreated.`);
  return endsOf(hub, head.branch, base.branch);
}

export function addReview(
  hub: Hub,
  { account }: Caller,
  pull: Pull,
  state: Review['state'],
  body: string,
): void {
  if (state !== 'APPROVED') checkPresent('PullRequestReview', 'body', body);
  if (state !== 'COMMENTED' && account === pull.author) {
    throw new Refusal(422, 'You cannot approve or request changes on your own pull request');
  }
  pull.updatedAt = timestamp();
  const commit = pull.pull.head.sha;
  pull.pull.reviews.push({
    id: hub.nextId(),
    author: account,
    state,
    body,
    commit,
    submittedAt: pull.updatedAt,
  });
}

export function addLineComment(
  hub: Hub,
  caller: Caller,
  pull: Pull,
  { body, path, line }: Pick<LineComment, 'body' | 'path' | 'line'>,
): LineComment {
  requireScope(caller, 'pull-requests');
  checkPresent('PullRequestReviewComment', 'body', body);
  const now = (pull.updatedAt = timestamp());
  const times = { createdAt: now, updatedAt: now };
  const comment = {
    id: hub.nextId(),
    author: caller.account,
    body,
    path,
    line,
    commit: pull.pull.head.sha,
    ...times,
  };
  pull.pull.lineComments.push(comment);
  return comment;
}
