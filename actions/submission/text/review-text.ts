import type { Format } from '../../../core/format/format.ts';
import { folded, markdownMessage, markdownText } from '../../../core/issue/markdown.ts';
import { classSummary } from '../../../core/issue/summary.ts';
import { changeReport } from '../../../core/report/change-report.ts';
import { classSettings } from '../../../core/report/entry-rows.ts';
import { VERDICT_SEPARATOR, verdictParts } from '../../../core/report/verdict.ts';
import type { ClassReview, Review } from '../../../core/review/review.ts';
import { isError, type Finding } from '../../../core/rules/finding.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { quoteAll } from '../../../core/text/quote.ts';
import { count } from '../../../core/text/wording.ts';
import { changeLines } from './change-text.ts';
import { findingText } from './finding-text.ts';
import { fitLines } from './fit.ts';

/** Characters for each part. Together with a rationale they stay under GitHub's 65,536. */
export const ROOM = { errors: 8_000, classes: 28_000, warnings: 6_000, oldFindings: 3_000 };

const MAX_CLASS_NAMES = 100;

export function previewLink(previewUrl: string | undefined): string[] {
  return previewUrl ? [`[Preview](${previewUrl})`] : [];
}

export function verdictLine(review: Review, previewUrl: string | undefined): string {
  return [...verdictParts(review).map(markdownMessage), ...previewLink(previewUrl)].join(
    VERDICT_SEPARATOR,
  );
}

function classLines(format: Format, reviewed: ClassReview): string[] {
  const { model, changes, affected, referrers, merged } = reviewed;
  const before = modelOf(reviewed.previous);
  const settings = model && !before ? classSettings(format, model) : [];
  const notes = [
    settings.length > 0 && `It also sets ${markdownText(settings.join('; ').slice(0, 2_000))}.`,
    merged && 'The class has changed since this edit began, so the two were merged.',
    affected.length > 0 && markdownMessage(`Inherited by ${quoteAll(affected, MAX_CLASS_NAMES)}.`),
    referrers.length > 0 &&
      markdownMessage(`Referred to by ${quoteAll(referrers, MAX_CLASS_NAMES)}.`),
  ].filter((note) => note !== false);
  return [
    markdownMessage(classSummary(reviewed)),
    ...(model ? changeLines(changeReport(format, before, model, changes), true) : []),
    ...notes.flatMap((note) => ['', note]),
    '',
  ];
}

/** The review below its verdict, the same in the comment and in the pull request. */
export function reviewText(review: Review): string {
  const { findings, oldFindings, classes, after } = review;
  const [errors, warnings] = [findings.filter(isError), findings.filter((one) => !isError(one))];
  const fold = (list: Finding[], summary: string, room: number): string[] =>
    list.length > 0 ? [folded(summary, findingText(list, review, room))] : [];
  return [
    ...(errors.length > 0 ? ['### Errors', findingText(errors, review, ROOM.errors)] : []),
    '### Changes',
    fitLines(
      classes.flatMap((one) => classLines(after.format, one)),
      ROOM.classes,
    ).trimEnd(),
    ...fold(warnings, count(warnings.length, 'warning'), ROOM.warnings),
    ...fold(
      oldFindings,
      `${count(oldFindings.length, 'finding')} from before this proposal`,
      ROOM.oldFindings,
    ),
  ].join('\n\n');
}
