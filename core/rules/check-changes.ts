/** @file The rules on how a set differs from an earlier state of it. */
import type { ClassChange } from '../compare/compare-classes.ts';
import { bindingFileOf, compareSets, prefixFileOf } from '../compare/compare-sets.ts';
import { isBreaking, type RecordChange } from '../compare/record-change.ts';
import { TERM_LIST } from '../format/locate-terms.ts';
import type { JsonPath } from '../json/path.ts';
import { hint, say, words, type Phrase } from '../phrase.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { quoteAll } from '../text/quote.ts';
import { copyFindings } from './design/copies.ts';
import { RULES, toFindings, type Finding, type RecordId } from './finding.ts';
import { compareFormats, formatFindings } from './format-changes.ts';
import { generatedListFindings, newRuleFindings } from './side-effects.ts';
import { removalFinding, versionFindings } from './versioning.ts';

/** With `isRegenerated`, a registry changes too, and so may the lists that are made from it. */
function classFindings(change: ClassChange, set: SchemaSet, isRegenerated: boolean): Finding[] {
  const { before, after, compared } = change;
  if (!after) return before ? toFindings(before, [removalFinding(before.name)]) : [];
  const model = modelOf(after);
  if (!model || (before && !compared)) return [];
  const ofEdit = compared && [
    ...versionFindings(compared.version, model.version, change),
    ...(isRegenerated ? [] : generatedListFindings(model, compared, set.format)),
    ...copyFindings(model, compared, set).filter(([rule]) => RULES[rule] === 'error'),
  ];
  return toFindings(after, [...newRuleFindings(model, compared), ...(ofEdit ?? [])]);
}

function breaksOf(kind: RecordId['kind'], change: RecordChange<unknown>): Phrase[] {
  if (kind === 'term')
    return [
      say`the term ${change.name} ${words(change.after ? 'has another name or id' : 'is removed')}`,
    ];
  return change.changes.filter(isBreaking).map(({ message }) => say`${words(message)}`);
}

/** These records have no version that could announce a break, so it is said here. */
function breakFindings<T>(
  kind: RecordId['kind'],
  file: string | undefined,
  changes: readonly RecordChange<T>[],
  pathOf: (record: T) => JsonPath,
): Finding[] {
  return changes.filter(isBreaking).flatMap((change) => {
    const reached = change.reach.flatMap(({ classes }) => classes);
    const advice = reached.length > 0 ? ` It applies to ${quoteAll(reached, 10)}.` : '';
    return toFindings(
      { kind, name: change.name, path: file ?? '' },
      breaksOf(kind, change).map((what) => [
        'registry-breaking',
        change.after ? pathOf(change.after) : [],
        say`${what}. This is a breaking change: stored documents may become invalid.${hint(advice)}`,
      ]),
    );
  });
}

export function checkChanges(before: SchemaSet, after: SchemaSet): Finding[] {
  const { classes, terms, bindings, prefixes } = compareSets(before, after);
  const [bindingFile, prefixFile] = [bindingFileOf, prefixFileOf].map(
    (fileOf) => (fileOf(after) ?? fileOf(before))?.path,
  );
  return [
    ...classes.flatMap((change) =>
      classFindings(change, after, bindings.length + terms.length > 0),
    ),
    ...formatFindings(compareFormats(before, after)),
    ...breakFindings('term', (after.registry ?? before.registry)?.path, terms, (term) => [
      TERM_LIST,
      after.registry?.terms.indexOf(term) ?? 0,
    ]),
    ...breakFindings('binding', bindingFile, bindings, ({ path }) => path),
    ...breakFindings('prefix', prefixFile, prefixes, ({ key }) => ['prefixes', key]),
  ];
}
