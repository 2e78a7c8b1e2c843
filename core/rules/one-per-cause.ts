import { isError, type Finding } from './finding.ts';
import type { Rule } from './rules.ts';

/** These say nothing new where another rule has an error at their place or within it. */
const FOLLOW_ERRORS: readonly Rule[] = [
  'not-from-base',
  'curie-malformed',
  'dependency-class-unknown',
  'discriminator',
];

/** These compare a default with the constraints, which means little if either is wrong already. */
const DEFAULT_CHECKS: readonly Rule[] = ['default-enum', 'default-bounds', 'default-pattern'];

/** Leaves out the findings of one class that only follow from another of them. */
export function onePerCause(findings: readonly Finding[]): Finding[] {
  const causes = new Set(
    findings
      .filter((finding) => isError(finding) && !FOLLOW_ERRORS.includes(finding.rule))
      .flatMap(({ pointer }) =>
        pointer.split('/').map((_, end, steps) => steps.slice(0, end + 1).join('/')),
      ),
  );
  const reported = new Set<string>();
  return findings.filter(({ rule, pointer }) => {
    if (FOLLOW_ERRORS.includes(rule)) return !causes.has(pointer);
    const isRepeat =
      reported.has(pointer) || causes.has(pointer.replace(/default_value$/, 'constraints'));
    if (rule.startsWith('default-')) reported.add(pointer);
    return !(isRepeat && DEFAULT_CHECKS.includes(rule));
  });
}
