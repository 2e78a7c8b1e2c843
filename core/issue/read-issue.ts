import MarkdownIt from 'markdown-it';
import { readClass } from '../class/model.ts';
import { parseClass } from '../class/parse-class.ts';
import { parsedValue } from '../json/parse.ts';
import { member } from '../json/value.ts';
import type { Proposal, ProposedClass } from '../review/proposal.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { count } from '../text/wording.ts';
import {
  format1Tier,
  formatOfLine,
  ISSUE_FORMATS,
  readFooterEntry,
  type FooterEntry,
} from './footer.ts';
import { readMarkdownLine } from './markdown.ts';
import { NO_RATIONALE, NOTE_HEADING, RATIONALE_HEADING } from './write-issue.ts';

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

/** The text under a heading, up to the heading `until`, or else the one above the first class. */
function readSection(
  lines: string[],
  blocks: Block[],
  firstClass: Block,
  title: string,
  until?: string,
): string {
  const headings = blocks.filter(
    ({ type, end }) => type === 'heading_open' && end <= firstClass.start,
  );
  const named = (text: string | undefined): Block | undefined =>
    headings.find(({ start }) => lines[start]?.trim() === `### ${text}`);
  const opening = named(title);
  if (!opening) return '';
  const closing = (until && named(until)) || headings.at(-1);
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

/** The name of the class that a code block holds, if it holds one. */
function classIn({ content }: Block): string | undefined {
  const value = parsedValue(content);
  if (value === undefined) return content.includes('"document_class"') ? '' : undefined;
  return member(value, 'document_class') === undefined ? undefined : readClass(value).name;
}

/** The blocks to take as the classes, or why they cannot be told. None is ever passed over. */
function classBlocks(blocks: Block[], footerLine: number, listed: number): Block[] | string {
  const fences = blocks.filter(({ type }) => type === 'fence');
  const classes = fences.filter((block) => classIn(block) !== undefined);
  const usable = fences.filter(({ language, end }) => language === 'json' && end <= footerLine);
  const clear = usable.filter((block) => classes.includes(block));
  // A footer with no list, as in the template, stands for however many new classes there are.
  const expected = listed || Math.max(clear.length, 1);
  // A block that does not look like a class is taken too, so that the review can say what is wrong.
  const found = clear.length === expected ? clear : usable.slice(-expected);
  if (found.length < expected) {
    return `The body should hold ${count(expected, 'class', 'classes')}, each in a \`json\` code block, but holds ${found.length}.`;
  }
  if (classes.every((block) => found.includes(block))) return found;
  const names = quoteAll(classes.map((block) => classIn(block) || 'unreadable'));
  return `The body holds ${count(classes.length, 'class block')} (${names}), but its footer accounts for ${expected}. Each class needs a \`json\` block above the footer, and a line in it. Remove the others, or quote them with \`>\`.`;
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

  const found = classBlocks(blocks, footer.line, entries.length);
  if (typeof found === 'string') return broken(found);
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
  const sectionText = (title: string, until?: string): string =>
    found[0] ? readSection(lines, blocks, found[0], title, until) : '';
  const [rationale, note] = [
    sectionText(RATIONALE_HEADING),
    sectionText(NOTE_HEADING, RATIONALE_HEADING),
  ];
  return { kind: 'proposal', proposal: { classes, rationale, ...(note && { note }) } };
}
