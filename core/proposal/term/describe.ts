import { sentences, table, type Report } from '../../report/report.ts';
import { changedTermsTable, newTermsTable } from '../../report/term-tables.ts';
import { isMinted } from '../../rules/term-rows.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { conversionText } from '../../terms/unit-terms.ts';
import { quote, quoteAll, quoteWhole } from '../../text/quote.ts';
import { leftOutNames } from '../kind.ts';
import type { TermReview } from './review-terms.ts';

function datasetSentences(added: readonly TermReview[]): string[] {
  const datasets = [...new Set(added.map(({ usedIn }) => usedIn))].filter(Boolean);
  return datasets.map((dataset) => {
    const names = added.filter(({ usedIn }) => usedIn === dataset).map(({ name }) => name);
    const which = names.length === added.length ? 'First' : `${quoteAll(names)}: first`;
    return `${which} used in ${quoteWhole(dataset)}.`;
  });
}

function mintingTable(terms: readonly TermReview[]): Report {
  const rows = terms
    .filter(({ action, parent, searched }) => action !== 'none' && (parent ?? searched))
    .map(({ name, parent = '', searched = '' }) => [
      [name],
      [parent || 'Not given'],
      (searched || 'Not given').split('\n'),
    ]);
  return table('For minting', ['Term to mint', 'Parent', 'Searched'], rows);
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
  const converted = changed.filter(
    ({ before, after }) => conversionText(before) !== conversionText(after),
  );
  const minted = added.filter(({ term }) => isMinted(term.node)).map(({ term }) => term.node);
  return [
    ...sentences(...datasetSentences(added)),
    ...newTermsTable(added, prefixes),
    ...mintingTable(terms),
    ...changedTermsTable(changed, prefixes),
    ...sentences(
      ...converted.map(
        ({ after }) =>
          conversionText(after) &&
          `${quote(after.name)} is now a unit: ${quote(conversionText(after))}.`,
      ),
      minted.length > 0 &&
        `Nothing here can check that ${quoteAll(minted)} exist${minted.length === 1 ? 's' : ''} with this name and definition, since such ids are minted in another repository.`,
      known.length > 0 && `Left out, as registered already: ${leftOutNames(known)}.`,
    ),
  ];
}
