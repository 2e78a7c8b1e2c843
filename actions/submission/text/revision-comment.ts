import { parseClass } from '../../../core/class/parse-class.ts';
import type { Format } from '../../../core/format/format.ts';
import { markdownMessage } from '../../../core/issue/markdown.ts';
import { readIssue } from '../../../core/issue/read-issue.ts';
import { changeReport } from '../../../core/report/change-report.ts';
import type { Proposal } from '../../../core/review/proposal.ts';
import { compareProposals, type ClassRevision } from '../../../core/review/revision.ts';
import { REVISED } from '../../../core/submission.ts';
import { quote } from '../../../core/text/quote.ts';
import { changeLines } from './change-text.ts';
import { fitLines, fitQuote } from './fit.ts';

const ROOM = { changes: 8_000, note: 4_000 };

function classLines(
  format: Format,
  { name, before, after, changes, notes }: ClassRevision,
): string[] {
  if (!after) return [markdownMessage(`${quote(name)} is no longer in this submission.`), ''];
  if (!before) return [markdownMessage(`${quote(name)} is new in this submission.`), ''];
  return [
    markdownMessage([`In ${quote(name)}:`, ...notes].join(' ')),
    ...changeLines(changeReport(format, before, after, changes), false),
    '',
  ];
}

function readable(body: string): Proposal | undefined {
  const read = readIssue(body);
  if (read.kind !== 'proposal') return undefined;
  const { proposal } = read;
  return proposal.classes.every(({ text }) => parseClass(text).kind === 'parsed')
    ? proposal
    : undefined;
}

/** What an edit of the issue changed. Undefined if there is nothing to tell. */
export function revisionComment(
  format: Format,
  bodyBefore: string,
  body: string,
): string | undefined {
  const [earlier, later] = [readable(bodyBefore), readable(body)];
  if (!later || readIssue(bodyBefore).kind === 'unrelated') return undefined;
  const revisions = earlier ? compareProposals(format, earlier, later) : [];
  const parts = [
    later.note && later.note !== earlier?.note && fitQuote(later.note, ROOM.note),
    !earlier &&
      'The version before could not be read, so there is nothing to compare this one with.',
    fitLines(
      revisions.flatMap((one) => classLines(format, one)),
      ROOM.changes,
    ).trimEnd(),
    earlier && earlier.rationale !== later.rationale && 'The rationale has changed.',
  ].filter(Boolean);
  return parts.length > 0 ? [REVISED, ...parts].join('\n\n') : undefined;
}
