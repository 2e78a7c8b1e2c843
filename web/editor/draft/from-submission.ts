import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { connect } from '../../github/connect.ts';
import { pullsOf } from '../../github/threads.ts';
import { fetchRemainder, getSubmission } from '../../github/submission-issues.ts';
import { setFor } from '../../site/load-registries.ts';
import type { PageData } from '../../site/page-data.ts';
import type { Draft } from './draft.ts';
import { toItems } from './to-proposal.ts';

/** A closed submission cannot be updated, but can start a new one. */
export async function draftFromSubmission(
  data: PageData,
  classes: SchemaSet,
  issue: number,
): Promise<Draft> {
  const github = connect(data.site);
  const { isOpen, digest, content } = await getSubmission(github, issue);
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
  const [items, { rationale }] = [toItems(rest.operations, set, baseTexts), proposal];
  return { items, rationale, revised: isOpen ? { issue, digest, rationale, items } : undefined };
}
