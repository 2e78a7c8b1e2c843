import { mergeClasses } from '../../../core/changes/merge-classes.ts';
import type { Format } from '../../../core/format/format.ts';
import { newClass } from '../../../core/format/new-entry.ts';
import type { Json } from '../../../core/json/value.ts';
import { nameOf, type Draft, type DraftClass } from './draft.ts';
import type { Choices, Rebased } from './rebase.ts';
import { baseModel } from './to-proposal.ts';

function sharedBase(format: Format, { base }: DraftClass, name: string): Json {
  return base ? baseModel(base).json : newClass(format, name);
}

/** Adds `mine` to the draft of a submission, field by field. Both have to be up to date with the set. */
export function joinDrafts(
  format: Format,
  submitted: Draft,
  mine: Draft,
  choices: Choices = new Map(),
): Pick<Rebased, 'draft' | 'conflicts'> {
  const conflicts: Rebased['conflicts'] = [];
  const joined = submitted.classes.map((theirs) => {
    const className = nameOf(theirs);
    const own = mine.classes.find((one) => nameOf(one) === className);
    if (!own) return theirs;
    const merge = mergeClasses(
      { base: sharedBase(format, own, className), current: theirs.value, proposed: own.value },
      choices.get(className),
    );
    conflicts.push(...merge.conflicts.map((conflict) => ({ ...conflict, className })));
    return {
      ...own,
      value: merge.value,
      topic: own.topic ?? theirs.topic,
      family: own.family ?? theirs.family,
      bump: own.bump ?? theirs.bump,
    };
  });
  const names = new Set(joined.map(nameOf));
  const [earlier, added] = [submitted.rationale.trim(), mine.rationale.trim()];
  const rationale = earlier.includes(added)
    ? earlier
    : added.includes(earlier)
      ? added
      : `${earlier}\n\n${added}`;
  const classes = [...joined, ...mine.classes.filter((one) => !names.has(nameOf(one)))];
  return { draft: { ...submitted, classes, rationale }, conflicts };
}
