import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { factKey } from '../../../core/changes/facts.ts';
import { bumpBetween, largestBump } from '../../../core/class/version.ts';
import { classesIn } from '../../../core/proposal/class/operation.ts';
import type { Decision } from '../../../core/proposal/kind.ts';
import { byKind, KINDS, type Named } from '../../../core/proposal/proposal.ts';
import { refactoringsIn } from '../../../core/proposal/refactoring/operation.ts';
import type { Review } from '../../../core/proposal/review.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { savedBody } from '../../../core/state/thread.ts';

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
  /** The proposal as an issue's body, where the commit's files do not tell it: a generator has changed them, or an operation is left out. */
  proposal?: string;
}

export function hashBody(body: string): string {
  return createHash('sha256').update(savedBody(body)).digest('hex');
}

/** The bump, and a hash of the changes to classes. A registry's row is merged whole or not at all, so only a break counts. */
export function changesOf(review: Review): string {
  const classes = classesIn(review);
  const facts = classes.map(({ name, changes, previous, model }) => {
    const before = modelOf(previous);
    const own = changes.map((change) => factKey(change, before?.json, model?.json));
    return [name, before && model && bumpBetween(before.version, model.version), own.sort()];
  });
  const breaks = review.operations.flatMap(({ kind, name, isBreaking }) =>
    isBreaking ? `${kind} ${name}` : [],
  );
  // A class that has changed since its removal was approved, or one more that a rename edits, needs a new look.
  const reaches = refactoringsIn(review).map(({ refactoring, previous, edited, users }) => [
    refactoring?.action === 'remove' && previous?.blobId,
    edited,
    refactoring?.action === 'rename' && users.bindings,
  ]);
  const hash = createHash('sha256')
    .update(JSON.stringify([...facts, ...breaks, ...reaches]))
    .digest('hex')
    .slice(0, 32);
  return `${breaks.length > 0 ? 'major' : largestBump(classes.map(({ bump }) => bump))} ${hash}`;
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
