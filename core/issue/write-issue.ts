import { parseClass } from '../class/parse-class.ts';
import { COMPACT, FILE_LAYOUT, printJson, type Layout } from '../json/print.ts';
import type { Proposal } from '../review/proposal.ts';
import type { Review } from '../review/review.ts';
import { format1Tier, writeFooter } from './footer.ts';
import { fencedBlock, folded, markdownMessage, markdownQuote } from './markdown.ts';
import { classSummary, proposalTitle } from './summary.ts';

/** GitHub refuses a longer body. */
export const MAX_BODY_LENGTH = 65_536;

export const RATIONALE_HEADING = 'Rationale';
export const NOTE_HEADING = 'Latest revision';
export const NO_RATIONALE = '_None given._';

export interface IssueText {
  title: string;
  body: string;
}

function writeBody(proposal: Proposal, review: Review, layout: Layout): string {
  const classes = proposal.classes.map(({ text, base, topic, family }) => {
    const parsed = parseClass(text);
    if (parsed.kind === 'unreadable') throw new Error(parsed.message);
    const [{ name }, tier] = [parsed.model, format1Tier(parsed.value)];
    return { name, tier, family, base, topic, json: printJson(parsed.value, layout) };
  });
  const { rationale, note = '' } = proposal;
  return `${[
    '### Summary',
    review.classes.map((reviewed) => `- ${markdownMessage(classSummary(reviewed))}`).join('\n'),
    ...(note.trim() === '' ? [] : [`### ${NOTE_HEADING}`, markdownQuote(note)]),
    `### ${RATIONALE_HEADING}`,
    rationale.trim() === '' ? NO_RATIONALE : markdownQuote(rationale),
    ...classes.flatMap(({ name, json }) => [
      `### Class \`${name}\``,
      folded('JSON', fencedBlock('json', json)),
    ]),
    writeFooter(classes),
  ].join('\n\n')}\n`;
}

/**
 * The issue for a proposal that has no errors. Its JSON is compact if the body would otherwise
 * not pass `fits`; the caller checks whether that was enough.
 */
export function writeIssue(
  proposal: Proposal,
  review: Review,
  fits = (body: string): boolean => body.length <= MAX_BODY_LENGTH,
): IssueText {
  const readable = writeBody(proposal, review, FILE_LAYOUT);
  const body = fits(readable) ? readable : writeBody(proposal, review, COMPACT);
  return { title: proposalTitle(review), body };
}
