/** @file What a change does to a row, as the lines of a review's table. */

import { differingKeys, listChange } from '../../changes/merge-rows.ts';
import { readTerm } from '../../class/model.ts';
import { ONE_LINE, printJson } from '../../json/print.ts';
import { member, type Json, type JsonObject } from '../../json/value.ts';
import {
  isWebAddress,
  sentences,
  table,
  type Inline,
  type Report,
  type Table,
} from '../../report/report.ts';
import { wordDiff } from '../../text/word-diff.ts';
import { capitalise } from '../../text/wording.ts';
import { leftOutNames } from '../kind.ts';
import type { RowOperation, RowReview, RowShape, RowSpec } from './operation.ts';

function valueText(value: Json | undefined): string {
  if (value === undefined) return '';
  if (Array.isArray(value)) return value.map(valueText).join(', ');
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (member(value, 'node') === undefined)
    return typeof value === 'string' ? value : printJson(value, ONE_LINE);
  const { name, node } = readTerm(value);
  return name && node ? `${name} (${node})` : name || node;
}

/** By what a reader calls it. A list has only the items that come and go, since it can have hundreds. */
function effectsOf(
  { keys }: RowShape,
  before: JsonObject,
  after: JsonObject,
): Map<string, [from: string, to: string]> {
  const changed = differingKeys(before, after);
  return new Map(
    Object.entries(keys)
      // A flag that is off says nothing of a row that did not have it.
      .filter(
        ([key]) =>
          changed.includes(key) &&
          (member(after, key) !== false || key in before || key === 'term_valued'),
      )
      .flatMap(([key, { label }]): [string, [string, string]][] => {
        const list = listChange(before, after, key);
        if (!list)
          return [[label, [valueText(member(before, key)), valueText(member(after, key))]]];
        return [
          [`${label}: added`, ['', valueText(list.added)]],
          [`${label}: taken out`, [valueText(list.removed), '']],
        ];
      })
      .filter(([, [from, to]]) => from !== to),
  );
}

function rowTable({ nouns }: RowShape, lines: Table['rows']): Report {
  return table(capitalise(nouns.plural), [capitalise(nouns.singular), 'What', 'Change'], lines);
}

export function rowReport(spec: RowSpec, reviewed: readonly RowReview[]): Report {
  const lines = reviewed.flatMap(({ name, before, values }) =>
    [...effectsOf(spec, before ?? {}, values)].map(([what, [from, to]]): Inline[][] => [
      [name],
      [what],
      [
        before
          ? { kind: 'words', spans: wordDiff(from, to) }
          : isWebAddress(to)
            ? { kind: 'link', text: to, href: to }
            : to,
      ],
    ]),
  );
  const leftOut = reviewed.filter(({ action }) => action === 'none');
  return [
    ...rowTable(spec, lines),
    ...sentences(
      leftOut.length > 0 && `Left out, as the set has it already: ${leftOutNames(leftOut)}.`,
    ),
  ];
}

/** How two versions of an operation differ in what they would do. */
export function compareRowOperations(
  spec: RowShape,
  earlier: RowOperation,
  later: RowOperation,
): Report {
  const [old, now] = [earlier, later].map(({ base, values }) =>
    effectsOf(spec, base ?? {}, values),
  );
  const textOf = ([from, to]: [string, string] = ['', ''], what: string): string =>
    to || (what.endsWith('taken out') || !from ? from : '(removed)');
  const lines = [...new Set([...(now?.keys() ?? []), ...(old?.keys() ?? [])])].flatMap(
    (what): Inline[][][] => {
      const [from, to] = [textOf(old?.get(what), what), textOf(now?.get(what), what)];
      return from === to
        ? []
        : [[[later.name], [what], [{ kind: 'words', spans: wordDiff(from, to) }]]];
    },
  );
  return rowTable(spec, lines);
}
