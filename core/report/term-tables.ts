/** @file Terms as the tables of a review, and of the set's history. */
import { curieUrl, type CuriePrefixes } from '../format/prefixes.ts';
import { termPage, type Term, type TermKey, type TermValues } from '../terms/term.ts';
import { conversionText } from '../terms/unit-terms.ts';
import { wordDiff } from '../text/word-diff.ts';
import { table, type Inline, type Report } from './report.ts';

export const KEY_WORDS: Record<TermKey, string> = {
  name: 'Name',
  node: 'Id',
  definition: 'Definition',
  synonyms: 'Synonyms',
  equivalent: 'Equivalents',
  obsolete: 'Obsolete',
  canonical_unit: 'Canonical unit',
  factor: 'Factor',
};

export function idPhrase(id: string, prefixes: CuriePrefixes): Inline {
  const href = curieUrl(id, prefixes);
  return href ? { kind: 'link', text: id, href } : { kind: 'code', text: id };
}

export function termLink({ name }: TermValues): Inline {
  return { kind: 'link', text: name, href: termPage(name) };
}

export interface NewTermRow {
  term: TermValues;
  /** It has a page on the site. */
  isPublished?: boolean;
  nearest?: readonly TermValues[];
}

/** A column that would be empty is left out. */
export function newTermsTable(rows: readonly NewTermRow[], prefixes: CuriePrefixes): Report {
  const others = ({ synonyms, equivalent }: TermValues): Inline[] => [
    ...synonyms,
    ...equivalent.map((id) => idPhrase(id, prefixes)),
  ];
  const columns: [string, (row: NewTermRow) => Inline[]][] = [
    [
      'New term',
      ({ term, isPublished }) => [isPublished ? termLink(term) : term.name || '(no name)'],
    ],
    ['Id', ({ term }) => [term.node ? idPhrase(term.node, prefixes) : 'staged']],
    ['Synonyms and equivalents', ({ term }) => others(term)],
    ['Unit', ({ term }) => [conversionText(term)].filter(Boolean)],
    ['Nearest registered', ({ nearest = [] }) => nearest.map(termLink)],
    ['Definition', ({ term }) => (term.definition ? [term.definition] : [])],
  ];
  const used = columns.filter(([, cell]) => rows.some((row) => cell(row).length > 0));
  return table(
    'New terms',
    used.map(([heading]) => heading),
    rows.map((row) => used.map(([, cell]) => cell(row))),
  );
}

/** Each thing that a row says, by what a reader calls it. */
function displayValues(term: TermValues & Partial<Term>): Map<string, string> {
  const { obsolete, numberUnit, canonical_unit: unit, others = [] } = term;
  return new Map([
    [KEY_WORDS.name, term.name],
    [KEY_WORDS.node, term.node],
    [KEY_WORDS.definition, term.definition],
    [KEY_WORDS.synonyms, term.synonyms.join('; ')],
    [KEY_WORDS.equivalent, term.equivalent.join('; ')],
    [KEY_WORDS.obsolete, obsolete === false ? '' : `replaced by ${obsolete || 'no term'}`],
    ['Unit of its number', numberUnit?.name ?? ''],
    [KEY_WORDS.canonical_unit, unit ? unit.name : ''],
    [KEY_WORDS.factor, term.factor],
    ['Decided', term.decided ?? ''],
    ['First used in', term.firstUsedIn ?? ''],
    ...others,
  ]);
}

export interface ChangedTermRow {
  before: TermValues;
  after: TermValues;
  isPublished?: boolean;
}

/** A row for each value that differs. */
export function changedTermsTable(
  rows: readonly ChangedTermRow[],
  prefixes: CuriePrefixes,
): Report {
  const lines = rows.flatMap(({ before, after, isPublished }) => {
    const [old, now] = [displayValues(before), displayValues(after)];
    return [...new Set([...now.keys(), ...old.keys()])].flatMap((what): Inline[][][] => {
      const [from = '', to = ''] = [old.get(what), now.get(what)];
      if (from === to) return [];
      const id = after.node ? idPhrase(after.node, prefixes) : 'staged';
      return [
        [
          [isPublished ? termLink(after) : after.name],
          [id],
          [what],
          [{ kind: 'words', spans: wordDiff(from, to) }],
        ],
      ];
    });
  });
  return table('Changed terms', ['Changed term', 'Id', 'What', 'Change'], lines);
}
