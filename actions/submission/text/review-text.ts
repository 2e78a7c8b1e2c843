import { folded, markdownMessage } from '../../../core/issue/markdown.ts';
import {
  reviewSections,
  SUMMARY_SEPARATOR,
  summaryPhrases,
} from '../../../core/proposal/describe.ts';
import type { Review } from '../../../core/proposal/review.ts';
import { isError, type Finding, standsOut } from '../../../core/rules/finding.ts';
import { count } from '../../../core/text/wording.ts';
import { findingText } from './finding-text.ts';
import { reportText, type PageUrl } from './report-text.ts';

/** In characters. The changes get what the findings leave. With a rationale, all stays under GitHub's 65,536. */
export const ROOM = { all: 45_000, errors: 8_000, warnings: 6_000, oldFindings: 3_000 };

/** The review's first line. With `pageUrl`, it links the submission's page. */
export function summaryLine(review: Review, issue: number, pageUrl?: PageUrl): string {
  const preview = pageUrl?.(`submissions/?issue=${issue}`);
  const phrases = summaryPhrases(review).map(markdownMessage);
  return [...phrases, ...(preview ? [`[Preview](${preview})`] : [])].join(SUMMARY_SEPARATOR);
}

/** The review below its first line, the same in the issue's comment and in the pull request. */
export function reviewText(review: Review, pageUrl: PageUrl): string {
  const { findings, oldFindings } = review;
  const errors = findings.filter(isError);
  const urgent = findings.filter((finding) => !isError(finding) && standsOut(finding));
  const warnings = findings.filter((finding) => !isError(finding) && !standsOut(finding));
  const fold = (list: Finding[], summary: string, room: number): string[] =>
    list.length > 0 ? [folded(summary, findingText(list, review, room))] : [];
  const above = [
    ...(errors.length > 0 ? ['### Errors', findingText(errors, review, ROOM.errors)] : []),
    ...(urgent.length > 0 ? [findingText(urgent, review, ROOM.warnings)] : []),
  ];
  const below = [
    ...fold(
      warnings,
      count(warnings.length, urgent.length > 0 ? 'more warning' : 'warning'),
      ROOM.warnings,
    ),
    ...fold(
      oldFindings,
      `${count(oldFindings.length, 'finding')} from before this proposal`,
      ROOM.oldFindings,
    ),
  ];
  const room = ROOM.all - [...above, ...below].join('').length;
  const report = reviewSections(review).flatMap((section) => section.report);
  return [
    ...above,
    '### Changes',
    reportText(report, { room, withBumps: true, pageUrl }),
    ...below,
  ].join('\n\n');
}
