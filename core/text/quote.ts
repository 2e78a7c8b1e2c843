const MAX_QUOTE_LENGTH = 80;

/**
 * Users' text for a message: one short line between backticks, with none inside.
 * Whatever shows the message can therefore tell our words from theirs.
 */
export function quote(text: string): string {
  const characters = [...text.slice(0, MAX_QUOTE_LENGTH * 2 + 2)];
  return quoteWhole(
    characters.length > MAX_QUOTE_LENGTH
      ? `${characters.slice(0, MAX_QUOTE_LENGTH).join('')}…`
      : text,
  );
}

/** The text with a stand-in for each character that could end or disguise a quote. */
export function quotable(text: string): string {
  return text.replace(/`/g, 'ˋ').replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, '�');
}

/** For text that will be written as it is, so that a reviewer has to see all of it. */
export function quoteWhole(text: string): string {
  const line = quotable(text);
  return `\`${line.trim() === '' ? `"${line}"` : line}\``;
}

export function quoteAll(texts: readonly string[], most = 30): string {
  const rest = texts.length > most ? ` and ${texts.length - most} more` : '';
  return texts.slice(0, most).map(quote).join(', ') + rest;
}

export interface TextRun {
  code: boolean;
  text: string;
}

/** Splits at code spans; an unpaired backtick is ordinary text. */
export function textRuns(text: string): TextRun[] {
  return text
    .split(/`([^`\n]+)`/)
    .map((piece, index) => ({ code: index % 2 === 1, text: piece }))
    .filter((run) => run.text !== '');
}
