/** @file What each column of a table of terms holds, by its heading and by its cells. */

import { toSnakeCase } from '../../class/names.ts';
import { holdsForMost } from '../../format/majority.ts';
import { findPrefix, type CuriePrefixes } from '../../format/prefixes.ts';
import { termInText } from '../../format/curie-in-text.ts';
import { looseKey, withoutRemark, type GivenRoles } from '../../table/columns.ts';
import type { TableRemark } from '../../table/field-table.ts';
import type { Columns, Grid, GridRow, Sheet } from '../../table/grid.ts';
import { toGrid } from '../../table/read-grid.ts';
import { quote } from '../../text/quote.ts';

/** Each role, with what a list of them calls it. */
export const TERM_ROLES = {
  name: 'Name',
  node: 'Id',
  definition: 'Definition',
  synonyms: 'Synonyms',
  equivalent: 'Equivalent ids',
  canonical_unit: 'Canonical unit',
  factor: 'Factor',
  admitted_for: 'Admitted for',
  parent: 'Parent',
  searched: 'Searched',
  obsolete: 'Obsolete',
  first_used_in: 'Dataset',
  ignore: 'Leave out',
} as const;

export type TermRole = keyof typeof TERM_ROLES;

export type TermColumns = Columns<TermRole>;

/** As `looseKey` spells them. Of two columns that could have a role, the one that is earlier here gets it. */
const HEADINGS: Record<TermRole, string> = {
  name: 'name names termname term terms label termlabel preferredlabel preflabel subjectlabel classlabel variable variablename',
  node: 'node curie termid ontologyid oboid ontologyterm classid subjectid iri uri id identifier ontology url',
  definition: 'definition definitions def description meaning documentation',
  synonyms: 'synonyms synonym aliases alias altlabel alternativeterm hasexactsynonym',
  equivalent: 'equivalent equivalents equivalentids',
  canonical_unit: 'canonicalunit',
  factor: 'factor conversionfactor',
  admitted_for: 'admittedfor',
  parent: 'parent parents parentclass parentterm subclassof',
  searched: 'searched',
  obsolete: 'obsolete isobsolete deprecated',
  first_used_in: 'firstusedin usedin dataset',
  // NDI's export has the first two. The others are not the contributor's to say.
  ignore: 'field reason status decided',
};

const ID_WORD = /^(ids?|iri|uri|url|curie|identifier|accession|ontology)$/;
/** Any other word beside one for an id may name another term, as in `species id` or `is_a id`. */
const WORD_FOR_A_TERM =
  /^(term|class|concept|node|entity|obo|ols|own|primary|preferred|full|short)$/;

function wordsIn(heading: string | undefined): string[] {
  return toSnakeCase(heading ?? '').split('_');
}

/** Without a vocabulary's prefix, as in `rdfs:label`. */
function headingKey(heading: string): string {
  return looseKey(withoutRemark(heading).replace(/^[A-Za-z]+:(?=[A-Za-z])/, ''));
}

function guessTermRoles(
  headings: readonly string[],
  given: GivenRoles<TermRole>,
): (TermRole | undefined)[] {
  const chosen = headings.map((heading) => given.get(looseKey(heading)));
  const keys = headings.map((heading, at) => (chosen[at] ? '' : headingKey(heading)));
  const usual = Object.entries(HEADINGS).flatMap(([role, list]) => {
    const known = list.split(' ');
    if (role !== 'ignore' && chosen.includes(role as TermRole)) return [];
    return {
      role: role as TermRole,
      keys: role === 'ignore' ? known : [known.find((key) => keys.includes(key))],
    };
  });
  return keys.map(
    (key, at) => chosen[at] ?? usual.find((choice) => choice.keys.includes(key))?.role,
  );
}

function cellsAt({ body }: Grid, column: number): string[] {
  return body.flatMap((line) => line.cells[column] || []);
}

function holdsIds(grid: Grid, column: number, prefixes: CuriePrefixes): boolean {
  return holdsForMost(cellsAt(grid, column), (cell) => termInText(cell, prefixes) !== undefined);
}

