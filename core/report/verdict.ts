import { largestBump } from '../class/version.ts';
import { ownFields } from '../format/term-parts.ts';
import type { ClassReview, Review } from '../review/review.ts';
import { quoteAll } from '../text/quote.ts';
import { capitalise, count } from '../text/wording.ts';
import { findingCounts } from './finding-groups.ts';

const MAX_NAMES = 5;

function subjectOf({ classes }: Review): string {
  const phrase = (kind: ClassReview['kind'], verb: string): string[] => {
    const group = classes.filter((one) => one.kind === kind && one.file.name);
    const [only] = group;
    if (!only) return [];
    const size =
      kind === 'add'
        ? count(ownFields(only.model?.fields ?? []).length, 'field')
        : count(only.changes.length, 'change');
    const names = quoteAll(
      group.map(({ file }) => file.name),
      MAX_NAMES,
    );
    return [`${verb} ${names}${group.length === 1 ? ` with ${size}` : ''}`];
  };
  const phrases = [...phrase('add', 'adds'), ...phrase('update', 'updates')];
  return capitalise(phrases.join(' and ')) || 'Names no class';
}

function bumpOf({ classes }: Review): string {
  const bump = largestBump(classes.map((one) => one.bump));
  if (bump === 'none') return 'no bump';
  return bump === 'major' ? 'major bump (breaking)' : `${bump} bump`;
}

/** What a reviewer needs first, as the parts of one line. */
export function verdictParts(review: Review): string[] {
  return [subjectOf(review), bumpOf(review), findingCounts(review.findings)];
}

export const VERDICT_SEPARATOR = ' · ';
