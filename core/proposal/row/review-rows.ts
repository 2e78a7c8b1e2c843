import { differingKeys, listChange, mergeRows, type RowMerge } from '../../changes/merge-rows.ts';
import { compareSets } from '../../compare/compare-sets.ts';
import { member } from '../../json/value.ts';
import { say, shown, words } from '../../phrase.ts';
import { breakPhrases } from '../../rules/check-changes.ts';
import { toFindings, type RawFinding } from '../../rules/finding.ts';
import { RULES } from '../../rules/rules.ts';
import { textFindings } from '../../rules/text-limits.ts';
import { withRegistryJson } from '../../set/registry-files.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { isSameName } from '../../terms/same-name.ts';
import { changedFile, type ReviewOf, type ReviewOptions } from '../kind.ts';
import type { Row, RowOperation, RowReview, RowSpec } from './operation.ts';

/** A row as it would be, and the keys in which it then differs from the set's. */
interface Outcome extends RowMerge, Row {
  current: Row | undefined;
  changed: string[];
}

export function outcomeOf(spec: RowSpec, set: SchemaSet, given: RowOperation): Outcome {
  const { name, base, values: proposed } = spec.resolve(set, given);
  const current = spec.read(set, name);
  const merged =
    current && !base && spec.standsFor(current.values, proposed)
      ? { values: current.values, conflicts: [] }
      : mergeRows({ base: base ?? {}, current: current?.values ?? {}, proposed });
  const changed = differingKeys(current?.values ?? {}, merged.values);
  return { ...merged, name: current?.name ?? name, current, changed };
}

function* outcomeFindings(
  { nouns }: RowSpec,
  { base }: RowOperation,
  { name, values, current, changed, conflicts }: Outcome,
): Generator<RawFinding> {
  const subject = say`${words(nouns.beforeName)} ${name}`;
  if (base && !current) {
    yield [
      'merge-conflict',
      ['name'],
      say`this changes ${subject}, which the set does not have. Propose it as a new one.`,
    ];
    return;
  }
  for (const key of conflicts) {
    const now = shown(member(current?.values, key));
    yield [
      'merge-conflict',
      [key],
      base
        ? say`${key} of ${subject} was also changed after this proposal began. It is now ${now}. Revise the proposal, and choose which to keep.`
        : say`the set has ${subject} already, with ${now} as its ${key}. Propose a change to that one, or choose another name.`,
    ];
  }
  if (current && changed.length === 0)
    yield [
      'row-registered',
      [],
      say`${subject} is in the set just as proposed, so it is left out.`,
    ];
  yield* textFindings(nouns.singular, 'name', name);
  for (const key of changed) {
    const added = listChange(current?.values ?? {}, values, key)?.added;
    yield* textFindings(name, key, added ?? member(values, key) ?? null);
  }
}

export function reviewRows(
  spec: RowSpec,
  set: SchemaSet,
  operations: readonly RowOperation[],
  { original }: ReviewOptions,
): ReviewOf<RowReview> {
  const { kind, nouns } = spec;
  const path = spec.fileOf(set)?.path;
  const rule = kind === 'prefix' ? 'prefix-entry' : 'binding-change';
  const seen = new Set<string>();
  let after = set;

  const results = operations.map((operation) => {
    const [before, outcome] = [after, outcomeOf(spec, after, operation)];
    const { name, changed, current } = outcome;
    const findings = [...outcomeFindings(spec, operation, outcome)];
    if (path === undefined)
      findings.push([
        rule,
        [],
        say`This set has no readable registry of ${words(nouns.plural)}, so it takes none.`,
      ]);
    else if (seen.has(name))
      findings.push([
        rule,
        ['name'],
        say`The proposal has ${words(nouns.beforeName)} ${name} twice. Keep one.`,
      ]);
    else if (
      !findings.some(([found]) => found === 'merge-conflict') &&
      (!current || changed.length > 0)
    ) {
      after = withRegistryJson(before, spec.fileOf(before), spec.write(before, outcome, changed));
      findings.push(...spec.check({ before, after }, outcome, changed));
    }
    seen.add(name);
    return { operation, outcome, findings };
  });

  const changes = spec.changesIn(compareSets(original, after));
  const reviewed = results.map(
    ({ operation, outcome: { name, values, current, changed }, findings }) => {
      const own = changes.filter((change) => isSameName(change.name, name));
      const breaks = findings.some(([found]) => RULES[found] === 'error')
        ? []
        : own.flatMap((change) => breakPhrases(change));
      const all = [
        ...findings,
        ...breaks.map((phrase): RawFinding => ['registry-breaking', [], phrase]),
      ];
      const action = !current ? 'add' : changed.length > 0 ? 'update' : 'none';
      return {
        row: {
          kind,
          name,
          values,
          before: current?.values,
          action,
          isBreaking: breaks.length > 0,
        } satisfies RowReview,
        findings: toFindings({ kind, name: operation.name, path: path ?? '' }, all),
      };
    },
  );

  const subjects = changedFile(kind, spec.fileOf(original), spec.fileOf(after));
  return {
    operations: reviewed.map(({ row }) => row),
    findings: reviewed.flatMap(({ findings }) => findings),
    oldFindings: [],
    after,
    subjects,
    write: () => subjects.map(({ file }) => ({ path: file.path, text: file.text })),
  };
}
