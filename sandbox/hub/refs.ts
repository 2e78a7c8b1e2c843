import { isAncestor, objectType, readRef } from '../git/read-objects.ts';
import { NO_SHA } from '../git/write-objects.ts';
import { DEFAULT_BRANCH } from '../identity.ts';
import type { Caller } from './access.ts';
import type { Hub } from './hub.ts';
import { detectPushes } from './pushes.ts';
import { Refusal } from './refusal.ts';

function requireCommit(hub: Hub, sha: string): void {
  if (objectType(hub.git, sha) !== 'commit') throw new Refusal(422, 'Object does not exist');
}

function currentSha(hub: Hub, ref: string): string {
  const sha = readRef(hub.git, ref);
  if (!sha) throw new Refusal(422, 'Reference does not exist');
  return sha;
}

/** The old value is always given, since someone may be pushing straight into the repository. */
function writeRef(hub: Hub, caller: Caller, args: string[]): void {
  if (hub.git.tryText(['update-ref', ...args]) === undefined)
    throw new Refusal(422, 'Reference update failed');
  detectPushes(hub, caller);
}

export function createRef(hub: Hub, caller: Caller, ref: string, sha: string): void {
  if (
    !/^refs\/[^\0]+\/[^\0]+$/.test(ref) ||
    hub.git.tryText(['check-ref-format', ref]) === undefined
  ) {
    throw new Refusal(422, `${ref} is not a valid ref name.`);
  }
  requireCommit(hub, sha);
  if (readRef(hub.git, ref)) throw new Refusal(422, 'Reference already exists');
  writeRef(hub, caller, [ref, sha, NO_SHA]);
}

export function updateRef(
  hub: Hub,
  caller: Caller,
  ref: string,
  to: { sha: string; force?: boolean },
): void {
  const before = currentSha(hub, ref);
  requireCommit(hub, to.sha);
  if (!to.force && !isAncestor(hub.git, before, to.sha))
    throw new Refusal(422, 'Update is not a fast forward');
  writeRef(hub, caller, [ref, to.sha, before]);
}

export function deleteRef(hub: Hub, caller: Caller, ref: string): void {
  if (ref === `refs/heads/${DEFAULT_BRANCH}`)
    throw new Refusal(422, 'Cannot delete the default branch');
  writeRef(hub, caller, ['-d', ref, currentSha(hub, ref)]);
}
