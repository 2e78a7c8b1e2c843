import { markdownMessage } from '../../../core/issue/markdown.ts';
import { classSummary } from '../../../core/issue/summary.ts';
import type { ClassReview, Review } from '../../../core/review/review.ts';
import { isError, type Finding } from '../../../core/rules/finding.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import { capitalise, count } from '../../../core/text/wording.ts';
import { fitLines } from './fit.ts';

/** Characters for each part. Together with a rationale they stay well under GitHub's 65,536. */
const ROOM = { findings: 16_000, classes: 20_000, oldFindings: 6_000 };

export function findingList(findings: readonly Finding[], room = ROOM.findings): string {
  const errorsFirst = findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  const lines = errorsFirst.map(({ severity, className, message, rule }) => {
    const place = className && ` in ${markdownMessage(quote(className))}`;
    return `- **${capitalise(severity)}**${place}: ${markdownMessage(message)} (\`${rule}\`)`;
  });
  return fitLines(lines, room);
}

function classLines(reviewed: ClassReview): string[] {
  const { changes, affected, merged } = reviewed;
  const notes = [
    ...(merged ? ['The class has changed since this edit began, so the two were merged.'] : []),
    ...(affected.length > 0 ? [`Classes affected: ${quoteAll(affected, 100)}.`] : []),
  ];
  return [
    `- ${markdownMessage(classSummary(reviewed))}`,
    ...notes.map((note) => `  - ${markdownMessage(note)}`),
    ...changes.map(
      ({ bump, message, reason }) =>
        `  - **${bump}**: ${markdownMessage(`${capitalise(message)}. ${reason}`)}`,
    ),
  ];
}

/** The review, the same in the issue's comment and in the pull request. */
export function reviewText(review: Review, previewUrl: string | undefined): string {
  const { findings, oldFindings, classes } = review;
  const old = [
    `<details><summary>${count(oldFindings.length, 'finding')} from before this proposal</summary>`,
    findingList(oldFindings, ROOM.oldFindings),
    '</details>',
  ];
  return [
    '### Findings',
    findings.length > 0 ? findingList(findings) : 'No errors and no new warnings.',
    ...(oldFindings.length > 0 ? old : []),
    '### Changes',
    fitLines(classes.flatMap(classLines), ROOM.classes),
    ...(previewUrl ? [`[Preview the submission on the site](${previewUrl})`] : []),
  ].join('\n\n');
}