/** A heading such as `id` may be over row numbers, while the ontology's ids stand under a longer one. */
function withIdColumn(
  grid: Grid<TermRole>,
  prefixes: CuriePrefixes,
  given: GivenRoles<TermRole>,
): Grid<TermRole>['roles'] {
  const { header, roles } = grid;
  const headed = roles.indexOf('node');
  const isSettled =
    headed >= 0 &&
    (headingKey(header.cells[headed] ?? '') === 'node' || holdsIds(grid, headed, prefixes));
  if (isSettled || [...given.values()].includes('node')) return roles;
  const wordsOfNames = wordsIn(header.cells[roles.indexOf('name')]);
  const isAboutTerm = (word: string): boolean =>
    ID_WORD.test(word) ||
    WORD_FOR_A_TERM.test(word) ||
    wordsOfNames.includes(word) ||
    findPrefix(prefixes, word) !== undefined;
  const candidates = header.cells.flatMap((heading, column) => {
    const words = wordsIn(heading);
    const isOwnId =
      !roles[column] && words.some((word) => ID_WORD.test(word)) && words.every(isAboutTerm);
    return isOwnId && holdsIds(grid, column, prefixes) ? column : [];
  });
  if (candidates.length !== 1) return roles;
  return roles.map((role, column) =>
    column === candidates[0] ? 'node' : role === 'node' ? undefined : role,
  );
}

/** The second row of a ROBOT template says what to make of each column. */
function isTemplateRow({ cells }: GridRow): boolean {
  const isCommand = (cell: string): boolean =>
    /^(ID|LABEL|TYPE|>*(A[ILT]?|[CI]|[SED][CP]|TI) \S.*)$/.test(cell);
  const filled = cells.filter(Boolean);
  return (
    filled.some((cell) => cell === 'ID' || cell === 'LABEL') &&
    filled.length > 1 &&
    holdsForMost(filled, isCommand)
  );
}

export function termColumns(
  prefixes: CuriePrefixes,
  given: GivenRoles<TermRole> = new Map(),
): TermColumns {
  return {
    guessRoles: (headings) => guessTermRoles(headings, given),
    settleRoles: (grid) => withIdColumn(grid, prefixes, given),
    isPlainHeader(cells) {
      const roles = guessTermRoles(cells, given);
      return roles.includes('name') && (roles.includes('node') || roles.includes('definition'));
    },
    reasonToLeaveOut: (line) =>
      isTemplateRow(line) ? 'this is the second heading of a ROBOT template' : undefined,
  };
}

export function hasHeadings(sheet: Sheet, columns: TermColumns): boolean {
  const { roles } = toGrid({ ...sheet, rows: sheet.rows.slice(0, 100) }, columns);
  return roles.includes('name') || (roles.length > 1 && roles.includes('definition'));
}

/** A sheet with no known headings keeps its first row, and its columns have no roles. */
export function termGrid(sheet: Sheet, columns: TermColumns): Grid<TermRole> {
  return toGrid(sheet, columns, hasHeadings(sheet, columns) ? undefined : 0);
}

/** For a grid without headings. Whoever uses it has to show the guess. */
export function withGuessedRoles(grid: Grid<TermRole>, prefixes: CuriePrefixes): Grid<TermRole> {
  if (grid.roles.includes('name')) return grid;
  const width = Math.max(0, ...grid.body.map(({ cells }) => cells.length));
  const [left, ids]: [TermRole[], TermRole[]] = [['name', 'definition'], ['node']];
  const roles = Array.from({ length: width }, (_, column) => {
    if (cellsAt(grid, column).length === 0) return undefined;
    return holdsIds(grid, column, prefixes) ? ids.shift() : left.shift();
  });
  return { ...grid, roles };
}

/** A note for each column that has no role, although it holds an id for a row that has none. */
export function unreadIdNotes(grid: Grid<TermRole>, prefixes: CuriePrefixes): TableRemark[] {
  const own = grid.roles.indexOf('node');
  const lacksId = (column: number): boolean =>
    grid.body.some(({ cells }) => cells[column] && !cells[own]);
  return grid.header.cells.flatMap((heading, column) =>
    !grid.roles[column] && lacksId(column) && holdsIds(grid, column, prefixes)
      ? {
          message: `The column ${quote(heading)} holds ids. If they are the terms' own, give it the role \`node\`.`,
        }
      : [],
  );
}
