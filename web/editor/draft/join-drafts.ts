import type { Format } from '../../../core/format/format.ts';
import type { Draft, Part } from './draft.ts';
import { kindOf } from './parts.ts';
import type { Choices, Rebased } from './rebase.ts';
import { operationsFor } from './to-proposal.ts';
import { withoutRemoved } from './without-removed.ts';

function keyOf(part: Part): string {
  return `${part.kind} ${kindOf(part).key(part)}`;
}

/** Adds `mine` to the draft of a submission, field by field. `start` is what both began with. All have to be up to date with the set. */
export function joinDrafts(
  format: Format,
  submitted: Draft,
  mine: Draft,
  start: Draft | undefined,
  choices: Choices = new Map(),
): Pick<Rebased, 'draft' | 'conflicts'> {
  const conflicts: Rebased['conflicts'] = [];
  const [theirParts, myParts] = withoutRemoved(
    [submitted.parts, mine.parts],
    start?.parts ?? [],
    keyOf,
  );
  const joined = theirParts.map((theirs) => {
    const own = myParts.find((one) => keyOf(one) === keyOf(theirs));
    if (!own) return theirs;
    const className = kindOf(own).key(own);
    const began = start?.parts.find((one) => keyOf(one) === keyOf(theirs));
    const merge = operationsFor(own).join(theirs, own, began, format, choices.get(className));
    conflicts.push(...merge.conflicts.map((conflict) => ({ ...conflict, className })));
    return merge.part;
  });
  const keys = new Set(joined.map(keyOf));
  const [earlier, added] = [submitted.rationale.trim(), mine.rationale.trim()];
  const rationale = (
    start ? added === start.rationale.trim() || added === earlier : earlier.includes(added)
  )
    ? earlier
    : added.includes(earlier) || earlier === start?.rationale.trim()
      ? added
      : `${earlier}\n\n${added}`;
  const parts = [...joined, ...myParts.filter((one) => !keys.has(keyOf(one)))];
  return {
    draft: {
      ...submitted,
      parts: parts.length > 0 ? parts : mine.parts,
      rationale,
      note: mine.note,
    },
    conflicts,
  };
}
