import { COMPACT, FILE_LAYOUT, type Layout } from '../json/print.ts';
import { proposalSummary, proposalTitle } from '../proposal/describe.ts';
import { byKind, type Proposal } from '../proposal/proposal.ts';
import type { Review } from '../proposal/review.ts';
import { fencedBlock, folded, markdownMessage, markdownQuote } from './markdown.ts';

/** GitHub refuses a longer body. */
export const MAX_BODY_LENGTH = 65_536;

/** The format's number follows it. */
export const FOOTER_TITLE = 'DID Schema Studio submission, format';
export const RATIONALE_HEADING = 'Rationale';
export const NOTE_HEADING = 'Latest revision';
export const NO_RATIONALE = '_None given._';

export interface IssueText {
  title: string;
  body: string;
}

function writeBody(proposal: Proposal, review: Review, layout: Layout): string {
  const blocks = byKind(proposal.operations).flatMap(([kind, own]) =>
    kind.writeBlocks(own, layout),
  );
  // The earliest format that is enough, so that programs which read only that one keep working.
  const format = Math.max(1, ...blocks.map((block) => block.format));
  const { rationale, note = '' } = proposal;
  return `${[
    '### Summary',
    proposalSummary(review)
      .map((sentence) => `- ${markdownMessage(sentence)}`)
      .join('\n'),
    ...(note.trim() === '' ? [] : [`### ${NOTE_HEADING}`, markdownQuote(note)]),
    `### ${RATIONALE_HEADING}`,
    rationale.trim() === '' ? NO_RATIONALE : markdownQuote(rationale),
    ...blocks.flatMap(({ heading, json }) => [
      `### ${heading}`,
      folded('JSON', fencedBlock('json', json)),
    ]),
    '---',
    `${FOOTER_TITLE} ${format}`,
    blocks.map((block) => `- ${block.footer(format)}`).join('\n'),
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
