import { createHash } from 'node:crypto';

/**
 * What was approved, and by whom. It is kept in the branch's commit, because only people with
 * write access can put anything there.
 */
export interface Approval {
  approver: string;
  digest: string;
  /** A hash of the whole issue body, so we can tell whether it was edited after the approval. */
  bodyHash: string;
  classNames: string[];
}

/** Ignores line ends, which GitHub may change when someone saves the issue unedited. */
export function hashBody(body: string): string {
  return createHash('sha256').update(body.replace(/\r\n/g, '\n').trimEnd()).digest('hex');
}

/** The trailer records the tree id, so we can detect an amended commit. */
export function commitMessage(
  title: string,
  approval: Approval,
  tree: string,
  coAuthor: string | undefined,
): string {
  return [
    title,
    '',
    `Approved-by: ${approval.approver}`,
    `Proposal-classes: ${approval.classNames.join(' ')}`,
    `Proposal-digest: ${approval.digest}`,
    `Proposal-body: ${approval.bodyHash}`,
    `Proposal-tree: ${tree}`,
    ...(coAuthor ? [`Co-authored-by: ${coAuthor}`] : []),
    '',
  ].join('\n');
}

export function readCommitMessage(
  message: string,
): { approval: Approval; tree: string; coAuthor: string | undefined } | undefined {
  const trailer = (name: string): string | undefined =>
    new RegExp(`^${name}: (.+)$`, 'm').exec(message)?.[1];
  const approver = trailer('Approved-by');
  const classNames = trailer('Proposal-classes')?.split(' ');
  const digest = trailer('Proposal-digest');
  const bodyHash = trailer('Proposal-body');
  const tree = trailer('Proposal-tree');
  if (!approver || !classNames || !digest || !bodyHash || !tree) return undefined;
  return {
    approval: { approver, digest, bodyHash, classNames },
    tree,
    coAuthor: trailer('Co-authored-by'),
  };
}
