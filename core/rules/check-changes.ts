/** @file The rules on how a set differs from an earlier state of it. */
import type { ClassChange } from '../compare/compare-classes.ts';
import { compareSets } from '../compare/compare-sets.ts';
import { brokenKeys, type TermChange } from '../compare/compare-terms.ts';
import { isBreaking, type RecordChange } from '../compare/record-change.ts';
import { TERM_LIST } from '../format/locate-terms.ts';
import type { JsonPath } from '../json/path.ts';
import { hint, say, words, type Phrase, listed } from '../phrase.ts';
import { bindingFileOf, prefixFileOf } from '../set/registry-files.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { quoteAll } from '../text/quote.ts';
import { copyFindings } from './design/copies.ts';
import { toFindings, type Finding, type RecordId } from './finding.ts';
import { RULES } from './rules.ts';
import { compareFormats, formatFindings } from './format-changes.ts';
import { generatedListFindings, newRuleFindings } from './side-effects.ts';
import { removalFinding, versionFindings } from './versioning.ts';

/** With `isRegenerated`, a registry changes too, and so may the lists that are made from it. */
function classFindings(change: ClassChange, set: SchemaSet, isRegenerated: boolean): Finding[] {
  const { before, after, compared } = change;
  if (!after)
    return before ? toFindings(before, [removalFinding(before.name, change.renamedTo)]) : [];
  const model = modelOf(after);
  if (!model || (before && !compared)) return [];
  const ofEdit = compared && [
    ...versionFindings(compared.version, model.version, change),
    ...(isRegenerated ? [] : generatedListFindings(model, compared, set.format)),
    ...copyFindings(model, compared, set).filter(([rule]) => RULES[rule] === 'error'),
  ];
  return toFindings(after, [...newRuleFindings(model, compared), ...(ofEdit ?? [])]);
}

function breakingChanges({ changes }: RecordChange<unknown>): Phrase[] {
  return changes.filter(isBreaking).map(({ message }) => say`${words(message)}`);
}

function termBreaks({ name, before, after }: TermChange): Phrase[] {
  return before && after
    ? [say`the term ${name} changes in ${listed(brokenKeys(before, after))}`]
    : [say`the term ${name} is removed`];
}

/** A registry's records have no version that could announce a break, so it is said in words. */
export function breakPhrases<T>(
  change: RecordChange<T>,
  breaksOf: (change: RecordChange<T>) => Phrase[] = breakingChanges,
): Phrase[] {
  const reached = change.reach.flatMap(({ classes }) => classes);
  const advice = reached.length > 0 ? ` It applies to ${quoteAll(reached, 10)}.` : '';
  return breaksOf(change).map(
    (what) =>
      say`${what}. This is a breaking change: stored documents may become invalid.${hint(advice)}`,
  );
}

function breakFindings<T>(
  kind: RecordId['kind'],
  file: string | undefined,
  changes: readonly RecordChange<T>[],
  pathOf: (record: T) => JsonPath,
  breaksOf?: (change: RecordChange<T>) => Phrase[],
): Finding[] {
  return changes.filter(isBreaking).flatMap((change) => {
    const path = change.after ? pathOf(change.after) : [];
    return toFindings(
      { kind, name: change.name, path: file ?? '' },
      breakPhrases(change, breaksOf).map((phrase) => ['registry-breaking', path, phrase]),
    );
  });
}

export function checkChanges(before: SchemaSet, after: SchemaSet): Finding[] {
  const { classes, terms, bindings, prefixes } = compareSets(before, after);
  const [bindingFile, prefixFile] = [bindingFileOf, prefixFileOf].map(
    (fileOf) => (fileOf(after) ?? fileOf(before))?.path,
  );
  // A generated list has a term's name and id, and nothing else of it.
  const isRegenerated =
    bindings.length > 0 ||
    terms.some(
      ({ before: old, after: now }) => old && (old.name !== now?.name || old.node !== now.node),
    );
  return [
    ...classes.flatMap((change) => classFindings(change, after, isRegenerated)),
    ...formatFindings(compareFormats(before, after)),
    ...breakFindings(
      'term',
      (after.registry ?? before.registry)?.path,
      terms,
      (term) => [TERM_LIST, after.registry?.terms.indexOf(term) ?? 0],
      termBreaks,
    ),
    ...breakFindings('binding', bindingFile, bindings, ({ path }) => path),
    ...breakFindings('prefix', prefixFile, prefixes, ({ key }) => ['prefixes', key]),
  ];
}
