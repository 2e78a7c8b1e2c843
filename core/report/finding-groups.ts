import { leavesOf, type Leaf } from '../phrase.ts';
import { classNameOf, isError, standsOut, type Finding } from '../rules/finding.ts';
import type { Rule } from '../rules/rules.ts';
import { count } from '../text/wording.ts';

/** Findings of one rule. */
export interface FindingGroup {
  first: Finding;
  others: Finding[];
  /** Where the others say the same as the first, but of another field or class: the names of those. */
  names: string[] | undefined;
}

function nameIn(leaf: Leaf): string | undefined {
  if (typeof leaf === 'string') return leaf;
  return typeof leaf === 'object' && leaf.kind === 'subject' ? leaf.text : undefined;
}

/** What sets a finding apart from the first of its rule, if that is only one name. */
function distinctName(first: Finding, other: Finding): string | undefined {
  const [ours, theirs] = [leavesOf(first), leavesOf(other)];
  const names = theirs
    .filter((leaf, at) => JSON.stringify(leaf) !== JSON.stringify(ours[at]))
    .map(nameIn);
  const [only] = names;
  if (ours.length !== theirs.length || names.some((name) => name === undefined || name !== only))
    return undefined;
  const className = classNameOf(other);
  if (className === classNameOf(first)) return only;
  return only !== undefined && only !== className ? undefined : className;
}

function weight(finding: Finding): number {
  return isError(finding) ? 2 : Number(standsOut(finding));
}

/** Errors come first, and then the warnings that stand out. */
export function groupFindings(findings: readonly Finding[]): FindingGroup[] {
  const byRule = new Map<Rule, { first: Finding; others: Finding[] }>();
  for (const finding of findings.toSorted((a, b) => weight(b) - weight(a))) {
    const group = byRule.get(finding.rule);
    if (group) group.others.push(finding);
    else byRule.set(finding.rule, { first: finding, others: [] });
  }
  return [...byRule.values()].map(({ first, others }) => {
    const names = others.map((other) => distinctName(first, other));
    return { first, others, names: names.every((name) => name !== undefined) ? names : undefined };
  });
}

/** Such as "no errors, 2 warnings". */
export function findingCounts(findings: readonly Finding[]): string {
  const errors = findings.filter(isError).length;
  const amount = (number: number, noun: string): string =>
    number === 0 ? `no ${noun}s` : count(number, noun);
  return `${amount(errors, 'error')}, ${amount(findings.length - errors, 'warning')}`;
}
