import { diffClasses } from '../../../core/changes/diff-classes.ts';
import { readClass } from '../../../core/class/model.ts';
import { applyBump, BUMPS, VERSION_PATH } from '../../../core/class/version.ts';
import type { Format } from '../../../core/format/format.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { withValue } from '../../../core/json/path.ts';
import type { BaseTexts, ProposedClass } from '../../../core/review/proposal.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { connect } from '../../github/connect.ts';
import { pullsOf } from '../../github/progress.ts';
import { fetchRemainder, getSubmission } from '../../github/submission-issues.ts';
import type { Site } from '../../site/page-data.ts';
import { addedClass, editedClass, type Draft, type DraftClass } from './draft.ts';
import { baseModel } from './to-proposal.ts';

/** Restores the base's version, so that the bump is worked out again after further edits. */
function unbumped(edit: DraftClass, format: Format): DraftClass {
  if (!edit.base) return edit;
  const [before, after] = [baseModel(edit.base), readClass(edit.value)];
  const bump = BUMPS.find(
    (one) => one !== 'none' && applyBump(before.version, one) === after.version,
  );
  const needed = diffClasses(before, after, format).bump;
  if (!bump || needed === 'none') return edit;
  return {
    ...edit,
    value: withValue(edit.value, VERSION_PATH, before.version),
    bump: bump === needed ? undefined : bump,
  };
}

function toDraftClass(
  { text, base, topic, family }: ProposedClass,
  set: SchemaSet,
  baseTexts: BaseTexts,
): DraftClass {
  const value = parsedValue(text);
  const baseText = base && baseTexts.get(base);
  const current = set.classes.get(readClass(value ?? {}).name);
  const start: DraftClass = {
    ...addedClass(value ?? {}),
    topic,
    family,
    typed: value === undefined ? { '': text } : {},
  };
  if (base && baseText)
    return unbumped({ ...start, base: { blobId: base, text: baseText } }, set.format);
  // With its base unknown, the class is an edit of today's file, and the review shows all that differs.
  return base && current ? { ...editedClass(current, value), topic, family } : start;
}

/** A closed submission cannot be updated, but can start a new one. */
export async function draftFromSubmission(
  site: Site,
  set: SchemaSet,
  issue: number,
): Promise<Draft> {
  const github = connect(site);
  const { content, isOpen, digest } = await getSubmission(github, issue);
  if (content.kind === 'broken')
    throw new Error(`${content.message} Fix it in the issue on GitHub.`);
  const { proposal } = content;
  const { rest, baseTexts } = await fetchRemainder(
    github,
    set,
    proposal,
    await pullsOf(github, issue),
  );
  if (rest.classes.length === 0)
    throw new Error(
      `All of submission #${issue} is merged. To change a class further, edit it from its page.`,
    );
  return {
    classes: rest.classes.map((proposed) => toDraftClass(proposed, set, baseTexts)),
    rationale: proposal.rationale,
    ...(isOpen && { issue, issueDigest: digest, issueRationale: proposal.rationale }),
  };
}
