import { isAncestor, readBranches, readCommits } from '../git/read-objects.ts';
import { refStamp } from '../git/ref-stamp.ts';
import { NO_SHA } from '../git/write-objects.ts';
import { DEFAULT_BRANCH, MAINTAINER } from '../identity.ts';
import { type Caller, callerFor } from './access.ts';
import { closeMentionedIssues, proseOf } from './closing-keywords.ts';
import type { Hub } from './hub.ts';
import { closeIssue } from './issues.ts';
import { openPulls } from './pulls.ts';
import { type Pull, timestamp } from './records.ts';

/**
 * Reads the branches from git and acts on those that moved. A push made straight into the
 * repository has no caller, and counts as the maintainer's.
 */
export function detectPushes(hub: Hub, caller: Caller = callerFor(MAINTAINER)): void {
  const stamp = refStamp(hub.git);
  if (stamp === hub.refStamp) return;
  hub.refStamp = stamp;
  const known = hub.branches;
  hub.branches = readBranches(hub.git);
  for (const branch of new Set([...known.keys(), ...hub.branches.keys()])) {
    const before = known.get(branch) ?? NO_SHA;
    const after = hub.branches.get(branch);
    if (after === before) continue;
    followHead(hub, caller, branch, after);
    followBase(hub, caller, branch, after);
    if (!after) continue;
    if (branch === DEFAULT_BRANCH && before !== NO_SHA) {
      const commits = readCommits(hub.git, [`${before}..${after}`]);
      for (const { message } of commits) closeMentionedIssues(hub, caller, message);
    }
    hub.emit({ name: 'push', caller, branch, before, after });
  }
}

export function recordMerge(hub: Hub, caller: Caller, pull: Pull, sha: string): void {
  pull.pull.merged = { at: timestamp(), by: caller.account, sha };
  pull.events.push({
    id: hub.nextId('event'),
    event: 'merged',
    actor: caller.account,
    at: timestamp(),
    commit: sha,
  });
  closeIssue(hub, caller, pull);
  if (pull.pull.base.branch === DEFAULT_BRANCH && hub.settings.mergeClosesIssues)
    closeMentionedIssues(hub, caller, proseOf(pull.body ?? ''));
}

function followHead(hub: Hub, caller: Caller, branch: string, after: string | undefined): void {
  for (const pull of openPulls(hub).filter(({ pull }) => pull.head.branch === branch)) {
    const { head, base } = pull.pull;
    const before = head.sha;
    head.sha = after ?? before;
    // GitHub closes a pull request whose branch is gone, or is reset so that it adds nothing.
    if (!after || isAncestor(hub.git, after, base.sha)) closeIssue(hub, caller, pull);
    else hub.announce(caller, pull, { action: 'synchronize', before, after });
  }
}

function followBase(hub: Hub, caller: Caller, branch: string, after: string | undefined): void {
  const pulls = openPulls(hub).filter(({ pull }) => pull.base.branch === branch);
  if (pulls.length === 0) return;
  const merged = after ? readBranches(hub.git, after) : undefined;
  for (const pull of pulls) {
    if (!after) closeIssue(hub, caller, pull);
    else if (merged?.has(pull.pull.head.branch)) recordMerge(hub, caller, pull, after);
    else pull.pull.base.sha = after;
  }
}
