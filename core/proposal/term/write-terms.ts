import { jsonOf, type FileChange, type SourceFile } from '../../format/file-tree.ts';
import { TERM_LIST } from '../../format/locate-terms.ts';
import { mostCommon } from '../../format/majority.ts';
import { hasEscapes, hasRawCharacters } from '../../format/text-style.ts';
import { contentKey } from '../../json/compare.ts';
import { withValue } from '../../json/path.ts';
import { rewriteJson } from '../../json/rewrite.ts';
import { isObject, member, textAt, type Json, type JsonObject } from '../../json/value.ts';
import { statusOfTerm } from '../../rules/check-terms.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { EMPTY_ROW, isEmptyValue, rowKeys, termRows } from '../../terms/registry.ts';
import { BLANK_TERM, changedKeys, rowValues, USED_IN } from '../../terms/term.ts';
import type { Decision } from '../kind.ts';
import type { Verdict } from './judge.ts';

/** What the rows have under a key when they have nothing to say. */
function emptyValue(rows: readonly Json[], key: string): Json {
  const values = rows.map((row) => member(row, key)).filter((value) => value !== undefined);
  const used = mostCommon(values.filter(isEmptyValue), contentKey);
  if (used !== undefined) return used;
  const [sample = member(EMPTY_ROW, key)] = values;
  // Every row has something there, so the kind of that value has to tell.
  return typeof sample === 'string' ? '' : Array.isArray(sample) ? [] : false;
}

function withVerdicts(
  rows: readonly Json[],
  verdicts: readonly Verdict[],
  { approver, day }: Decision,
): Json[] {
  const keys = rowKeys(rows);
  const blank = Object.fromEntries(keys.map((key) => [key, emptyValue(rows, key)]));
  const filled = (row: JsonObject, values: JsonObject): JsonObject => ({
    ...row,
    ...Object.fromEntries(Object.entries(values).filter(([key]) => keys.includes(key))),
  });
  const result = [...rows];
  for (const { action, term, registered, usedIn } of verdicts) {
    const chosen = { status: statusOfTerm(term), decided: `${approver}, ${day}` };
    const at = rows.findIndex((row) => textAt(row, 'name') === term.name);
    const row = rows[at];
    // A copy that has drifted from its source may lack a row, or have it already.
    if (action === 'add' && row === undefined) {
      result.push(
        filled(blank, {
          ...rowValues(term, changedKeys(BLANK_TERM, term)),
          ...chosen,
          [USED_IN]: usedIn,
        }),
      );
    } else if (action === 'update' && registered && isObject(row)) {
      const changed = changedKeys(registered, term);
      // `decided` says who chose the term, and giving it a node is such a choice.
      result[at] = filled(row, {
        ...rowValues(term, changed),
        ...(changed.includes('node') && chosen),
      });
    }
  }
  return result;
}

/** A file that is all ASCII gives no sign. A generated one then follows the set's other files. */
function escapesText({ format }: SchemaSet, { path, text }: SourceFile): boolean {
  if (hasRawCharacters(text)) return false;
  return hasEscapes(text) || (format.paths.meta.includes(path) && format.text.asciiOnly === true);
}

/** New rows go at the end of each file, and nothing else in it changes. */
export function writeTerms(
  set: SchemaSet,
  verdicts: readonly Verdict[],
  decision: Decision,
): FileChange[] {
  return (set.termFiles ?? []).flatMap((file) => {
    const next = withValue(
      jsonOf(file),
      [TERM_LIST],
      withVerdicts(termRows(file), verdicts, decision),
    );
    const text = rewriteJson(file.text, next, { asciiOnly: escapesText(set, file) });
    return text === file.text ? [] : { path: file.path, text };
  });
}
