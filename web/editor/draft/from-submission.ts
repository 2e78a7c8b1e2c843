import { readIssue } from '../../../core/issue/read-issue.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { connect } from '../../github/connect.ts';
import { pullsOf } from '../../github/threads.ts';
import { fetchRemainder, getSubmission } from '../../github/submission-issues.ts';
import { setFor } from '../../site/load-terms.ts';
import type { PageData } from '../../site/page-data.ts';
import type { Draft } from './draft.ts';
import { PART_OPERATIONS } from './to-proposal.ts';

/** A closed submission cannot be updated, but can start a new one. `earlier` is a body to read in place of its own. */
export async function draftFromSubmission(
  data: PageData,
  classes: SchemaSet,
  issue: number,
  earlier?: string,
): Promise<Draft> {
  const github = connect(data.site);
  const { isOpen, digest, body, ...submission } = await getSubmission(github, issue);
  const read = earlier === undefined ? undefined : readIssue(earlier);
  const content = read?.kind === 'proposal' ? read : submission.content;
  if (content.kind === 'broken')
    throw new Error(`${content.message} Fix it in the issue on GitHub.`);
  const { proposal } = content;
  const set = await setFor(
    data,
    classes,
    proposal.operations.map(({ kind }) => kind),
  );
  const { rest, baseTexts } = await fetchRemainder(
    github,
    set,
    proposal,
    await pullsOf(github, issue),
  );
  if (rest.operations.length === 0)
    throw new Error(
      `All of submission #${issue} is merged. To change something further, start from its page.`,
    );
  return {
    parts: Object.values(PART_OPERATIONS).flatMap((kind) =>
      kind.fromOperations(rest.operations, set, baseTexts),
    ),
    rationale: proposal.rationale,
    ...(isOpen && {
      issue,
      issueDigest: digest,
      issueRationale: proposal.rationale,
      issueBody: body,
    }),
  };
}
