/** @file Which of a profile's notes for reviewers a proposal calls for. */

import { differingKeys } from '../changes/merge-rows.ts';
import type { NoteTopic, ReviewNotes } from '../profile/profile.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { kindsUnder } from '../set/value-kinds.ts';
import { ADMITTED } from './binding/variable-rows.ts';
import type { ReviewedOperation } from './proposal.ts';
import type { Review } from './review.ts';

function occasionOf(reviewed: ReviewedOperation, after: SchemaSet): NoteTopic[] {
  if (reviewed.action === 'none') return [];
  switch (reviewed.kind) {
    case 'term': {
      const { term, registered } = reviewed;
      const isStaged = reviewed.action === 'add' && term.node === '';
      const becomesUnit = term.canonical_unit && !registered?.canonical_unit;
      return [
        ...(isStaged ? ['stagedTerm' as const] : []),
        ...(becomesUnit ? ['unit' as const] : []),
      ];
    }
    case 'binding': {
      const { before = {}, values } = reviewed;
      const changesList = differingKeys(before, values).some(
        (key) => Array.isArray(before[key]) && ADMITTED.some((list) => list === key),
      );
      return changesList ? ['closedList'] : [];
    }
    case 'refactoring':
      return [];
    case 'prefix':
      return ['prefix'];
    case 'class': {
      const kinds = kindsUnder(after, after.format.valueClasses?.root ?? '');
      return reviewed.action === 'add' && kinds.some(({ name }) => name === reviewed.name)
        ? ['valueKind']
        : [];
    }
  }
}

export function notesFor({ operations, after }: Review, notes: ReviewNotes): string[] {
  const occasions = new Set(operations.flatMap((reviewed) => occasionOf(reviewed, after)));
  return [...occasions].flatMap((occasion) => notes[occasion] ?? []);
}
