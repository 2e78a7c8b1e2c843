import { brokenKeys } from '../../compare/compare-terms.ts';
import type { CuriePrefixes } from '../../format/prefixes.ts';
import { say } from '../../phrase.ts';
import { rawKey, toFindings, type RawFinding } from '../../rules/finding.ts';
import { rowFindings } from '../../rules/term-rows.ts';
import { textFindings } from '../../rules/text-limits.ts';
import { bindingFileOf } from '../../set/registry-files.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import type { TermRegistry } from '../../terms/registry.ts';
import { areNearNames, nearestTerms, type Neighbour } from '../../terms/search.ts';
import { indexOfTerms, TermIndex } from '../../terms/term-index.ts';
import { nameKey, termPhrase, type Term, type TermValues, USED_IN } from '../../terms/term.ts';
import { changedFile, REGISTRY, type Reviewed, type ReviewOf } from '../kind.ts';
import { judgeTerm, type TermResult } from './judge.ts';
import { newIds, withIdsInBindings, withOwnIds } from './minted-ids.ts';
import { mintingOf, MOST_TERMS, type Minting, type TermOperation } from './operation.ts';
import { unitFindings, withMeantUnits } from './units.ts';
import { writeTerms } from './write-terms.ts';

export interface TermReview extends Reviewed, TermResult, Minting {
  kind: 'term';
  /** For a new term, the registered ones that are most like it. */
  nearest: Term[];
}

/** What the rows would break that is not broken now, for each of them. */
function ruleFindings(
  rows: readonly TermResult[],
  registry: TermRegistry,
  prefixes: CuriePrefixes,
): RawFinding[][] {
  const replaced = rows.flatMap(
    ({ action, registered }) => (action === 'update' && registered) || [],
  );
  const check = (terms: readonly TermValues[]): RawFinding[][] => {
    const others = indexOfTerms(registry.terms, prefixes);
    return rowFindings(
      terms,
      new TermIndex<TermValues>(prefixes, others, new Set(replaced)),
      prefixes,
      registry,
    );
  };
  const known = new Set(check(replaced).flat().map(rawKey));
  return check(rows.map(({ term }) => term)).map((findings, at) =>
    findings.filter((found) => rows[at]?.action === 'add' || !known.has(rawKey(found))),
  );
}

function nearFindings(
  { name }: TermValues,
  registered: readonly Neighbour[],
  earlier: readonly TermResult[],
): RawFinding[] {
  const near = registered.find(({ isNear }) => isNear)?.term;
  const twin = earlier.find(
    ({ action, term }) =>
      action === 'add' && nameKey(term.name) !== nameKey(name) && areNearNames(name, term.name),
  );
  const other = near
    ? say`the registered ${termPhrase(near)}`
    : twin && say`${twin.term.name}, which is proposed too`;
  return other
    ? [
        [
          'term-near',
          ['name'],
          say`${name} is nearly the same as ${other}. If they mean the same, use only that one.`,
        ],
      ]
    : [];
}

/** The registry's rows as they would be, but for what an approval stamps. */
function termsAfter(terms: readonly Term[], results: readonly TermResult[]): Term[] {
  const withAction = (wanted: string): TermResult[] =>
    results.filter(({ action }) => action === wanted);
  const changed = new Map(withAction('update').map(({ registered, term }) => [registered, term]));
  return [
    ...terms.map((term) => (changed.has(term) ? { ...term, ...changed.get(term) } : term)),
    ...withAction('add').map(({ term, usedIn }) => ({ ...term, decided: '', firstUsedIn: usedIn })),
  ];
}

/** The operation's own finding has the cause, where a rule for all rows only sees the result. */
function repeats([rule, [key]]: RawFinding, own: readonly RawFinding[]): boolean {
  return own.some(([other, path]) => other === rule && path[0] === key);
}

