import { createHash } from 'node:crypto';

/**
 * What was approved, and by whom. It is kept in the branch's commit, because only people with
 * write access can put anything there.
 */
export interface Approval {
  approver: string;
  digest: string;
  /** Of the whole issue body, to tell whether the issue has been edited since. */
  bodyHash: string;
  classNames: string[];
}

/** Saving a body on GitHub's page may change its line ends and nothing else. */
export function hashBody(body: string): string {
  return createHash('sha256').update(body.replace(/\r\n/g, '\n').trimEnd()).digest('hex');
}

/** Names its own tree, so that a commit which someone has amended gives itself away. */
export function commitMessage(title: string, approval: Approval, tree: string): string {
  return [
    title,
    '',
    `Approved-by: ${approval.approver}`,
    `Proposal-classes: ${approval.classNames.join(' ')}`,
    `Proposal-digest: ${approval.digest}`,
    `Proposal-body: ${approval.bodyHash}`,
    `Proposal-tree: ${tree}`,
    '',
  ].join('\n');
}

export function readCommitMessage(
  message: string,
): { approval: Approval; tree: string } | undefined {
  const trailer = (name: string): string | undefined =>
    new RegExp(`^${name}: (.+)$`, 'm').exec(message)?.[1];
  const approver = trailer('Approved-by');
  const classNames = trailer('Proposal-classes')?.split(' ');
  const digest = trailer('Proposal-digest');
  const bodyHash = trailer('Proposal-body');
  const tree = trailer('Proposal-tree');
  if (!approver || !classNames || !digest || !bodyHash || !tree) return undefined;
  return { approval: { approver, digest, bodyHash, classNames }, tree };
}
