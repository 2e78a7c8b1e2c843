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

function markdownText(text: string): string {
  return text
    .split(GAP)
    .map((part) => inertText(part).replace(MARKUP, '\\$&').replaceAll(GAP, GAP_ENTITY))
    .join(GAP);
}

/** One line of users' text that GitHub shows as it was typed. `readMarkdownLine` undoes it. */
export function markdownLine(line: string): string {
  return markdownText(line)
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2')
    .replace(/^[ \t]/, (space) => `&#${space.charCodeAt(0)};`);
}

export function readMarkdownLine(line: string): string {
  return line.replace(/\\([!-/:-@[-`{-~])|&#(8203|32|9);/g, (_, escaped?: string, code?: string) =>
    code === '8203' ? '' : (escaped ?? String.fromCharCode(Number(code))),
  );
}

/** A finding's or change's message, with its quoted parts as code. */
export function markdownMessage(message: string): string {
  return textRuns(message.replace(/[\r\n]+/g, ' '))
    .map(({ code, text }, index) => {
      if (code) return `\`${inertText(text)}\``;
      // Only at the start of a line do a space or a dash mean something.
      return index === 0 ? markdownLine(text) : markdownText(text);
    })
    .join('');
}

export function fencedBlock(language: string, text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}
