import { describeValue } from '../class/place.ts';
import { compareText, jsonEqual } from '../json/compare.ts';
import { parseJson } from '../json/parse.ts';
import { member, type Json } from '../json/value.ts';
import { entryName, expectedEntry, indexedNames } from '../set/index-file.ts';
import { INDEX_PATH, type SchemaSet } from '../set/schema-set.ts';
import { quote } from '../text/quote.ts';
import { toFindings, type Fault, type Finding } from './finding.ts';

const FIX = 'Run `did-studio check --fix`.';

export function indexFinding(fault: Fault, name = ''): Finding[] {
  return toFindings({ name, path: INDEX_PATH }, [fault]);
}

function entryProblem(set: SchemaSet, name: string, entries: Json[]): string | undefined {
  const expected = expectedEntry(set, name);
  const [entry, second] = entries;
  if (second !== undefined) return `The index lists ${quote(name)} more than once.`;
  if (!set.classes.has(name) && !set.metaFiles.has(name)) {
    return `The index lists ${quote(name)}, but there is no such file.`;
  }
  if (!expected) return undefined;
  if (entry === undefined)
    return `The index lacks ${quote(name)}, so MATLAB and Python tools cannot find it.`;
  const differences = Object.entries(expected)
    .filter(([key, value]) => !jsonEqual(member(entry, key), value))
    .map(
      ([key, value]) =>
        `\`${key}\` is ${describeValue(member(entry, key))} and should be ${describeValue(value)}`,
    );
  return differences.length === 0
    ? undefined
    : `The index entry of ${quote(name)} disagrees with its file: ${differences.join('; ')}.`;
}

/** The index's entries, or why it has none. */
export function readIndexEntries(set: SchemaSet): { entries: Json[] } | { findings: Finding[] } {
  const refusal = (message: string): { findings: Finding[] } => ({
    findings: indexFinding(['index-unreadable', [], message]),
  });
  if (!set.index) return refusal(`The set has no index.json. ${FIX}`);
  const parsed = parseJson(set.index.text);
  if (parsed.kind === 'unreadable') return refusal(`The index cannot be read. ${parsed.message}`);
  const entries = member(parsed.value, 'schemas');
  return Array.isArray(entries) ? { entries } : refusal('The index has no `schemas` list.');
}

/** At most one finding per class. */
export function checkIndex(set: SchemaSet): Finding[] {
  const read = readIndexEntries(set);
  if ('findings' in read) return read.findings;

  const listed = read.entries.map(entryName);
  const positions = new Map<string, number[]>(
    [...indexedNames(set), ...listed].map((name) => [name, []]),
  );
  listed.forEach((name, index) => positions.get(name)?.push(index));
  const findings = [...positions].flatMap(([name, indexes]) => {
    const problem = entryProblem(
      set,
      name,
      indexes.map((index) => read.entries[index] ?? null),
    );
    const path = ['schemas', ...indexes.slice(-1)];
    return problem ? indexFinding(['index-entry', path, `${problem} ${FIX}`], name) : [];
  });

  const misplaced = listed.findIndex(
    (name, index) => compareText(listed[index - 1] ?? '', name) > 0,
  );
  const name = listed[misplaced];
  if (name === undefined || findings.some(({ className }) => className === name)) return findings;
  const message = `The index is not sorted by name at ${quote(name)}. ${FIX}`;
  return [...findings, ...indexFinding(['index-order', ['schemas', misplaced], message], name)];
}
