import type { ReadIssue } from '../../core/issue/read-issue.ts';
import type { IssueText } from '../../core/issue/write-issue.ts';
import type { BaseTexts } from '../../core/proposal/kind.ts';
import { remainderOf } from '../../core/proposal/merged.ts';
import { blobsNeeded, namesOf, type Named, type Proposal } from '../../core/proposal/proposal.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import {
  type Issue,
  type IssueReply,
  type Pull,
  mergedFiles,
  toIssue,
} from '../../core/state/thread.ts';
import { LABELS } from '../../core/submission.ts';
import { decodeText } from '../../core/text/decode.ts';
import type { Connection } from './connect.ts';
import { statusOf } from './failure.ts';

export interface Submission extends Issue {
  content: Exclude<ReadIssue, { kind: 'unrelated' }>;
}

/** Undefined for any other issue. A label proves nothing: GitHub drops those of outsiders. */
function toSubmission(reply: IssueReply & { pull_request?: unknown }): Submission | undefined {
  if (reply.pull_request) return undefined;
  const { content, ...issue } = toIssue(reply);
  return content.kind === 'unrelated' ? undefined : { ...issue, content };
}

export function namesIn({ content }: Submission): Named[] {
  return content.kind === 'proposal' ? namesOf(content.proposal.operations) : [];
}

export async function listSubmissions(
  { octokit, repo }: Connection,
  filter: { state: 'open' | 'closed' | 'all'; creator?: string },
): Promise<Submission[]> {
  const issues = await octokit.paginate(octokit.issues.listForRepo, {
    ...repo,
    ...filter,
    per_page: 100,
  });
  return issues.flatMap((issue) => toSubmission(issue) ?? []);
}

export async function getSubmission(
  { octokit, repo }: Connection,
  number: number,
): Promise<Submission> {
  if (!Number.isSafeInteger(number) || number < 1)
    throw new Error('The address has no issue number.');
  const { data } = await octokit.issues
    .get({ ...repo, issue_number: number })
    .catch((error: unknown) => {
      throw statusOf(error) === 404
        ? new Error(
            `GitHub has no issue #${number} in ${repo.owner}/${repo.repo}. If the repository is private, sign in. A token then needs the scope \`repo\`.`,
          )
        : error;
    });
  // The browser follows GitHub's redirect, and a reply must not go to the other repository.
  if (!data.repository_url.toLowerCase().endsWith(`/${repo.owner}/${repo.repo}`.toLowerCase()))
    throw new Error(`#${number} has moved to another repository: ${data.html_url}`);
  const submission = toSubmission(data);
  if (!submission) throw new Error(`#${number} is not a schema submission.`);
  return submission;
}

export async function createSubmission(
  { octokit, repo }: Connection,
  text: IssueText,
): Promise<{ number: number; url: string }> {
  const { data } = await octokit.issues.create({ ...repo, ...text, labels: [LABELS.submission] });
  return { number: data.number, url: data.html_url };
}

export async function updateSubmission(
  { octokit, repo }: Connection,
  number: number,
  text: IssueText,
): Promise<void> {
  await octokit.issues.update({ ...repo, ...text, issue_number: number });
}

export async function closeSubmission(
  { octokit, repo }: Connection,
  number: number,
): Promise<void> {
  await octokit.issues.update({
    ...repo,
    issue_number: number,
    state: 'closed',
    state_reason: 'not_planned',
  });
}

/** A blob never changes, and many submissions may start from one. Undefined if git does not know it. */
const blobs = new Map<string, Promise<string | undefined>>();

function fetchBlob({ octokit, repo }: Connection, id: string): Promise<string | undefined> {
  const fetched =
    blobs.get(id) ??
    octokit.git.getBlob({ ...repo, file_sha: id }).then(
      ({ data }) => decodeText(Uint8Array.from(atob(data.content), (byte) => byte.charCodeAt(0))),
      (error: unknown) => {
        // The review reports a base that git does not know.
        if (statusOf(error) === 404) return undefined;
        blobs.delete(id);
        throw error;
      },
    );
  blobs.set(id, fetched);
  return fetched;
}

/** The set's files, and those of `ids` that have changed since. */
export async function fetchBlobs(
  github: Connection,
  set: SchemaSet,
  ids: readonly string[],
): Promise<BaseTexts> {
  const texts = new Map(set.classFiles.map(({ blobId, text }) => [blobId, text]));
  for (const id of ids.filter((blob) => !texts.has(blob))) {
    const text = await fetchBlob(github, id);
    if (text !== undefined) texts.set(id, text);
  }
  return texts;
}

/** What a submission proposes beyond its versions that were merged, with the files that it builds on. */
export async function fetchRemainder(
  github: Connection,
  set: SchemaSet,
  proposal: Proposal,
  pulls: readonly Pull[],
): Promise<{ rest: Proposal; baseTexts: BaseTexts }> {
  const merged = mergedFiles(pulls);
  const baseTexts = await fetchBlobs(github, set, blobsNeeded(proposal.operations, merged));
  return { rest: remainderOf(set, proposal, merged, baseTexts), baseTexts };
}
