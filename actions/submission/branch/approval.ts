import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import type { Decision } from '../../../core/proposal/kind.ts';
import { byKind, KINDS, type Named } from '../../../core/proposal/proposal.ts';

/**
 * What was approved, and by whom. It is kept in the branch's commit, because only people with
 * write access can put anything there.
 */
export interface Approval extends Decision {
  digest: string;
  /** A hash of the whole issue body, so we can tell whether it was edited after the approval. */
  bodyHash: string;
  /** The bump, and a hash of the changes. Commits of earlier releases have none. */
  changes: string | undefined;
  /** The files that it is about. */
  subjects: Named[];
  /** The proposal as an issue's body, where the generator has changed its files so that they no longer tell it. */
  proposal?: string;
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
    ...(approval.day ? [`Approved-on: ${approval.day}`] : []),
    ...byKind(approval.subjects).map(
      ([{ plural }, own]) => `Proposal-${plural}: ${own.map(({ name }) => name).join(' ')}`,
    ),
    ...(approval.changes ? [`Approved-changes: ${approval.changes}`] : []),
    `Proposal-digest: ${approval.digest}`,
    `Proposal-body: ${approval.bodyHash}`,
    ...(approval.proposal
      ? [`Proposal-text: ${deflateSync(approval.proposal).toString('base64')}`]
      : []),
    `Proposal-tree: ${tree}`,
    ...(coAuthor ? [`Co-authored-by: ${coAuthor}`] : []),
    '',
  ].join('\n');
}

function unpack(text: string | undefined): string | undefined {
  try {
    return text && inflateSync(Buffer.from(text, 'base64')).toString();
  } catch {
    return undefined;
  }
}

export function readCommitMessage(
  message: string,
): { approval: Approval; tree: string; coAuthor: string | undefined } | undefined {
  const trailer = (name: string): string | undefined =>
    new RegExp(`^${name}: (.+)$`, 'm').exec(message)?.[1];
  const approver = trailer('Approved-by');
  // Commits of earlier releases have no day, and hold nothing that needs one.
  const day = trailer('Approved-on') ?? '';
  const subjects = KINDS.flatMap(({ name: kind, plural }) =>
    (trailer(`Proposal-${plural}`)?.split(' ') ?? []).map((name) => ({ kind, name })),
  );
  const digest = trailer('Proposal-digest');
  const bodyHash = trailer('Proposal-body');
  const tree = trailer('Proposal-tree');
  if (!approver || subjects.length === 0 || !digest || !bodyHash || !tree) return undefined;
  const [changes, proposal] = [trailer('Approved-changes'), unpack(trailer('Proposal-text'))];
  return {
    approval: { approver, day, digest, bodyHash, subjects, changes, proposal },
    tree,
    coAuthor: trailer('Co-authored-by'),
  };
}
