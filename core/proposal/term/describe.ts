import { sentences, type Report } from '../../report/report.ts';
import { changedTermsTable, newTermsTable } from '../../report/term-tables.ts';
import { isMinted } from '../../rules/term-rows.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { quoteAll, quoteWhole } from '../../text/quote.ts';
import { capitalise, count } from '../../text/wording.ts';
import { leftOutNames } from '../kind.ts';
import type { TermReview } from './review-terms.ts';

const MAX_NAMES = { headline: 5, summary: 30 };

/** A name is free text, and in a title `fixes #12` or `[skip ci]` would be obeyed. */
function isSafeInTitle(name: string): boolean {
  return (
    /^[\p{L}\p{N} /_.,+'()%-]+$/u.test(name) && !/gh-\d|\/(issues|pull|discussions)\/\d/i.test(name)
  );
}

export function termTitle(terms: readonly TermReview[], room: number): string {
  const actions = ['add', 'update'].filter((one) => terms.some(({ action }) => action === one));
  const verb = capitalise(actions.join(' and ') || 'update');
  const names = terms.map(({ name }) => name);
  const title = `${verb} ${names.length === 1 ? 'term' : 'terms'}: ${names.join(', ')}`;
  const isFine =
    title.length <= room && names.length <= MAX_NAMES.headline && names.every(isSafeInTitle);
  return isFine ? title : `${verb} ${count(terms.length, 'term')}`;
}

function phrases(terms: readonly TermReview[], most: number): string[] {
  return (['add', 'update'] as const).flatMap((action) => {
    const names = terms.filter((one) => one.action === action && one.name).map(({ name }) => name);
    const what = names.length === 1 ? 'the term' : `${count(names.length, 'term')}:`;
    return names.length > 0 ? `${action}s ${what} ${quoteAll(names, most)}` : [];
  });
}

export function termHeadline(terms: readonly TermReview[]): string[] {
  return phrases(terms, MAX_NAMES.headline);
}

export function termSummary(terms: readonly TermReview[]): string[] {
  return phrases(terms, MAX_NAMES.summary).map((phrase) => `${capitalise(phrase)}.`);
}

function datasetSentences(added: readonly TermReview[]): string[] {
  const datasets = [...new Set(added.map(({ usedIn }) => usedIn))].filter(Boolean);
  return datasets.map((dataset) => {
    const names = added.filter(({ usedIn }) => usedIn === dataset).map(({ name }) => name);
    const which = names.length === added.length ? 'First' : `${quoteAll(names)}: first`;
    return `${which} used in ${quoteWhole(dataset)}.`;
  });
}

export function termReport(
  { format: { prefixes } }: SchemaSet,
  terms: readonly TermReview[],
): Report {
  const added = terms.filter(({ action }) => action === 'add');
  const changed = terms.flatMap(({ action, registered, term }) =>
    action === 'update' && registered
      ? { before: registered, after: { ...registered, ...term }, isPublished: true }
      : [],
  );
  const known = terms.filter(({ action, registered }) => action === 'none' && registered);
  const minted = added.filter(({ term }) => isMinted(term.node)).map(({ term }) => term.node);
  return [
    ...sentences(...datasetSentences(added)),
    ...newTermsTable(added, prefixes),
    ...changedTermsTable(changed, prefixes),
    ...sentences(
      minted.length > 0 &&
        `Nothing here can check that ${quoteAll(minted)} exist${minted.length === 1 ? 's' : ''} with this name and definition, since such ids are minted in another repository.`,
      known.length > 0 && `Left out, as registered already: ${leftOutNames(known)}.`,
    ),
  ];
}
