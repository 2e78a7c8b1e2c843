import { writeIssue } from '../../core/issue/write-issue.ts';
import type { Proposal } from '../../core/proposal/proposal.ts';
import type { Review } from '../../core/proposal/review.ts';
import { proposalDigest } from '../../core/submission.ts';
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

/** The open submission that a draft revises, as it was when the draft began. */
export interface Revised {
  issue?: number;
  issueDigest?: string;
  issueRationale?: string;
  /** Of the text that was last copied, to be pasted on GitHub. */
  copiedDigest?: string;
}

export interface Outgoing extends Revised {
  proposal: Proposal;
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

/** The issue has a rationale that the contributor has not seen, and sending would overwrite it. */
export class RationaleConflict extends Error {
  readonly live: Revised & { issueRationale: string };

  constructor({ number, digest }: Submission, rationale: string) {
    super(`Submission #${number} has another rationale.`);
    this.live = { issue: number, issueDigest: digest, issueRationale: rationale };
  }
}

/** Sending would undo an edit that the draft does not have. */
export class EditedMeanwhile extends Error {}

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

function plain(text: string): string {
  return text.trim().replace(/\r\n?/g, '\n');
}

function mergedRationale(
  submission: Submission,
  { proposal, issueRationale = '' }: Outgoing,
): string {
  const { content } = submission;
  const [base, mine] = [plain(issueRationale), plain(proposal.rationale)];
  const live = content.kind === 'proposal' ? plain(content.proposal.rationale) : base;
  if (live === base || live === mine || live === '') return mine;
  if (mine === base) return live;
  throw new RationaleConflict(submission, live);
}

async function update(
  github: Connection,
  submission: Submission,
  outgoing: Outgoing,
): Promise<boolean> {
  const rationale = mergedRationale(submission, outgoing);
  const text = writeIssue({ ...outgoing.proposal, rationale }, outgoing.review);
  const { content, digest } = submission;
  // Not by the body, whose summary follows the set. A rewritten body would end the approval.
  const isSame =
    content.kind === 'proposal' &&
    digest === proposalDigest(outgoing.proposal) &&
    plain(content.proposal.rationale) === rationale &&
    [plain(content.proposal.note ?? ''), ''].includes(plain(outgoing.proposal.note ?? ''));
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
  const { isOpen, author, digest, url } = submission;
  if (author !== login && !(await isMaintainer(github, login))) {
    throw new Error(
      `Submission #${issue} is @${author}'s, and only its author or a maintainer can revise it. Comment on it, or make this a new submission.`,
    );
  }
  if (!isOpen)
    throw new Error(`Submission #${issue} has been closed. Make this a new submission instead.`);
  if (
    outgoing.issueDigest &&
    ![outgoing.issueDigest, outgoing.copiedDigest, proposalDigest(outgoing.proposal)].includes(
      digest ?? '',
    )
  ) {
    throw new EditedMeanwhile(
      `Submission #${issue} was edited on GitHub after this draft began, and this would undo that.`,
    );
  }
  if (author !== login && !outgoing.isAmendment) throw new UnconfirmedAmendment(submission);
  const isChanged = await update(github, submission, outgoing);
  return { kind: isChanged ? 'updated' : 'unchanged', number: issue, url };
}

/** Safe to repeat: an open issue of the contributor's with this content is used, not filed again. */
export async function sendProposal(site: Site, login: string, outgoing: Outgoing): Promise<Sent> {
  const { proposal, review, issue } = outgoing;
  const github = connect(site);
  if (issue !== undefined) return revise(github, login, issue, outgoing);

  const duplicate = await findDuplicate(github, login, proposal);
  if (duplicate) {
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
