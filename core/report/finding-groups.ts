import { isError, type Finding, type Rule } from '../rules/finding.ts';
import { textRuns } from '../text/quote.ts';
import { count } from '../text/wording.ts';

/** Findings of one rule. */
export interface FindingGroup {
  first: Finding;
  others: Finding[];
  /** Where the others say the same as the first, but of another field or class: the names of those. */
  names: string[] | undefined;
}

/** What sets a finding apart from the first of its rule, if that is only one name. */
function distinctName(first: Finding, other: Finding): string | undefined {
  const [ours, theirs] = [textRuns(first.message), textRuns(other.message)];
  const differing = theirs.filter(({ text }, index) => text !== ours[index]?.text);
  const [only] = differing;
  if (
    ours.length !== theirs.length ||
    differing.some(({ code, text }) => !code || text !== only?.text)
  )
    return undefined;
  if (other.className === first.className) return only?.text;
  return only && only.text !== other.className ? undefined : other.className;
}

/** Errors come first. */
export function groupFindings(findings: readonly Finding[]): FindingGroup[] {
  const byRule = new Map<Rule, { first: Finding; others: Finding[] }>();
  for (const finding of findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a)))) {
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
