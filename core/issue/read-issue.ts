import MarkdownIt from 'markdown-it';
import { readUnlisted } from '../proposal/class/issue-blocks.ts';
import { VOCABULARY_FORMAT, type BlockReader } from '../proposal/kind.ts';
import { KINDS, type Operation, type Proposal } from '../proposal/proposal.ts';
import { holdsProposedTerms } from '../proposal/term/issue-block.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { count } from '../text/wording.ts';
import { readMarkdownLine } from './markdown.ts';
import { FOOTER_TITLE, NO_RATIONALE, NOTE_HEADING, RATIONALE_HEADING } from './write-issue.ts';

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

const LATEST_FORMAT = VOCABULARY_FORMAT;
const FORMAT_LINE = new RegExp(`^${FOOTER_TITLE} (\\d+)\\s*$`);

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

/** The text under a heading, up to the heading `until`, or else the one above the first block. */
function readSection(
  lines: string[],
  blocks: Block[],
  firstBlock: Block,
  title: string,
  until?: string,
): string {
  const headings = blocks.filter(
    ({ type, end }) => type === 'heading_open' && end <= firstBlock.start,
  );
  const named = (text: string | undefined): Block | undefined =>
    headings.find(({ start }) => lines[start]?.trim() === `### ${text}`);
  const opening = named(title);
  if (!opening) return '';
  const closing = (until && named(until)) || headings.at(-1);
  const section = lines.slice(
    opening.end,
    closing && closing !== opening ? closing.start : firstBlock.start,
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

function formatOfLine(line: string): number | undefined {
  const number = FORMAT_LINE.exec(line)?.[1];
  return number === undefined ? undefined : Number(number);
}

/** The last footer with a list: an empty template may be left around a pasted body. */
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

/** What a code block holds, if it holds operations of any kind. */
function nameIn({ content }: Block): string | undefined {
  return KINDS.map((kind) => kind.block.nameIn(content)).find((name) => name !== undefined);
}

/** The blocks to take as the operations, or why they cannot be told. None is ever passed over. */
function operationBlocks(blocks: Block[], footerLine: number, listed: number): Block[] | string {
  const fences = blocks.filter(({ type }) => type === 'fence');
  const named = fences.filter((block) => nameIn(block) !== undefined);
  const usable = fences.filter(({ language, end }) => language === 'json' && end <= footerLine);
  const clear = usable.filter((block) => named.includes(block));
  // A footer with no list, as in the template, stands for however many blocks there are.
  const expected = listed || Math.max(clear.length, 1);
  // A block that looks like nothing is taken too, so that the review can say what is wrong.
  const found = clear.length === expected ? clear : usable.slice(-expected);
  if (found.length < expected) {
    return `The body should hold ${count(expected, '`json` code block')}, but holds ${found.length}.`;
  }
  if (named.every((block) => found.includes(block))) return found;
  const names = quoteAll(named.map((block) => nameIn(block) || 'unreadable'));
  return `The body holds ${count(named.length, 'block')} (${names}), but its footer accounts for ${expected}. Each needs a \`json\` block above the footer, and a line in it. Remove the others, or quote them with \`>\`.`;
}

function readerOf(item: string, format: number): BlockReader<Operation> | undefined {
  return KINDS.map((kind) => kind.block.readFooter(item.slice(2).trimEnd(), format)).find(Boolean);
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
    const isOurs = lines.some((line) => /^### Class `\w+`/.test(line))
      ? fences.length > 0
      : fences.some(({ content }) => holdsProposedTerms(content));
    return isOurs
      ? broken('The footer is missing, so the text may have been cut off. Submit it again.')
      : { kind: 'unrelated' };
  }
  if (footer.format < 1 || footer.format > LATEST_FORMAT) {
    return broken(
      `The body has format ${footer.format}, and this version of DID Schema Studio reads up to format ${LATEST_FORMAT}. A maintainer has to upgrade it.`,
    );
  }

  const readers = footer.items.map((item) => readerOf(item, footer.format));
  const damaged = footer.items[readers.indexOf(undefined)];
  if (damaged !== undefined)
    return broken(`The footer line ${quote(damaged)} is damaged. Restore it, or submit again.`);

  const found = operationBlocks(blocks, footer.line, readers.length);
  if (typeof found === 'string') return broken(found);
  if (found.some(({ content }) => content.trim() === '')) {
    return broken(
      'The `json` code block is empty. Paste the class between its lines of backticks.',
    );
  }
  const read = found.map(({ content }, index) => (readers[index] ?? readUnlisted)(content));
  const refusal = read.find((result) => typeof result === 'string');
  if (refusal !== undefined) return broken(refusal);

  const operations = read.flatMap((result) => (typeof result === 'string' ? [] : result));
  const sectionText = (title: string, until?: string): string =>
    found[0] ? readSection(lines, blocks, found[0], title, until) : '';
  const [rationale, note] = [
    sectionText(RATIONALE_HEADING),
    sectionText(NOTE_HEADING, RATIONALE_HEADING),
  ];
  return { kind: 'proposal', proposal: { operations, rationale, ...(note && { note }) } };
}
