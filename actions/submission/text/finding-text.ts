import { markdownMessage } from '../../../core/issue/markdown.ts';
import { needsClassNames } from '../../../core/proposal/describe.ts';
import type { Review } from '../../../core/proposal/review.ts';
import { groupFindings, type FindingGroup } from '../../../core/report/finding-groups.ts';
import { classNameOf, messageOf, standsOut, type Finding } from '../../../core/rules/finding.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import { capitalise } from '../../../core/text/wording.ts';
import { truncateLines } from './truncate.ts';

const MAX_NAMES = 40;

function findingLine(finding: Finding, withClass: boolean): string {
  const [className, message] = [classNameOf(finding), messageOf(finding)];
  return markdownMessage(withClass && className ? `In ${quote(className)}: ${message}` : message);
}

function groupLines({ first, others, names }: FindingGroup, withClass: boolean): string[] {
  const label = standsOut(first) ? '⚠️ Warning, read before merging' : capitalise(first.severity);
  const lead = `- **${label}** (\`${first.rule}\`): `;
  if (others.length === 0) return [lead + findingLine(first, withClass)];
  if (names) {
    const rest = markdownMessage(`The same for ${quoteAll(names, MAX_NAMES)}.`);
    return [`${lead}${findingLine(first, withClass)} ${rest}`];
  }
  return [
    `${lead}${others.length + 1} of this kind`,
    ...[first, ...others].map((finding) => `  - ${findingLine(finding, withClass)}`),
  ];
}

/** `review`, if they are of one, tells whether the class goes without saying. */
export function findingText(
  findings: readonly Finding[],
  review: Review | undefined,
  room: number,
): string {
  const withClass = !review || needsClassNames(review, findings);
  return truncateLines(
    groupFindings(findings).flatMap((group) => groupLines(group, withClass)),
    room,
  );
}
