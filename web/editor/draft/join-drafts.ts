import type { Format } from '../../../core/format/format.ts';
import type { Draft, Part } from './draft.ts';
import { kindOf } from './parts.ts';
import type { Choices, Rebased } from './rebase.ts';
import { operationsFor } from './to-proposal.ts';

function keyOf(part: Part): string {
  return `${part.kind} ${kindOf(part).key(part)}`;
}

/** Adds `mine` to the draft of a submission, field by field. Both have to be up to date with the set. */
export function joinDrafts(
  format: Format,
  submitted: Draft,
  mine: Draft,
  choices: Choices = new Map(),
): Pick<Rebased, 'draft' | 'conflicts'> {
  const conflicts: Rebased['conflicts'] = [];
  const joined = submitted.parts.map((theirs) => {
    const own = mine.parts.find((one) => keyOf(one) === keyOf(theirs));
    if (!own) return theirs;
    const className = kindOf(own).key(own);
    const merge = operationsFor(own).join(theirs, own, format, choices.get(className));
    conflicts.push(...merge.conflicts.map((conflict) => ({ ...conflict, className })));
    return merge.part;
  });
  const keys = new Set(joined.map(keyOf));
  const [earlier, added] = [submitted.rationale.trim(), mine.rationale.trim()];
  const rationale = earlier.includes(added)
    ? earlier
    : added.includes(earlier)
      ? added
      : `${earlier}\n\n${added}`;
  const parts = [...joined, ...mine.parts.filter((one) => !keys.has(keyOf(one)))];
  return { draft: { ...submitted, parts, rationale }, conflicts };
}
