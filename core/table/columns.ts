import { toSnakeCase } from '../class/names.ts';
import { holdsForMost } from '../format/majority.ts';
import { quote } from '../text/quote.ts';
import { headingUnit } from './heading-unit.ts';
import type { Columns, Grid, GridRow } from './read-grid.ts';

/** @file What a column holds, told from its heading. */

/** Each role, with what a list of them calls it. */
export const ROLES = {
  name: 'Name',
  type: 'Type',
  documentation: 'Documentation',
  required: 'Required',
  default: 'Default',
  choices: 'Choices or range',
  minimum: 'Minimum',
  maximum: 'Maximum',
  units: 'Units',
  ontology: 'Ontology term',
  ontology_name: 'Label of the term',
  notes: 'More documentation',
  format: 'Format of a text',
  min_size: 'Minimum length',
  size: 'Maximum length',
  pattern: 'Pattern of a text',
  ignore: 'Leave out',
} as const;

export type Role = keyof typeof ROLES;
export type Column = Exclude<Role, 'ignore'>;
export type Cells = Record<Column, string>;

export const COLUMNS = Object.keys(ROLES).filter((role) => role !== 'ignore') as Column[];

/** The columns whose numbers can have a unit. */
export const NUMBER_COLUMNS = ['default', 'choices', 'minimum', 'maximum'] as const;
export type NumberColumn = (typeof NUMBER_COLUMNS)[number];

/** The template's headings and their plain synonyms, as `looseKey` spells them. */
const HEADINGS: Partial<Record<Role, string[]>> = {
  name: ['name', 'field', 'fieldname'],
  type: ['type', 'datatype', 'fieldtype'],
  documentation: ['documentation', 'description', 'desc', 'descr', 'doc', 'docs', 'definition'],
  required: ['required', 'mandatory', 'mustbenonempty'],
  default: ['default', 'defaultvalue'],
  choices: ['choices', 'enum', 'options', 'allowedvalues'],
  minimum: ['minimum', 'min', 'minvalue', 'minimumvalue'],
  maximum: ['maximum', 'max', 'maxvalue', 'maximumvalue'],
  min_size: ['minlength'],
  pattern: ['pattern', 'regex'],
  units: ['units', 'unit', 'allowedunits'],
  ontology: ['ontology', 'ontologyterm', 'ontologynode', 'ontologyid', 'curie'],
  ontology_name: ['ontologyname', 'ontologylabel'],
};

const NAME_WORD =
  '(name|variable|var|field|element|property|column|attribute|parameter|item|key|data|slot|row|col|header)';

/**
 * Words in a heading, in the order in which they are tried. A `vague` word counts only in another
 * program's data dictionary. In a plain table, a column of notes is more likely the author's own.
 */
const WORDS: [role: Role, words: RegExp, vague?: 'vague'][] = [
  [
    'ignore',
    /\b(form|section|path|branching|identifier|alias(es)?|matrix|alignment|question number|annotation|(sub)?category)\b|^class$/,
  ],
  ['ontology_name', /\bontology (term )?(name|label)\b/],
  ['ontology', /\b(ontology|curie)\b/],
  ['format', /\bvalidation (type|format)\b/],
  ['size', /^(max(imum)? |field |string )?(size|length)$/, 'vague'],
  ['minimum', /^(?!.*\b(max|maximum|length|size)\b).*\b(min|minimum|lower (bound|limit))\b/],
  ['maximum', /^(?!.*\b(min|minimum|length|size)\b).*\b(max|maximum|upper (bound|limit))\b/],
  ['required', /^(?!.*\b(not|if|when|by)\b).*\b(required|mandatory|cardinality)\b/],
  ['default', /\bdefault\b/],
  ['choices', /\b(choices|options|enum|(allowed|permitted|permissible|possible|valid) values)\b/],
  ['choices', /\b(range|bounds|limits)\b|^(validation|constraints?)( rules?)?$/],
  ['choices', /\b(levels|codes|coding)\b|^values$/, 'vague'],
  ['units', /\bunits?\b/],
  ['documentation', /\b(desc|description|documentation|definition|what it)\b/],
  ['documentation', /\b(label|meaning|explanation|question)\b/, 'vague'],
  ['notes', /\b(notes?|comments?|remarks?)\b/, 'vague'],
  ['type', /\b(type|datatype|dtype)\b/],
  ['name', new RegExp(`^(?!(data|row|col|header)$)${NAME_WORD}(( or)? ${NAME_WORD})*$`)],
];