/** Each term's result, with all its findings. */
export function judgeTerms(
  operations: readonly TermOperation[],
  registry: TermRegistry,
  prefixes: CuriePrefixes,
): TermReview[] {
  const results = withOwnIds(
    withMeantUnits(operations, registry, prefixes).map((operation) =>
      judgeTerm(operation, registry, prefixes),
    ),
  );
  const rows = results.filter(({ action }) => action !== 'none');
  const ruled = new Map(
    ruleFindings(rows, registry, prefixes).map((findings, at) => [rows[at], findings]),
  );
  const all = termsAfter(registry.terms, results);

  return results.map((result, at) => {
    const minting = mintingOf(operations[at] ?? {});
    const { term, action, registered } = result;
    const isFresh = action === 'add' && !registered;
    const neighbours = isFresh ? nearestTerms(registry.terms, term.name) : [];
    // Only those just before it, so that the time does not grow with the square of a long batch.
    const earlier = results.slice(Math.max(at - MOST_TERMS, 0), at);
    return {
      ...result,
      ...minting,
      kind: 'term',
      isBreaking:
        action === 'update' &&
        registered &&
        brokenKeys(registered, { ...registered, ...term }).length > 0,
      name: term.name,
      knownAs: registered?.name,
      nearest: neighbours.map((neighbour) => neighbour.term),
      findings: [
        ...result.findings,
        ...(ruled.get(result) ?? []).filter((found) => !repeats(found, result.findings)),
        ...(isFresh ? nearFindings(term, neighbours, earlier) : []),
        ...unitFindings(result, all, registry),
        ...Object.entries(minting).flatMap(([key, text]) => [
          ...textFindings(term.name, key, text),
        ]),
      ],
    };
  });
}

function wholeFindings(
  reviewed: readonly TermReview[],
  registry: TermRegistry | undefined,
): RawFinding[] {
  if (!registry)
    return [['term-registry', [], say`This set has no term registry, so it takes no terms.`]];
  const { unreadable, keys } = registry;
  if (unreadable)
    return [
      [
        'term-registry',
        [],
        say`${unreadable} is not valid JSON, so no term can be written to it. A maintainer has to fix it.`,
      ],
    ];
  const isUnnamed = reviewed.some(({ action, usedIn }) => action === 'add' && usedIn === '');
  return isUnnamed && keys.includes(USED_IN)
    ? [['term-dataset', [USED_IN], say`Name the dataset or paper that needs the new terms.`]]
    : [];
}

export function reviewTerms(
  set: SchemaSet,
  operations: readonly TermOperation[],
): ReviewOf<TermReview> {
  const { registry, termFiles: [source] = [] } = set;
  const reviewed = registry ? judgeTerms(operations, registry, set.format.prefixes) : [];
  const subjectOf = (name: string): Parameters<typeof toFindings>[0] => ({
    kind: 'term',
    name,
    path: registry?.path ?? '',
  });
  const findings = [
    ...toFindings(subjectOf(''), wholeFindings(reviewed, registry)),
    ...reviewed.flatMap(({ name, findings: own }, at) =>
      toFindings(
        subjectOf(name),
        own.map(([rule, path, phrase]) => [rule, [at, ...path], phrase]),
      ),
    ),
  ];
  const withTerms = {
    ...set,
    registry: registry && { ...registry, terms: termsAfter(registry.terms, reviewed) },
  };
  const after = withIdsInBindings(withTerms, newIds(reviewed));
  const bindings = changedFile('binding', bindingFileOf(set), bindingFileOf(after));
  const isWritten = source && reviewed.some(({ action }) => action !== 'none');

  return {
    operations: reviewed,
    findings,
    oldFindings: [],
    after,
    subjects: [
      ...(isWritten ? [{ kind: 'term', name: REGISTRY, before: source.blobId, file: source }] : []),
      ...bindings,
    ],
    write: (decision) => [
      ...writeTerms(set, reviewed, decision),
      ...bindings.map(({ file: { path, text } }) => ({ path, text })),
    ],
  };
}
