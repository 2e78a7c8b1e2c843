import { parsedValue } from '../json/parse.ts';
import { patchBetween } from '../json/patch.ts';
import { COMPACT, FILE_LAYOUT, printJson, type Layout } from '../json/print.ts';
import { classesIn } from '../proposal/class/operation.ts';
import { proposalSummary, proposalTitle } from '../proposal/describe.ts';
import { byKind, namesOf, tooMany, type Operation, type Proposal } from '../proposal/proposal.ts';
import type { Review } from '../proposal/review.ts';
import { modelOf } from '../set/schema-set.ts';
import { quote } from '../text/quote.ts';
import { count } from '../text/wording.ts';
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
    kind.block.write(own, layout),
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

/** How many of the operations, from the first on, one issue can hold. */
export function countPerIssue(proposal: Proposal, review: Review): number {
  const fits = (size: number): boolean => {
    const operations = proposal.operations.slice(0, size);
    return (
      !tooMany(operations) &&
      writeBody({ ...proposal, operations }, review, COMPACT).length <= MAX_BODY_LENGTH
    );
  };
  let [low, high] = [0, proposal.operations.length];
  if (fits(high)) return high;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

export function splitSentence(cause: string, size: number, lastName: string): string {
  return `${cause} Submit the first ${size}, up to ${quote(lastName)}, and the rest as another proposal.`;
}

/** Why a proposal cannot be one issue, and where to split it. Undefined if it can. */
export function splitAdvice(proposal: Proposal, review: Review): string | undefined {
  const { operations } = proposal;
  const size = countPerIssue(proposal, review);
  if (size === operations.length) return undefined;
  const cause =
    tooMany(operations) ??
    `Even in compact form this proposal has ${count(writeBody(proposal, review, COMPACT).length, 'character')}, and a GitHub issue holds ${MAX_BODY_LENGTH.toLocaleString('en')}.`;
  const [last] = namesOf(operations.slice(size - 1, size));
  return size > 0 && last
    ? splitSentence(cause, size, last.name)
    : `${cause} Make it shorter, or send the JSON to a maintainer.`;
}

/** The proposal as it is to be sent. If its whole files do not fit an issue, each edit is its changes to its base. */
export function withPatchesIfLong(proposal: Proposal, review: Review): Proposal {
  if (writeBody(proposal, review, COMPACT).length <= MAX_BODY_LENGTH) return proposal;
  const bases = new Map(
    classesIn(review).map(({ previous }) => [previous?.blobId, modelOf(previous)]),
  );
  const operations = proposal.operations.map((operation): Operation => {
    if (operation.kind !== 'class' || !('text' in operation)) return operation;
    const { text, base, ...rest } = operation;
    const [before, after] = [bases.get(base ?? ''), parsedValue(text)];
    if (!base || !before || after === undefined) return operation;
    const patch = patchBetween(before.json, after);
    return printJson(patch, COMPACT).length < text.length
      ? { ...rest, name: before.name, base, patch }
      : operation;
  });
  return { ...proposal, operations };
}
