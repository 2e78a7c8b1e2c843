import {
  compareSets,
  isEmptyDiff,
  recordChanges,
  type SetDiff,
} from '../../core/compare/compare-sets.ts';
import {
  changeLines,
  marked,
  META_SCHEMA_CHANGE,
  reachLines,
  summaryOf,
  termLine,
} from '../../core/compare/describe-diff.ts';
import { diffJson } from '../../core/compare/diff-json.ts';
import { isBreaking } from '../../core/compare/record-change.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { count } from '../../core/text/wording.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { readSetIn } from '../../repository/read-set.ts';
import { jsonOutput, logLine } from '../check/report.ts';
import { treeAt, withReadableRegistries, withLastReadable } from '../check/since-base.ts';
import { EXIT, print, type ExitCode } from '../outcome.ts';

function diffLines(diff: SetDiff): string[] {
  const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
  const records = recordChanges(diff);
  return [
    ...diff.classes.flatMap((change) => [
      `${marked(change.name, change)}: ${summaryOf(change)}`,
      ...indented([...changeLines(change), ...reachLines(change)]),
    ]),
    ...diff.terms.map(termLine),
    ...[...diff.bindings, ...diff.prefixes].flatMap((change) => [
      ...changeLines(change),
      ...indented(reachLines(change)),
    ]),
    ...(diff.changesMetaSchema ? [META_SCHEMA_CHANGE] : []),
    ...(records.length > 0
      ? [
          `${count(records.length, 'record')} changed, ${records.filter(isBreaking).length || 'none'} breaking.`,
        ]
      : []),
  ];
}

/** Without `to`, the working tree is compared. */
export function diffSets(
  repo: string,
  from: string,
  to: string | undefined,
  json = false,
): ExitCode {
  const setAt = (ref: string): SchemaSet =>
    withReadableRegistries(readSetIn(treeAt(repo, ref)), ref);
  const diff = compareSets(
    withLastReadable(repo, from, setAt(from)),
    to === undefined
      ? withReadableRegistries(openCheckout(repo).set, 'the working tree')
      : setAt(to),
  );
  if (json) print(jsonOutput(diffJson(diff)));
  else if (isEmptyDiff(diff)) print('No class, term, binding or prefix changed.');
  else diffLines(diff).map(logLine).forEach(print);
  return EXIT.fine;
}
