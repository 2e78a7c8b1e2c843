import { jsonOf, type FileChange } from '../../format/file-tree.ts';
import { TERM_LIST } from '../../format/locate-terms.ts';
import { mostCommon } from '../../format/majority.ts';
import { contentKey } from '../../json/compare.ts';
import { withValue } from '../../json/path.ts';
import { pythonSpelling } from '../../json/python.ts';
import {
  isNumber,
  isObject,
  member,
  numberFrom,
  spelling,
  textAt,
  type Json,
  type JsonObject,
} from '../../json/value.ts';
import { registryText } from '../../set/registry-files.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { EMPTY_ROW, isEmptyValue, rowKeys, statusOfTerm, termRows } from '../../terms/registry.ts';
import { BLANK_TERM, changedKeys, rowValues, USED_IN } from '../../terms/term.ts';
import type { Decision } from '../kind.ts';
import type { TermResult } from './judge.ts';
import { newIds, withIds } from './minted-ids.ts';

/** What the rows have under a key when they have nothing to say. */
function emptyValue(rows: readonly Json[], key: string): Json {
  const values = rows.map((row) => member(row, key)).filter((value) => value !== undefined);
  const used = mostCommon(values.filter(isEmptyValue), contentKey);
  if (used !== undefined) return used;
  const [sample = member(EMPTY_ROW, key)] = values;
  // Every row has something there, so the kind of that value has to tell.
  return typeof sample === 'string' ? '' : Array.isArray(sample) ? [] : false;
}

function withResults(
  rows: readonly Json[],
  results: readonly TermResult[],
  { approver, day }: Decision,
): Json[] {
  const keys = rowKeys(rows);
  const blank = Object.fromEntries(keys.map((key) => [key, emptyValue(rows, key)]));
  const filled = (row: JsonObject, values: JsonObject): JsonObject => {
    const own = Object.entries(values).filter(([key]) => keys.includes(key));
    const spelled = own.map(([key, value]): [string, Json] => [
      key,
      isNumber(value) ? numberFrom(pythonSpelling(spelling(value))) : value,
    ]);
    return { ...row, ...Object.fromEntries(spelled) };
  };
  const written = [...rows];
  for (const { action, term, registered, usedIn } of results) {
    const chosen = { status: statusOfTerm(term), decided: `${approver}, ${day}` };
    const at = rows.findIndex((row) => textAt(row, 'name') === term.name);
    const row = rows[at];
    // A copy that has drifted from its source may lack a row, or have it already.
    if (action === 'add' && row === undefined) {
      written.push(
        filled(blank, {
          ...rowValues(term, changedKeys(BLANK_TERM, term)),
          ...chosen,
          [USED_IN]: usedIn,
        }),
      );
    } else if (action === 'update' && registered && isObject(row)) {
      const changed = changedKeys(registered, term);
      // `decided` says who chose the term, and giving it a node is such a choice.
      written[at] = filled(row, {
        ...rowValues(term, changed),
        ...(changed.includes('node') && chosen),
      });
    }
  }
  const ids = newIds(results);
  return written.map((row) => {
    const unit = member(row, 'canonical_unit');
    return isObject(unit) ? withValue(row, ['canonical_unit'], withIds(unit, ids)) : row;
  });
}

/** New rows go at the end of each file, and nothing else in it changes. */
export function writeTerms(
  set: SchemaSet,
  results: readonly TermResult[],
  decision: Decision,
): FileChange[] {
  return (set.termFiles ?? []).flatMap((file) => {
    const next = withValue(
      jsonOf(file),
      [TERM_LIST],
      withResults(termRows(file), results, decision),
    );
    const text = registryText(set, file, next);
    return text === file.text ? [] : { path: file.path, text };
  });
}
