import { mergeOrder } from '../json/align.ts';
import { compareText, contentKey } from '../json/compare.ts';
import { isObject, member, textAt, type Json, type JsonObject } from '../json/value.ts';
import type { SourceFile } from './file-tree.ts';
import type { Folders } from './folders.ts';
import { classRows, indexRows, isMetaRow, rowName } from './index-rows.ts';
import { holdsForMost } from './majority.ts';

type SortKey = (row: Json, folders: Folders) => string;

const metaFirst = (row: Json): string => (isMetaRow(row) ? '0' : '1');

/** The orders that an index may have, by the words that describe them. */
const ORDERS = {
  'by name': rowName,
  'with the meta files first, then by name': (row) => metaFirst(row) + rowName(row),
  'by name, with the meta files last': (row) => (isMetaRow(row) ? '1' : '0') + rowName(row),
  'by path': (row) => textAt(row, 'path'),
  'by folder, then by name': (row, { noun, list }) => {
    const position = list.findIndex(({ name }) => name === textAt(row, noun));
    return metaFirst(row) + String(position + 1).padStart(4, '0') + rowName(row);
  },
} satisfies Record<string, SortKey>;

/** What a new row of one kind holds. */
export interface RowStyle {
  keys: string[];
  /** Values that all rows of this kind share. They fill keys whose meaning is unknown. */
  shared: JsonObject;
}

export interface IndexStyle {
  order: keyof typeof ORDERS;
  classRow: RowStyle;
  metaRow: RowStyle;
}

export function compareRows(
  order: IndexStyle['order'],
  folders: Folders,
): (a: Json, b: Json) => number {
  const keyOf: SortKey = ORDERS[order];
  return (a, b) => compareText(keyOf(a, folders), keyOf(b, folders));
}

/** The order that the rows come closest to. An index in no order is to be sorted by name. */
function orderOf(rows: Json[], folders: Folders): IndexStyle['order'] {
  const [best] = (Object.keys(ORDERS) as IndexStyle['order'][])
    .map((order) => {
      const compare = compareRows(order, folders);
      return {
        order,
        breaks: rows.filter((row, at) => at > 0 && compare(rows[at - 1] ?? null, row) > 0).length,
      };
    })
    .sort((a, b) => a.breaks - b.breaks);
  return best && best.breaks * 4 <= rows.length ? best.order : 'by name';
}

function rowStyleOf(rows: JsonObject[], fallback: string[]): RowStyle {
  const [first] = rows;
  if (!first) return { keys: fallback, shared: {} };
  const keys = rows
    .reduce<string[]>((all, row) => mergeOrder(all, Object.keys(row)), [])
    .filter((key) => holdsForMost(rows, (row) => Object.hasOwn(row, key)));
  const isShared = ([key, value]: [string, Json]): boolean =>
    rows.every((row) => contentKey(member(row, key) ?? null) === contentKey(value));
  return { keys, shared: Object.fromEntries(Object.entries(first).filter(isShared)) };
}

export function readIndexStyle(
  index: SourceFile | undefined,
  folders: Folders,
  hasDispositions: boolean,
): IndexStyle {
  const usual = [
    'class_name',
    ...(folders.list.some(({ name }) => name) ? [folders.noun] : []),
    'class_version',
    ...(folders.follows ? [folders.follows] : []),
    ...['superclasses', 'path', 'is_meta'],
    ...(hasDispositions ? ['disposition'] : []),
  ];
  const rows = indexRows(index);
  return {
    order: orderOf(rows, folders),
    classRow: rowStyleOf(classRows(index).filter(isObject), usual),
    metaRow: rowStyleOf(rows.filter(isMetaRow).filter(isObject), usual),
  };
}
