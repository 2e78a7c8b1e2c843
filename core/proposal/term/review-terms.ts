import type { CuriePrefixes } from '../../format/prefixes.ts';
import { factsKey, say } from '../../phrase.ts';
import { rawKey, toFindings, type RawFinding } from '../../rules/finding.ts';
import { staleBindings } from '../../rules/term-references.ts';
import { rowFindings } from '../../rules/term-rows.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import type { TermRegistry } from '../../terms/registry.ts';
import { areNearNames, nearestTerms, type Neighbour } from '../../terms/search.ts';
import { indexOfTerms, TermIndex } from '../../terms/term-index.ts';
import { nameKey, termPhrase, type Term, type TermValues, USED_IN } from '../../terms/term.ts';
import type { Reviewed, ReviewOf } from '../kind.ts';
import { judgeTerm, type Verdict } from './judge.ts';
import { MOST_TERMS, type TermOperation } from './operation.ts';
import { writeTerms } from './write-terms.ts';

export interface TermReview extends Reviewed, Verdict {
  kind: 'term';
  /** For a new term, the registered ones that are most like it. */
  nearest: Term[];
}

/** The name under which commits and pull requests record the registry's file. */
export const REGISTRY = 'registry';

/** What the rows would break that is not broken now, for each of them. */
function ruleFindings(
  rows: readonly Verdict[],
  registry: TermRegistry,
  prefixes: CuriePrefixes,
): RawFinding[][] {
  const replaced = rows.flatMap(
    ({ action, registered }) => (action === 'update' && registered) || [],
  );
  const check = (
    terms: readonly TermValues[],
  ): { own: RawFinding[][]; stale: ReturnType<typeof staleBindings> } => {
    const index = new TermIndex<TermValues>(
      prefixes,
      indexOfTerms(registry.terms, prefixes),
      new Set(replaced),
    );
    return {
      own: rowFindings(terms, index, prefixes, registry),
      stale: staleBindings(registry, index),
    };
  };
  const [before, after] = [check(replaced), check(rows.map(({ term }) => term))];
  const knownStale = new Set(before.stale.map(({ message }) => factsKey(message)));
  const stale = after.stale.filter(({ message }) => !knownStale.has(factsKey(message)));
  const known = new Set(before.own.flat().map(rawKey));
  return rows.map(({ term, action }, at) => [
    ...(after.own[at] ?? []).filter((found) => action === 'add' || !known.has(rawKey(found))),
    ...stale
      .filter(
        ({ named }) =>
          nameKey(named.name) === nameKey(term.name) || (term.node && named.node === term.node),
      )
      .slice(0, 1)
      .map(({ named }): RawFinding => [
        'term-binding',
        ['node'],
        say`${registry.bindingsPath ?? ''} names this term ${named.node ? termPhrase(named) : say`${named.name}, with no id`}, and has to agree with ${termPhrase(term)}. Only a maintainer can change that file.`,
      ]),
  ]);
}

function nearFindings(
  { name }: TermValues,
  registered: readonly Neighbour[],
  earlier: readonly Verdict[],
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

/** The operation's own finding has the cause, where a rule for all rows only sees the result. */
function repeats([rule, [key]]: RawFinding, own: readonly RawFinding[]): boolean {
  return own.some(([other, path]) => other === rule && path[0] === key);
}

/** Each term's verdict, with all its findings. */
export function judgeTerms(
  operations: readonly TermOperation[],
  registry: TermRegistry,
  prefixes: CuriePrefixes,
): TermReview[] {
  const verdicts = operations.map((one) => judgeTerm(one, registry, prefixes));
  const rows = verdicts.filter(({ action }) => action !== 'none');
  const ruled = new Map(
    ruleFindings(rows, registry, prefixes).map((findings, at) => [rows[at], findings]),
  );
  return verdicts.map((verdict, at) => {
    const { term, action, registered } = verdict;
    const isFresh = action === 'add' && !registered;
    const neighbours = isFresh ? nearestTerms(registry.terms, term.name) : [];
    // Only those just before it, so that the time does not grow with the square of a long batch.
    const earlier = verdicts.slice(Math.max(at - MOST_TERMS, 0), at);
    return {
      ...verdict,
      kind: 'term',
      name: term.name,
      knownAs: registered?.name,
      nearest: neighbours.map((one) => one.term),
      findings: [
        ...verdict.findings,
        ...(ruled.get(verdict) ?? []).filter((found) => !repeats(found, verdict.findings)),
        ...(isFresh ? nearFindings(term, neighbours, earlier) : []),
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
  return {
    operations: reviewed,
    findings,
    oldFindings: [],
    after: set,
    subjects:
      source && reviewed.some(({ action }) => action !== 'none')
        ? [{ kind: 'term', name: REGISTRY, before: source.blobId, file: source }]
        : [],
    write: (decision) => writeTerms(set, reviewed, decision),
  };
}
