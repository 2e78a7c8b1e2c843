import type { CuriePrefixes } from '../../format/prefixes.ts';
import { toFindings, type RawFinding } from '../../rules/finding.ts';
import { rowFindings, staleBindings, termLabel } from '../../rules/term-rows.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { USED_IN, type TermRegistry } from '../../terms/registry.ts';
import { areNearNames, nearestTerms, type Neighbour } from '../../terms/search.ts';
import { indexOfTerms, TermIndex } from '../../terms/term-index.ts';
import { nameKey, type Term, type TermValues } from '../../terms/term.ts';
import { quote } from '../../text/quote.ts';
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
  const known = new Set([
    ...before.own.flat().map(([, , message]) => message),
    ...before.stale.map(({ message }) => message),
  ]);
  const stale = after.stale.filter(({ message }) => !known.has(message));
  return rows.map(({ term, action }, at) => [
    ...(after.own[at] ?? []).filter(([, , message]) => action === 'add' || !known.has(message)),
    ...stale
      .filter(
        ({ named }) =>
          nameKey(named.name) === nameKey(term.name) || (term.node && named.node === term.node),
      )
      .slice(0, 1)
      .map(({ named }): RawFinding => [
        'term-binding',
        ['node'],
        `${quote(registry.bindingsPath ?? '')} names this term ${named.node ? termLabel(named) : `${quote(named.name)}, with no id`}, and has to agree with ${termLabel(term)}. Only a maintainer can change that file.`,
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
    ? `the registered ${termLabel(near)}`
    : twin && `${quote(twin.term.name)}, which is proposed too`;
  return other
    ? [
        [
          'term-near',
          ['name'],
          `${quote(name)} is nearly the same as ${other}. If they mean the same, use only that one.`,
        ],
      ]
    : [];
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
      nearest: neighbours.map((one) => one.term),
      findings: [
        ...verdict.findings,
        ...(ruled.get(verdict) ?? []),
        ...(isFresh ? nearFindings(term, neighbours, earlier) : []),
      ],
    };
  });
}

function wholeFindings(
  reviewed: readonly TermReview[],
  { unreadable, keys }: TermRegistry,
): RawFinding[] {
  if (unreadable)
    return [
      [
        'term-registry',
        [],
        `${quote(unreadable)} is not valid JSON, so no term can be written to it. A maintainer has to fix it.`,
      ],
    ];
  const isUnnamed = reviewed.some(({ action, usedIn }) => action === 'add' && usedIn === '');
  return isUnnamed && keys.includes(USED_IN)
    ? [['term-dataset', [USED_IN], 'Name the dataset or paper that needs the new terms.']]
    : [];
}

export function reviewTerms(
  set: SchemaSet,
  operations: readonly TermOperation[],
): ReviewOf<TermReview> {
  const { registry, termFiles: [source] = [] } = set;
  const reviewed = registry ? judgeTerms(operations, registry, set.format.prefixes) : [];
  const findings: RawFinding[] = [
    ...(registry
      ? wholeFindings(reviewed, registry)
      : [
          [
            'term-registry',
            [],
            'This set has no term registry, so it takes no terms.',
          ] satisfies RawFinding,
        ]),
    ...reviewed.flatMap((one, at) =>
      one.findings.map(([rule, path, message]): RawFinding => [rule, [at, ...path], message]),
    ),
  ];
  return {
    operations: reviewed,
    findings: toFindings({ name: '', path: registry?.path ?? '' }, findings).map((one) => ({
      ...one,
      kind: 'term',
    })),
    oldFindings: [],
    after: set,
    subjects:
      source && reviewed.some(({ action }) => action !== 'none')
        ? [{ kind: 'term', name: REGISTRY, before: source.blobId, file: source }]
        : [],
    write: (decision) => writeTerms(set, reviewed, decision),
  };
}
