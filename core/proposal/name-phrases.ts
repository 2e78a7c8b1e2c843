/** @file Titles and summaries for a kind whose records have free text as their names. */

import { quoteAll } from '../text/quote.ts';
import { capitalise, count } from '../text/wording.ts';
import type { Description, Reviewed } from './kind.ts';

export interface Nouns {
  /** As in "Add term: lick". */
  singular: string;
  plural: string;
  /** What comes before a single name, as in "adds the term `lick`". */
  beforeName: string;
}

const MAX_NAMES = { headline: 5, summary: 30 };

/** A name is free text, and in a title `fixes #12` or `[skip ci]` would be obeyed. */
function isSafeInTitle(name: string): boolean {
  return (
    /^[\p{L}\p{N} /_.,+'()%-]+$/u.test(name) && !/gh-\d|\/(issues|pull|discussions)\/\d/i.test(name)
  );
}

export function describeByNames(
  reviewed: readonly Reviewed[],
  { singular, plural, beforeName }: Nouns,
): Omit<Description<never>, 'sections'> {
  const groups = ['add', 'update']
    .map((action) => ({
      action,
      names: reviewed.flatMap((own) => (own.action === action && own.name) || []),
    }))
    .filter(({ names }) => names.length > 0);
  const phrases = (most: number): string[] =>
    groups.map(({ action, names }) => {
      const what = names.length === 1 ? beforeName : `${count(names.length, singular, plural)}:`;
      return `${action}s ${what} ${quoteAll(names, most)}`;
    });

  return {
    title(room) {
      const verb = capitalise(groups.map(({ action }) => action).join(' and ') || 'update');
      const names = reviewed.map(({ name }) => name);
      const title = `${verb} ${names.length === 1 ? singular : plural}: ${names.join(', ')}`;
      const isFine =
        title.length <= room && names.length <= MAX_NAMES.headline && names.every(isSafeInTitle);
      return isFine ? title : `${verb} ${count(names.length, singular, plural)}`;
    },
    headline: phrases(MAX_NAMES.headline),
    summary: phrases(MAX_NAMES.summary).map((phrase) => `${capitalise(phrase)}.`),
  };
}
