import { typesForUnit } from '../../format/amount.ts';
import { LOWER, UPPER } from '../../format/bounds.ts';
import type { Format } from '../../format/format.ts';
import { ONE_LINE, printJson } from '../../json/print.ts';
import { isObject, type Json } from '../../json/value.ts';
import { COLUMNS, ROLES, type Cells } from '../../table/columns.ts';
import { rowRemark } from '../../table/field-table.ts';
import type { Sheet } from '../../table/read-grid.ts';
import { isNumberText } from '../../table/read-number.ts';
import { quoteAll } from '../../text/quote.ts';

/** @file What the adapters for dictionaries in JSON share. Each entry becomes a row of the grid. */

/** An object that knows which of its keys have not been asked for. */
export class KeyReader {
  readonly #left: Map<string, Json>;

  constructor(...objects: (Json | undefined)[]) {
    this.#left = new Map(
      objects.flatMap((value) => (isObject(value) ? Object.entries(value) : [])),
    );
  }

  get unread(): string[] {
    return [...this.#left.keys()];
  }

  peek(key: string): Json | undefined {
    return this.#left.get(key);
  }

  take(key: string): Json | undefined {
    const value = this.peek(key);
    this.#left.delete(key);
    return value;
  }

  text(key: string): string {
    return cellOf(this.take(key));
  }

  /** Leaves the key unread unless `read` makes something of its value. */
  textIf(key: string, read: (text: string) => string | false | undefined): string {
    const text = read(cellOf(this.peek(key)));
    if (text) this.take(key);
    return text || '';
  }
}

export interface Dictionary {
  rows: { cells: Partial<Cells>; unread: string[]; note?: string }[];
  /** Keys of the whole that have no counterpart. */
  unread: string[];
}

export function cellOf(value: Json | undefined): string {
  return typeof value === 'string'
    ? value
    : value === undefined || value === null
      ? ''
      : printJson(value, ONE_LINE);
}

/** In braces and as JSON spells them, so that no choice can be taken for a range, a code or two choices. */
export function choicesCell(choices: readonly [value: Json, label?: string][]): string {
  const items = choices
    .filter(([value]) => value !== null)
    .map(
      ([value, label]) => printJson(value, ONE_LINE) + (label ? `: ${JSON.stringify(label)}` : ''),
    );
  return items.length > 0 ? `{${items.join(', ')}}` : '';
}

/** The tighter of a side's two bounds: the one that is allowed itself, or the one that is not. */
function bound(entry: KeyReader, key: string, openKey: string, sign: '>' | '<'): [string, string] {
  const closed = entry.textIf(key, (text) => isNumberText(text) && text);
  // Up to draft 4, the second key only says whether the first is exclusive.
  const open = entry.textIf(openKey, (text) =>
    text === 'true' ? closed : (text === 'false' || isNumberText(text)) && text,
  );
  const margin = (Number(open) - Number(closed)) * (sign === '>' ? 1 : -1);
  return isNumberText(open) && (!closed || margin >= 0) ? ['', `${sign} ${open}`] : [closed, ''];
}

/** The keys that JSON Schema and Frictionless share. */
export function boundCells(entry: KeyReader, choices: string): Partial<Cells> {
  const lengths = { min_size: entry.text('minLength'), size: entry.text('maxLength') };
  // An exclusive bound goes into the column of choices, which is in use already.
  const [low, high] = choices ? ['', ''] : [LOWER.open, UPPER.open];
  const [minimum, above] = bound(entry, LOWER.closed, low, '>');
  const [maximum, below] = bound(entry, UPPER.closed, high, '<');
  return {
    choices: choices || [above, below].filter(Boolean).join(' and '),
    minimum,
    maximum,
    ...lengths,
  };
}

/** A number with a unit gets the set's type for that unit, if just one has it. */
function withQuantity(cells: Partial<Cells>, { types }: Format): Partial<Cells> {
  const [only, second] =
    cells.type === 'number' && !cells.choices?.startsWith('{')
      ? typesForUnit(cells.units ?? '', types)
      : [];
  return only && !second ? { ...cells, type: only } : cells;
}

export function dictionarySheet(kind: string, { rows, unread }: Dictionary, format: Format): Sheet {
  const all = rows.map(({ cells }) => withQuantity(cells, format));
  const used = COLUMNS.filter(
    (column) => column === 'name' || column === 'type' || all.some((cells) => cells[column]),
  );
  const lost = (keys: string[]): string =>
    `${quoteAll(keys)} ${keys.length > 1 ? 'have' : 'has'} no counterpart here, and ${keys.length > 1 ? 'were' : 'was'} left out.`;
  return {
    rows: [
      used.map((column) => ROLES[column]),
      ...all.map((cells) => used.map((column) => cells[column] ?? '')),
    ].map((cells, at) => ({ row: at + 1, cells })),
    notes: [
      { message: `This was read as ${kind}, with a row for each entry.` },
      ...(unread.length > 0 ? [{ message: lost(unread) }] : []),
      ...rows.flatMap((row, at) =>
        [row.note, row.unread.length > 0 && lost(row.unread)].flatMap((message) =>
          message ? rowRemark(at + 2, message) : [],
        ),
      ),
    ],
  };
}
