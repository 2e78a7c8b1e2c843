import type { Format } from '../../../core/format/format.ts';
import { markdownMessage } from '../../../core/issue/markdown.ts';
import { readIssue } from '../../../core/issue/read-issue.ts';
import { compareProposals, revisionReport } from '../../../core/proposal/describe.ts';
import type { BaseTexts } from '../../../core/proposal/kind.ts';
import { namesOf, type Proposal } from '../../../core/proposal/proposal.ts';
import { REVISED, AMENDED } from '../../../core/submission.ts';
import { quote } from '../../../core/text/quote.ts';
import { truncateQuote } from './truncate.ts';
import { reportText, type PageUrl } from './report-text.ts';

const ROOM = { changes: 8_000, note: 4_000 };

function readable(body: string): Proposal | undefined {
  const read = readIssue(body);
  if (read.kind !== 'proposal') return undefined;
  const { operations } = read.proposal;
  return namesOf(operations).length === operations.length ? read.proposal : undefined;
}

/** What an edit of the issue changed, and who made it if the author did not. Undefined if there is nothing to tell. */
export function revisionComment(
  { format, pageUrl }: { format: Format; pageUrl: PageUrl },
  bodyBefore: string,
  body: string,
  editor: string | undefined,
  baseTexts: BaseTexts,
): string | undefined {
  const [earlier, later] = [readable(bodyBefore), readable(body)];
  if (!later || readIssue(bodyBefore).kind === 'unrelated') return undefined;
  const revisions = earlier ? compareProposals(format, earlier, later, baseTexts) : [];
  const paragraphs = [
    later.note && later.note !== earlier?.note && truncateQuote(later.note, ROOM.note),
    !earlier &&
      'The version before could not be read, so there is nothing to compare this one with.',
    reportText(revisionReport(revisions), {
      room: ROOM.changes,
      withBumps: false,
      pageUrl,
    }),
    earlier && earlier.rationale !== later.rationale && 'The rationale has changed.',
  ].filter(Boolean);
  return paragraphs.length > 0
    ? [
        editor ? `${AMENDED} ${markdownMessage(quote(editor))}, who is not its author.` : REVISED,
        ...paragraphs,
      ].join('\n\n')
    : undefined;
}
