import MarkdownIt from 'markdown-it';
import { parseClass } from '../class/parse-class.ts';
import type { Proposal, ProposedClass } from '../review/proposal.ts';
import { quote } from '../text/quote.ts';
import { count } from '../text/wording.ts';
import {
  format1Tier,
  formatOfLine,
  ISSUE_FORMATS,
  readFooterEntry,
  type FooterEntry,
} from './footer.ts';
import { readMarkdownLine } from './markdown.ts';
import { NO_RATIONALE, RATIONALE_HEADING } from './write-issue.ts';

export type ReadIssue =
  | { kind: 'proposal'; proposal: Proposal }
  | { kind: 'broken'; message: string }
  | { kind: 'unrelated' };

/** A top-level block, as GitHub would show it. Lines count from 0, and `end` is exclusive. */
interface Block {
  type: string;
  language: string;
  content: string;
  start: number;
  end: number;
}

// Blocks only. With `html`, a fence inside a comment is as hidden from us as it is from reviewers.
const markdown = new MarkdownIt({ html: true }).disable('inline');

function blocksOf(body: string): Block[] {
  return markdown.parse(body, {}).flatMap(({ level, map, type, info, content }) => {
    if (level !== 0 || !map) return [];
    return { type, language: info.trim().toLowerCase(), content, start: map[0], end: map[1] };
  });
}

function broken(message: string): ReadIssue {
  return { kind: 'broken', message };
}

function readRationale(lines: string[], blocks: Block[], firstClass: Block): string {
  const headings = blocks.filter(
    ({ type, end }) => type === 'heading_open' && end <= firstClass.start,
  );
  const opening = headings.find(({ start }) => lines[start]?.trim() === `### ${RATIONALE_HEADING}`);
  if (!opening) return '';
  const closing = headings.at(-1);
  const section = lines.slice(
    opening.end,
    closing && closing !== opening ? closing.start : firstClass.start,
  );
  const text = section.join('\n').trim();
  if (text === NO_RATIONALE) return '';
  if (!section.every((line) => line === '' || line.startsWith('>'))) {
    return text.replace(/^<!--[^>]*-->/, '').trim();
  }
  return text
    .split('\n')
    .map((line) => readMarkdownLine(line.replace(/^> ?/, '')))
    .join('\n');
}

function disagreement(text: string, entry: FooterEntry | undefined): string | undefined {
  const parsed = parseClass(text);
  if (!entry || parsed.kind === 'unreadable') return undefined;
  const [{ name }, tier] = [parsed.model, format1Tier(parsed.value)];
  const comparesTier = entry.tier !== undefined && tier !== '';
  // A missing name is left to the review, which explains it better.
  if (name === '' || (name === entry.name && (!comparesTier || tier === entry.tier)))
    return undefined;
  const inTier = (one = ''): string => (comparesTier ? ` in tier ${quote(one)}` : '');
  return `The JSON holds the class ${quote(name)}${inTier(tier)}, but the footer says ${quote(entry.name)}${inTier(entry.tier)}. Make them agree.`;
}

/** The last footer that lists classes: an empty template may be left around a pasted body. */
function findFooter(
  lines: string[],
  blocks: Block[],
): { line: number; format: number; items: string[] } | undefined {
  const footers = blocks.flatMap(({ type, start, end }, index) => {
    const format = type === 'paragraph_open' ? formatOfLine(lines[start] ?? '') : undefined;
    const next = blocks[index + 1];
    const listed = next?.type === 'bullet_list_open' ? lines.slice(end, next.end) : [];
    const items = listed.filter((line) => /^[-*] /.test(line));
    return format === undefined ? [] : { line: start, format, items };
  });
  return footers.findLast(({ items }) => items.length > 0) ?? footers.at(-1);
}

/** Reads any issue's body. Whether it is a submission is told by the body alone. */
export function readIssue(body: string): ReadIssue {
  const lines = body.replace(/^\uFEFF/, '').split(/\r\n|\r|\n/);
  const blocks = blocksOf(lines.join('\n'));
  const fences = blocks.filter(({ type, language }) => type === 'fence' && language === 'json');
  const footer = findFooter(lines, blocks);

  if (!footer) {
    if (lines.some((line) => formatOfLine(line) !== undefined)) {
      return broken(
        'A code block or comment is not closed. End the JSON with a line of three backticks.',
      );
    }
    const isOurs = lines.some((line) => /^### Class `\w+`/.test(line)) && fences.length > 0;
    return isOurs
      ? broken('The footer is missing, so the text may have been cut off. Submit the class again.')
      : { kind: 'unrelated' };
  }
  if (!ISSUE_FORMATS.includes(footer.format)) {
    return broken(
      `The body has format ${footer.format}, and this version of DID Schema Studio reads up to format ${ISSUE_FORMATS.at(-1)}. A maintainer has to upgrade it.`,
    );
  }

  const entries = footer.items.map((line) => readFooterEntry(line, footer.format));
  const damaged = footer.items[entries.indexOf(undefined)];
  if (damaged !== undefined)
    return broken(`The footer line ${quote(damaged)} is damaged. Restore it, or submit again.`);

  // Counted back from the footer, so that JSON quoted in the rationale is never taken for a class.
  const expected = Math.max(entries.length, 1);
  const found = fences.filter(({ end }) => end <= footer.line).slice(-expected);
  const [first] = found;
  if (!first || found.length < expected) {
    return broken(
      `The body should hold ${count(expected, 'class', 'classes')}, each in a \`json\` code block, but holds ${found.length}.`,
    );
  }
  if (found.some(({ content }) => content.trim() === '')) {
    return broken(
      'The `json` code block is empty. Paste the class between its lines of backticks.',
    );
  }
  const mismatch = found
    .map(({ content }, index) => disagreement(content, entries[index]))
    .find(Boolean);
  if (mismatch) return broken(mismatch);

  const classes = found.map(({ content }, index): ProposedClass => {
    const { base = null, topic, family } = entries[index] ?? {};
    return {
      text: content,
      base,
      ...(topic && { topic }),
      ...(family !== undefined && { family }),
    };
  });
  return {
    kind: 'proposal',
    proposal: { classes, rationale: readRationale(lines, blocks, first) },
  };
}
