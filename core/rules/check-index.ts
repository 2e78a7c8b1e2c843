import { jsonOf } from '../format/file-tree.ts';
import { metaFileNames } from '../format/format.ts';
import { indexRows, rowName, ROWS_KEY } from '../format/index-rows.ts';
import { compareRows } from '../format/index-style.ts';
import { jsonEqual } from '../json/compare.ts';
import { parseJson } from '../json/parse.ts';
import { member, type Json } from '../json/value.ts';
import { joined, say, shown, words, type Phrase } from '../phrase.ts';
import { expectedRow, indexedNames } from '../set/index-file.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { toFindings, type RawFinding, type Finding } from './finding.ts';

const FIX = 'Run `did-studio check --fix`.';

function indexFinding({ format }: SchemaSet, finding: RawFinding, name = ''): Finding[] {
  return toFindings({ name, path: format.paths.index }, [finding]);
}

function rowError(set: SchemaSet, name: string, rows: Json[]): Phrase | undefined {
  const expected = expectedRow(set, name);
  const [row, second] = rows;
  if (second !== undefined) return say`The index lists ${name} more than once.`;
  if (!set.classes.has(name) && !metaFileNames(set.format).includes(name)) {
    return say`The index lists ${name}, but there is no such file.`;
  }
  if (!expected) return undefined;
  if (row === undefined)
    return say`The index is missing ${name}, so MATLAB and Python tools cannot find it.`;
  const differences = [...expected]
    .filter(([key, value]) => !jsonEqual(member(row, key), value))
    .map(([key, value]) => say`${key} is ${shown(member(row, key))} and should be ${shown(value)}`);
  return differences.length === 0
    ? undefined
    : say`The index entry of ${name} disagrees with its file: ${joined(differences, '; ')}.`;
}

/** Why the index's rows cannot be read. Empty when they can. */
export function unreadableIndexFindings(set: SchemaSet): Finding[] {
  const refusal = (message: Phrase): Finding[] =>
    indexFinding(set, ['index-unreadable', [], message]);
  if (!set.index) {
    return refusal(
      say`The set has no index.json: none is in ${set.format.dir}, and no other file of the repository lists its classes. ${words(FIX)}`,
    );
  }
  const parsed = jsonOf(set.index) === undefined ? parseJson(set.index.text) : undefined;
  if (parsed?.kind === 'unreadable')
    return refusal(say`The index cannot be read. ${words(parsed.message)}`);
  return Array.isArray(member(jsonOf(set.index), ROWS_KEY))
    ? []
    : refusal(say`The index has no \`${words(ROWS_KEY)}\` list.`);
}

/** At most one finding per class. */
export function checkIndex(set: SchemaSet): Finding[] {
  const unreadable = unreadableIndexFindings(set);
  if (unreadable.length > 0) return unreadable;

  const rows = indexRows(set.index);
  const listed = rows.map(rowName);
  const positions = new Map<string, number[]>(
    [...indexedNames(set), ...listed].map((name) => [name, []]),
  );
  listed.forEach((name, index) => positions.get(name)?.push(index));
  const findings = [...positions].flatMap(([name, indexes]) => {
    const error = rowError(
      set,
      name,
      indexes.map((index) => rows[index] ?? null),
    );
    const path = [ROWS_KEY, ...indexes.slice(-1)];
    return error ? indexFinding(set, ['index-entry', path, say`${error} ${words(FIX)}`], name) : [];
  });

  const { index: style, folders } = set.format;
  const compare = compareRows(style.order, folders);
  const misplaced = rows.findIndex(
    (row, index) => index > 0 && compare(rows[index - 1] ?? null, row) > 0,
  );
  const name = listed[misplaced];
  if (name === undefined || findings.some(({ record }) => record.name === name)) return findings;
  const message = say`The index is not sorted ${words(style.order)} at ${name}. ${words(FIX)}`;
  return [...findings, ...indexFinding(set, ['index-order', [ROWS_KEY, misplaced], message], name)];
}
