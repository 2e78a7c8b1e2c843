/** @file What the Action and the site agree on: labels, markers, branch names and the digest. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { parseClass } from './class/parse-class.ts';
import { COMPACT, printJson } from './json/print.ts';
import type { Proposal } from './review/proposal.ts';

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

function content(text: string): string {
  const parsed = parseClass(text);
  return parsed.kind === 'parsed' ? printJson(parsed.value, COMPACT) : text.replace(/\r\n/g, '\n');
}

/** A hash of all that decides a proposal's files. JSON layout and the rationale are left out. */
export function proposalDigest({ classes }: Pick<Proposal, 'classes'>): string {
  // The family comes last and only if chosen, so that digests from before it existed still hold.
  const parts = classes.map(({ text, base, topic, family }) => [
    content(text),
    base,
    topic ?? null,
    ...(family === undefined ? [] : [family]),
  ]);
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(parts)))).slice(0, DIGEST_LENGTH);
}
