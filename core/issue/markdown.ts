import { textRuns } from '../text/quote.ts';

const GAP = '\u200B';
const GAP_ENTITY = '&#8203;';

/** Matches the start of a mention, an issue reference or a runner command. */
const TRIGGERS =
  /@(?=[\w-])|#(?=\d|#\[)|\bgh-(?=\d)|\/(?:issues|pull|discussions)\/(?=\d)|:(?=:)/gi;

/** For titles and log lines. A zero-width space disables mentions, references and commands. */
export function inertText(text: string): string {
  return text.replace(TRIGGERS, `$&${GAP}`);
}

/** Markup, and the start of a bare link, which would swallow the backslash of a later escape. */
const MARKUP = /[\\`*_[\]<>&|~$#]|:(?=\/\/)|(?<=www)\./gi;

function escapedText(text: string): string {
  return text
    .split(GAP)
    .map((piece) => inertText(piece).replace(MARKUP, '\\$&').replaceAll(GAP, GAP_ENTITY))
    .join(GAP);
}

/** A web address, without the punctuation that ends the sentence around it. */
const ADDRESS =
  /(\b(?:https?:\/\/|www\.)(?:\([^\s`()<>]*\)|[^\s`()<>])*(?:\([^\s`()<>]*\)|[\w/=#&%+~-]))/i;

/** An address becomes code. That keeps it whole for copying, and GitHub acts on nothing in code. */
export function markdownText(text: string): string {
  return text
    .split(ADDRESS)
    .map((piece, index) =>
      index % 2 === 1 && !/::|##\[/.test(piece) ? `\`${piece}\`` : escapedText(piece),
    )
    .join('');
}

/** One line of users' text that GitHub shows as it was typed. `readMarkdownLine` undoes it. */
export function markdownLine(line: string): string {
  return markdownText(line)
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2')
    .replace(/^[ \t]/, (space) => `&#${space.charCodeAt(0)};`);
}

const WRITTEN = /\\([!-/:-@[-`{-~])|&#(8203|32|9);|`((?:https?:\/\/|www\.)[^\s`]+)`/gi;

export function readMarkdownLine(line: string): string {
  return line.replace(WRITTEN, (_, escaped?: string, code?: string, address?: string) =>
    code === '8203' ? '' : (escaped ?? address ?? String.fromCharCode(Number(code))),
  );
}

/** Users' text of any length, as a block quote. */
export function markdownQuote(text: string): string {
  return text
    .trim()
    .split(/\r\n|\r|\n/)
    .map((line) => (line === '' ? '>' : `> ${markdownLine(line)}`))
    .join('\n');
}

/** The text is users' text, and the address may end in some. */
export function markdownLink(text: string, href: string): string {
  const percent = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  const address = href.replace(/[()<>[\]|`\\"' ]|:(?=:)|#(?=#)/g, percent);
  return `[${escapedText(text.replace(/\s+/g, ' '))}](${address})`;
}

/** `summary` is our own text. The blank lines let GitHub read the content as Markdown. */
export function folded(summary: string, content: string): string {
  return `<details><summary>${summary}</summary>\n\n${content}\n\n</details>`;
}

/** Two code spans that touch would read as one. */
function appended(line: string, piece: string): string {
  return line.endsWith('`') && piece.startsWith('`') ? line + GAP_ENTITY + piece : line + piece;
}

/** A finding's or change's message, with its quoted parts as code. */
export function markdownMessage(message: string): string {
  return textRuns(message.replace(/[\r\n]+/g, ' '))
    .map(({ code, text }, index) => {
      if (code) return `\`${inertText(text)}\``;
      // Only at the start of a line do a space or a dash mean something.
      return index === 0 ? markdownLine(text) : markdownText(text);
    })
    .reduce(appended, '');
}

export function fencedBlock(language: string, text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}
