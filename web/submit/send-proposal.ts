import { writeIssue } from '../../core/issue/write-issue.ts';
import type { BaseTexts } from '../../core/proposal/kind.ts';
import type { Proposal } from '../../core/proposal/proposal.ts';
import type { Review } from '../../core/proposal/review.ts';
import { proposalDigest } from '../../core/submission.ts';
import { plainText } from '../../core/text/plain-text.ts';
import { connect, type Connection } from '../github/connect.ts';
import { isMaintainer } from '../github/rights.ts';
import { statusOf } from '../github/failure.ts';
import {
  createSubmission,
  getSubmission,
  listSubmissions,
  updateSubmission,
  type Submission,
} from '../github/submission-issues.ts';
import type { Site } from '../site/page-data.ts';

/** The open submission that a draft revises, as the draft last saw it. */
export interface SeenSubmission {
  issue: number;
  digest?: string;
  rationale: string;
  /** Of the text that was last copied, to be pasted on GitHub. */
  copiedDigest?: string;
}

export interface Outgoing {
  revised?: SeenSubmission;
  proposal: Proposal;
  /** The files that its edits start from. */
  baseTexts?: BaseTexts;
  /** Has no errors. */
  review: Review;
  /** A maintainer has seen what this changes in someone else's submission. */
  isAmendment?: boolean;
}

export interface Sent {
  kind: 'created' | 'updated' | 'unchanged' | 'existing';
  number: number;
  url: string;
}

/** Sending would undo an edit that the draft does not have. */
export class EditedMeanwhile extends Error {
  readonly issue: number;

  constructor(issue: number) {
    super(
      `Submission #${issue} has changes on GitHub that this draft lacks, and sending it would undo them.`,
    );
    this.issue = issue;
  }
}

/** The submission is someone else's, so a maintainer has to see what changes first. */
export class UnconfirmedAmendment extends Error {
  readonly submission: Submission;

  constructor(submission: Submission) {
    super(`Submission #${submission.number} is @${submission.author}'s.`);
    this.submission = submission;
  }
}

async function findDuplicate(
  github: Connection,
  login: string,
  proposal: Proposal,
): Promise<Submission | undefined> {
  const wanted = proposalDigest(proposal);
  const mine = await listSubmissions(github, { state: 'open', creator: login });
  return mine.find(({ digest }) => digest === wanted);
}

/** Whether the submission has anything that the draft has neither seen nor written itself. */
export function isEditedMeanwhile(
  { content, digest }: Submission,
  { proposal, revised }: Outgoing,
): boolean {
  const digests = [revised?.digest, revised?.copiedDigest, proposalDigest(proposal)];
  const rationales = ['', revised?.rationale ?? '', proposal.rationale].map(plainText);
  return (
    (revised?.digest !== undefined && !digests.includes(digest ?? '')) ||
    (content.kind === 'proposal' && !rationales.includes(plainText(content.proposal.rationale)))
  );
}

async function update(
  github: Connection,
  submission: Submission,
  outgoing: Outgoing,
): Promise<boolean> {
  const rationale = plainText(outgoing.proposal.rationale);
  const text = writeIssue({ ...outgoing.proposal, rationale }, outgoing.review);
  const { content, digest } = submission;
  // Not by the body, whose summary follows the set. A rewritten body would end the approval.
  const isSame =
    content.kind === 'proposal' &&
    digest === proposalDigest(outgoing.proposal) &&
    plainText(content.proposal.rationale) === rationale &&
    [plainText(content.proposal.note ?? ''), ''].includes(plainText(outgoing.proposal.note ?? ''));
  if (!isSame) await updateSubmission(github, submission.number, text);
  return !isSame;
}

async function revise(
  github: Connection,
  login: string,
  issue: number,
  outgoing: Outgoing,
): Promise<Sent> {
  const submission = await getSubmission(github, issue);
  const { isOpen, author, url } = submission;
  if (author !== login && !(await isMaintainer(github, login))) {
    throw new Error(
      `Submission #${issue} is @${author}'s, and only its author or a maintainer can revise it. Comment on it, or make this a new submission.`,
    );
  }
  if (!isOpen)
    throw new Error(`Submission #${issue} has been closed. Make this a new submission instead.`);
  if (isEditedMeanwhile(submission, outgoing)) throw new EditedMeanwhile(issue);
  if (author !== login && !outgoing.isAmendment) throw new UnconfirmedAmendment(submission);
  const isChanged = await update(github, submission, outgoing);
  return { kind: isChanged ? 'updated' : 'unchanged', number: issue, url };
}

/** Safe to repeat: an open issue of the contributor's with this content is used, not filed again. */
export async function sendProposal(site: Site, login: string, outgoing: Outgoing): Promise<Sent> {
  const { proposal, review, revised } = outgoing;
  const github = connect(site);
  if (revised) return revise(github, login, revised.issue, outgoing);

  const duplicate = await findDuplicate(github, login, proposal);
  if (duplicate) {
    // Someone who sends the same again with no rationale does not mean to remove it.
    if (plainText(proposal.rationale) === '')
      return { kind: 'existing', number: duplicate.number, url: duplicate.url };
    if (isEditedMeanwhile(duplicate, outgoing)) throw new EditedMeanwhile(duplicate.number);
    const isChanged = await update(github, duplicate, outgoing);
    return {
      kind: isChanged ? 'updated' : 'existing',
      number: duplicate.number,
      url: duplicate.url,
    };
  }
  try {
    return { kind: 'created', ...(await createSubmission(github, writeIssue(proposal, review))) };
  } catch (error) {
    const mayHaveWorked = (statusOf(error) ?? 500) >= 500;
    const made = mayHaveWorked
      ? await findDuplicate(github, login, proposal).catch(() => undefined)
      : undefined;
    if (!made) throw error;
    return { kind: 'created', number: made.number, url: made.url };
  }
}
