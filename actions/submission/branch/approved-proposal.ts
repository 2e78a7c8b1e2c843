import { CONFIG_FILE, readSettings, resolveConfig } from '../../../core/config.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import type { Proposal, ProposedClass } from '../../../core/review/proposal.ts';
import { readSchemaSet, UnreadableInput, type SchemaSet } from '../../../core/set/schema-set.ts';
import { allTopics, readTopics } from '../../../core/set/topics.ts';
import { decodeText } from '../../../core/text/decode.ts';
import { quote } from '../../../core/text/quote.ts';
import { gitBytes } from '../../checkout/git.ts';
import { readSetFilesAt } from '../../checkout/read-set.ts';
import type { OwnBranch } from './read-branch.ts';

/** The default branch may have renamed the set's folder since. */
function schemaDirAt(root: string, commit: string): string {
  const config = gitBytes(root, ['cat-file', 'blob', `${commit}:${CONFIG_FILE}`]);
  return resolveConfig(config ? readSettings(decodeText(config)) : {}).schemaDir;
}

function topicsOf(set: SchemaSet, name: string): string[][] {
  return allTopics(readTopics(set.topics?.text))
    .filter(({ classes }) => classes.includes(name))
    .map(({ names }) => [...names]);
}

/** What the branch's commit proposes to its parent. The issue may say something else by now. */
export function approvedProposal(root: string, branch: OwnBranch): Pick<Proposal, 'classes'> {
  const dir = schemaDirAt(root, branch.sha);
  const setAt = (commit: string): SchemaSet =>
    readSchemaSet(dir, readSetFilesAt(root, dir, commit) ?? []);
  const [before, after] = [setAt(branch.parent), setAt(branch.sha)];

  const classes = branch.approval.classNames.map((name): ProposedClass => {
    const file = after.classes.get(name);
    if (!file) {
      throw new UnreadableInput(
        `The commit on ${quote(branch.name)} names ${quote(name)} but does not hold it. Delete the branch and approve the issue again.`,
      );
    }
    const listed = topicsOf(after, name);
    const topic = jsonEqual(listed, topicsOf(before, name)) ? undefined : listed[0];
    return { text: file.text, base: before.classes.get(name)?.blobId ?? null, topic };
  });
  return { classes };
}
