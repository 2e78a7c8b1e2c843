import type { IssueText } from '../../core/issue/write-issue.ts';
import type { Proposal } from '../../core/review/proposal.ts';
import { proposalDigest } from '../../core/submission.ts';
import { connect, type Connection } from '../github/connect.ts';
import { statusOf } from '../github/failure.ts';
import {
  createSubmission,
  getSubmission,
  listSubmissions,
  updateSubmission,
  type Submission,
} from '../github/submission-issues.ts';
import type { Site } from '../site/page-data.ts';

export interface Outgoing {
  proposal: Proposal;
  text: IssueText;
  /** The issue that this revises. */
  issue: number | undefined;
  /** The digest of that issue's proposal when the revision began. */
  issueDigest: string | undefined;
}

export interface Sent {
  kind: 'created' | 'updated';
  number: number;
  url: string;
}

async function findDuplicate(
  github: Connection,
  login: string,
  proposal: Proposal,
): Promise<Submission | undefined> {
  const digest = proposalDigest(proposal);
  const mine = await listSubmissions(github, { state: 'open', creator: login });
  return mine.find(
    ({ content }) => content.kind === 'proposal' && proposalDigest(content.proposal) === digest,
  );
}

async function revise(
  github: Connection,
  login: string,
  issue: number,
  outgoing: Outgoing,
): Promise<Sent> {
  const { isOpen, author, content } = await getSubmission(github, issue);
  if (!isOpen)
    throw new Error(`Submission #${issue} has been closed. Make this a new submission instead.`);
  const live = content.kind === 'proposal' ? proposalDigest(content.proposal) : '';
  if (
    outgoing.issueDigest &&
    ![outgoing.issueDigest, proposalDigest(outgoing.proposal)].includes(live)
  ) {
    throw new Error(
      `Submission #${issue} was edited on GitHub after this draft began, and this would undo that. Discard the draft and revise the submission again, or make this a new one.`,
    );
  }
  try {
    return { kind: 'updated', ...(await updateSubmission(github, issue, outgoing.text)) };
  } catch (cause) {
    if (author === login || statusOf(cause) !== 403) throw cause;
    throw new Error(
      `Submission #${issue} is @${author}'s, and you may not change it. Make this a new submission instead.`,
      { cause },
    );
  }
}

/** Safe to repeat: an open issue of the contributor's with this content is used, not filed again. */
export async function sendProposal(site: Site, login: string, outgoing: Outgoing): Promise<Sent> {
  const { proposal, text, issue } = outgoing;
  const github = connect(site);
  if (issue !== undefined) return revise(github, login, issue, outgoing);
  const duplicate = await findDuplicate(github, login, proposal);
  if (duplicate) {
    if (duplicate.body !== text.body) await updateSubmission(github, duplicate.number, text);
    return { kind: 'created', number: duplicate.number, url: duplicate.url };
  }
  try {
    return { kind: 'created', ...(await createSubmission(github, text)) };
  } catch (error) {
    const mayHaveWorked = (statusOf(error) ?? 500) >= 500;
    const made = mayHaveWorked
      ? await findDuplicate(github, login, proposal).catch(() => undefined)
      : undefined;
    if (!made) throw error;
    return { kind: 'created', number: made.number, url: made.url };
  }
}
