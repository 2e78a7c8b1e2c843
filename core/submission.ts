/** @file What the Action and the site agree on: labels, markers, branch names and the digest. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { byKind, type Proposal } from './proposal/proposal.ts';

export const LABELS = {
  submission: 'schema-submission',
  approved: 'approved',
  invalid: 'invalid-schema',
  breaking: 'breaking-change',
  changesRequested: 'changes-requested',
} as const;

export type Label = (typeof LABELS)[keyof typeof LABELS];

/** Starts the review comment. Anyone can type it, so it counts only from `github-actions[bot]`. */
export const REVIEW_MARKER = '<!-- did-studio:review -->';

/** Starts the Action's comment on a revision. */
export const REVISED = '**Revised.**';
/** Starts that comment if the revision is not the author's. */
export const AMENDED = `${REVISED} Amended by`;
/** Start the Action's answers to an approval that has no pull request to show for it. */
export const NOT_APPROVED = '**Not approved.**';
export const APPROVAL_FAILED = '**The approval failed.**';
/** Starts the comment with which the site asks for changes. */
export const CHANGES_REQUESTED = '**Changes requested.**';

const BRANCH_PREFIX = 'schema-submission/';

export function submissionBranch(issueNumber: number): string {
  return `${BRANCH_PREFIX}${issueNumber}`;
}

/** Takes a branch name, with or without `refs/heads/`. */
export function issueOfBranch(ref: string): number | undefined {
  const branch = ref.replace(/^refs\/heads\//, '');
  const digits = branch.startsWith(BRANCH_PREFIX) ? branch.slice(BRANCH_PREFIX.length) : '';
  return /^[1-9]\d{0,14}$/.test(digits) ? Number(digits) : undefined;
}

/**
 * 128 bits, because a contributor controls both sides of a collision, which halves the strength.
 */
const DIGEST_LENGTH = 32;

/** A hash of all that decides a proposal's files. JSON layout and the rationale are left out. */
export function proposalDigest({ operations }: Pick<Proposal, 'operations'>): string {
  const contents = byKind(operations).flatMap(([kind, own]) =>
    own.map((operation) => kind.contentOf(operation)),
  );
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(contents)))).slice(0, DIGEST_LENGTH);
}

/** Ends each of the Action's other comments, with what it answers. */
export function noticeMarker(subject: string): string {
  return `<!-- did-studio:notice ${subject || 'always'} -->`;
}

export function noticeSubject(body: string): string | undefined {
  return /<!-- did-studio:notice (\S+) -->$/.exec(body)?.[1];
}

/** Starts the subject of the notice that says that an approval has expired. */
export const EXPIRED_SUBJECT = 'changed-';

/** The subject of the notice that says that a pull request was merged without the last revision. */
export function mergedEarlySubject(pullNumber: number): string {
  return `merged-${pullNumber}`;
}
