/** @file Terms in an issue: one block for all of them, and one line in the footer. */
import { mostCommon } from '../../format/majority.ts';
import { jsonEqual } from '../../json/compare.ts';
import { describeValue } from '../../json/describe.ts';
import { parsedValue, parseJson } from '../../json/parse.ts';
import { ONE_LINE, printJson, type Layout } from '../../json/print.ts';
import { isObject, listAt, member, textAt, type Json, type JsonObject } from '../../json/value.ts';
import {
  BLANK_TERM,
  changedKeys,
  readTermValues,
  rowValues,
  TERM_KEYS,
  USED_IN,
} from '../../terms/term.ts';
import { quote, quoteAll } from '../../text/quote.ts';
import { VOCABULARY_FORMAT, type BlockReader, type IssueBlock } from '../kind.ts';
import { MINTING_KEYS, mintingOf, needsLaterFormat, type TermOperation } from './operation.ts';

const LIST = 'proposed_terms';
const BASE = 'was';
const FOOTER_LINE = 'terms';
const FORMAT = 3;

/** A new term has what is not empty. A change has what differs, and under `was` what that was. */
export function termJson(operation: TermOperation, sharedUsedIn = ''): JsonObject {
  const { term, base, usedIn } = operation;
  const keys = changedKeys(base ?? BLANK_TERM, term).filter((key) => key !== 'name');
  return {
    name: term.name,
    ...rowValues(term, keys),
    ...mintingOf(operation),
    ...(base
      ? { [BASE]: rowValues(base, keys) }
      : usedIn !== sharedUsedIn && { [USED_IN]: usedIn }),
  };
}

/** A line for each term, whatever the layout: indented, a hundred would not fit an issue. */
export function printTerms(
  operations: readonly TermOperation[],
  layout: Layout = ONE_LINE,
): string {
  const usedIn =
    mostCommon(operations.filter(({ base }) => !base).map((operation) => operation.usedIn)) ?? '';
  const rows = operations.map((operation) =>
    printJson(termJson(operation, usedIn), { ...layout, indent: '' }),
  );
  const shared = usedIn && `"${USED_IN}": ${printJson(usedIn)}, `;
  return `{${shared}"${LIST}": [\n${rows.join(',\n')}\n]}`;
}

export function termBlock(operations: readonly TermOperation[], layout: Layout): IssueBlock {
  return {
    heading: 'Terms',
    json: printTerms(operations, layout),
    format: operations.some(needsLaterFormat) ? VOCABULARY_FORMAT : FORMAT,
    footer: () => FOOTER_LINE,
  };
}

/** A value is right if reading it loses nothing. */
function keyError(values: Json, allowed: readonly string[]): string | undefined {
  if (!isObject(values)) return `is ${describeValue(values)}, but has to be a group of keys.`;
  const unknown = Object.keys(values).find((key) => ![...TERM_KEYS, ...allowed].includes(key));
  if (unknown !== undefined)
    return `has the key ${quote(unknown)}, which cannot be proposed. A term can have ${quoteAll(TERM_KEYS)}.`;
  const texts = [USED_IN, ...MINTING_KEYS].map((key): [string, Json] => [key, textAt(values, key)]);
  const read = { ...rowValues(readTermValues(values)), ...Object.fromEntries(texts) };
  const wrong = Object.keys(values).find(
    (key) => key !== BASE && !jsonEqual(member(values, key), member(read, key)),
  );
  return (
    wrong &&
    `has ${describeValue(member(values, wrong))} as ${quote(wrong)}, which is not the kind of value that the registry has there.`
  );
}

function readOperation(row: Json, sharedUsedIn: string): TermOperation | string {
  const was = member(row, BASE);
  const error =
    keyError(row, [was === undefined ? USED_IN : BASE, ...MINTING_KEYS]) ??
    (was === undefined ? undefined : keyError(was, []));
  if (error) return error;
  const [term, minting] = [readTermValues(row), mintingOf(isObject(row) ? row : {})];
  if (!isObject(was) || !isObject(row)) {
    const usedIn = member(row, USED_IN) === undefined ? sharedUsedIn : textAt(row, USED_IN);
    return { kind: 'term', term, base: null, usedIn, ...minting };
  }
  return {
    kind: 'term',
    term,
    base: readTermValues({ name: term.name, ...was }),
    usedIn: '',
    ...minting,
  };
}

export const readTerms: BlockReader<TermOperation> = (json) => {
  const parsed = parseJson(json);
  if (parsed.kind === 'unreadable') return `The block of terms cannot be read. ${parsed.message}`;
  const { value, repeatedKeys } = parsed;
  const [repeated] = repeatedKeys;
  if (repeated)
    return `The block of terms has the key ${quote(String(repeated.at(-1)))} twice. Keep one.`;
  const stray = Object.keys(isObject(value) ? value : {}).find(
    (key) => key !== LIST && key !== USED_IN,
  );
  if (stray !== undefined)
    return `The block of terms has the key ${quote(stray)}, which cannot be proposed.`;
  const read = listAt(value, LIST).map((row) => readOperation(row, textAt(value, USED_IN)));
  if (read.length === 0) return `The block of terms lists none under \`${LIST}\`.`;
  const bad = read.findIndex((result) => typeof result === 'string');
  const error = read[bad];
  return typeof error === 'string'
    ? `Term ${bad + 1} ${error}`
    : read.filter((result) => typeof result !== 'string');
};

export function readTermFooter(
  line: string,
  format: number,
): BlockReader<TermOperation> | undefined {
  return line === FOOTER_LINE && format >= FORMAT ? readTerms : undefined;
}

/** A class may have the same word in its texts, or as a key deeper down. */
export function holdsProposedTerms(json: string): boolean {
  if (!json.includes(`"${LIST}"`)) return false;
  const value = parsedValue(json);
  return value === undefined || member(value, LIST) !== undefined;
}
