/** @file A report as Markdown. */
import { markdownLink, markdownMessage, markdownText } from '../../../core/issue/markdown.ts';
import {
  isWebAddress,
  type Block,
  type Inline,
  type Report,
  type ValueDiff,
} from '../../../core/report/report.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import type { DiffSpan } from '../../../core/text/word-diff.ts';
import { truncateLines } from './truncate.ts';

export type PageUrl = (page: string) => string | undefined;

interface Style {
  /** A revision has none, since nobody has stored a document of the version before. */
  withBumps: boolean;
  pageUrl: PageUrl;
  /** Characters of one value or text. The preview has the rest. */
  valueRoom: number;
}

/** Texts are cut ever shorter before a whole row is left out. */
const VALUE_ROOMS = [1_000, 300, 150, 80, 40];
const MAX_CLASS_NAMES = 100;

/** Users' text within a line or a table's cell. */
function inline(text: string, { valueRoom }: Style): string {
  const characters = [...text];
  const short =
    characters.length > valueRoom ? `${characters.slice(0, valueRoom).join('')}… (cut)` : text;
  return short
    .split(/\r\n|\r|\n/)
    .map(markdownText)
    .join('<br>');
}

function diffText(diff: ValueDiff, style: Style): string {
  const marked = ({ kind, text }: DiffSpan): string => {
    const tag = kind === 'added' ? 'ins' : 'del';
    return kind === 'same' ? inline(text, style) : `<${tag}>${inline(text, style)}</${tag}>`;
  };
  if (diff.kind === 'values') {
    return `${marked({ kind: 'removed', text: diff.before })} → ${marked({ kind: 'added', text: diff.after })}`;
  }
  // GitHub gives the two no colour, so without a space they would read as one word.
  return diff.spans.map(marked).join('').replaceAll('</del><ins>', '</del> <ins>');
}

function phraseText(run: Inline, style: Style): string {
  if (typeof run === 'string') return inline(run, style);
  switch (run.kind) {
    case 'code':
      return markdownMessage(quote(run.text));
    case 'prose':
      return inline(run.text, style);
    case 'link': {
      const href = isWebAddress(run.href) ? run.href : style.pageUrl(run.href);
      return href ? markdownLink(run.text, href) : inline(run.text, style);
    }
    default:
      return diffText(run, style);
  }
}

function tableRow(cells: string[]): string {
  // Even inside code, a bar ends the cell unless it is escaped.
  const cell = (text: string): string =>
    text.replace(/\\.|`[^`]*`/g, (match) =>
      match.startsWith('`') ? match.replaceAll('|', '\\|') : match,
    );
  return `| ${cells.map(cell).join(' | ')} |`;
}

function blockLines(block: Block, style: Style): string[] {
  switch (block.kind) {
    case 'text':
      return [markdownMessage(block.text)];
    case 'classes':
      return [markdownMessage(`${block.verb} by ${quoteAll(block.names, MAX_CLASS_NAMES)}.`)];
    case 'changes':
      return block.lines.map(({ bump, message, reason, diff }) => {
        const text = style.withBumps
          ? `**${bump}**: ${markdownMessage(bump === 'major' ? `${message} ${reason}` : message)}`
          : markdownMessage(message);
        // On the same line, so that no text of the contributor's starts one.
        return `- ${text}${diff ? `<br>${diffText(diff, style)}` : ''}`;
      });
    case 'table': {
      const cell = (phrases: Inline[]): string =>
        phrases.map((run) => phraseText(run, style)).join('<br>');
      const rows = block.rows.map((cells) => cells.map(cell));
      return [block.headings, block.headings.map(() => '---'), ...rows].map(tableRow);
    }
  }
}

/** At most `room` characters. */
export function reportText(
  report: Report,
  { room, ...style }: Omit<Style, 'valueRoom'> & { room: number },
): string {
  let lines: string[] = [];
  for (const valueRoom of VALUE_ROOMS) {
    // The site's addresses are long, and a reviewer needs them less than the texts.
    const pageUrl: PageUrl = valueRoom === VALUE_ROOMS[0] ? style.pageUrl : () => undefined;
    lines = report.flatMap((block) => [...blockLines(block, { ...style, pageUrl, valueRoom }), '']);
    if (lines.join('\n').length < room) break;
  }
  return truncateLines(lines, room).trimEnd();
}