/** `Default value`, `default_value` and `DEFAULT VALUE*` have the same key. */
export function looseKey(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A remark in brackets, as in `Required (yes/no)`, does not count. */
export function withoutRemark(heading: string): string {
  return heading.replace(/\([^()]*\)$/, '');
}

export function plainRole(heading: string): Role | undefined {
  const key = looseKey(withoutRemark(heading));
  return COLUMNS.find(
    (column) => HEADINGS[column]?.includes(key) || looseKey(ROLES[column]) === key,
  );
}

/** Longer text is a sentence, which may hold any of the words by chance. */
const MAX_HEADING_LENGTH = 80;

function roleByWords(heading: string, takesVague: boolean): Role | undefined {
  if (heading.length > MAX_HEADING_LENGTH) return undefined;
  const [first] = [withoutRemark(heading), heading].flatMap((text) => {
    const words = toSnakeCase(text).replaceAll('_', ' ');
    const [role, , vague] = WORDS.find(([, pattern]) => pattern.test(words)) ?? [];
    return role && (takesVague || !vague) ? role : [];
  });
  return first;
}

/** A unit could be taken for another word, as in `Max [min]`. */
function withoutUnit(heading: string, headings: readonly string[]): string {
  if (plainRole(heading)) return heading;
  const rest = headingUnit(heading, headings)?.rest;
  const role = rest && (plainRole(rest) ?? roleByWords(rest, true));
  return rest && NUMBER_COLUMNS.some((column) => column === role) ? rest : heading;
}

/** By the `looseKey` of a heading. */
export type GivenRoles<R extends string = Role> = ReadonlyMap<string, R>;

/** Undefined for a heading that is unknown, or whose role a clearer heading has. */
export function guessRoles(
  headings: readonly string[],
  given: GivenRoles = new Map(),
): (Role | undefined)[] {
  const bare = headings.map((heading) => withoutUnit(heading, headings));
  const plain = bare.map(plainRole);
  const isPlainTable = plain.includes('name') && plain.includes('type');
  const chosen = headings.map((heading) => given.get(looseKey(heading)));
  const roles = chosen.map(
    (role, at) => role ?? (chosen.includes(plain[at]) ? undefined : plain[at]),
  );
  for (const takesVague of isPlainTable ? [false] : [false, true]) {
    for (const [at, heading] of bare.entries()) {
      const role = roles[at] ? undefined : roleByWords(heading, takesVague);
      if (role === 'ignore' || (role && !roles.includes(role))) roles[at] = role;
    }
  }
  return roles;
}

function reasonToLeaveOut(
  { cells }: GridRow,
  roles: readonly (Role | undefined)[],
): string | undefined {
  const filled = cells.filter(Boolean);
  const [first = ''] = filled;
  const [name = '', type = ''] = (['name', 'type'] as const).map(
    (role) => cells[roles.indexOf(role)],
  );
  if (type === 'descriptive') return `${quote(first)} is only a text to read`;
  if (cells[0]?.startsWith('>')) return `${quote(first)} describes the columns`;
  const isRemark = (cell: string, column: number): boolean =>
    !cell || ['ignore', 'documentation', 'notes'].includes(roles[column] ?? '');
  if (filled.length > 1 && roles.includes('name') && cells.every(isRemark))
    return `${quote(first)} has neither a field's name nor a type`;
  const looksLikeTitle = !name || /^\*\*|:$|^\p{Lu}[\p{Lu}\s]+$|^\S+ \S+ \S/u.test(name);
  const isTitle =
    roles.includes('type') &&
    roles.includes('name') &&
    filled.length === 1 &&
    !type &&
    looksLikeTitle;
  return isTitle ? `${quote(first)} looks like a section title` : undefined;
}

/** In LinkML a `range` is a type, and a `validation` may be REDCap's format. Only their cells tell. */
function settleRoles({ header, roles, body }: Grid<Role>, given?: GivenRoles): Grid<Role>['roles'] {
  return roles.map((role, column) => {
    if (role !== 'choices' || given?.has(looseKey(header.cells[column] ?? ''))) return role;
    const cells = body.flatMap((line) => line.cells[column] || []);
    const isTypeWord = (cell: string): boolean =>
      /^(string|text|integer|float|double|decimal|number|boolean|date(time)?|time|uri|email)(_\w+)?$/i.test(
        cell,
      );
    if (!roles.includes('type')) return cells.some(isTypeWord) ? 'type' : role;
    const isFormat = /validation/i.test(header.cells[column] ?? '') && !roles.includes('format');
    return isFormat && holdsForMost(cells, isTypeWord) ? 'format' : role;
  });
}

/** For a table with a row for each field. */
export function fieldColumns(given?: GivenRoles, types: readonly string[] = []): Columns<Role> {
  return {
    guessRoles: (headings) => guessRoles(headings, given),
    isPlainHeader: (cells) =>
      cells.length > 1 &&
      ['name', 'type'].every((role) => cells.some((cell) => plainRole(cell) === role)),
    // Words such as `text`, `date` and `length` can be headings too.
    isValue: (cell, isBesideName) =>
      /^(char|str(ing)?|u?int\d*|integer|float\d*|double|bool(ean)?)$/i.test(cell) ||
      (!isBesideName && [...types, 'text', 'date', 'duration'].includes(cell)),
    settleRoles: (grid) => settleRoles(grid, given),
    reasonToLeaveOut,
  };
}
