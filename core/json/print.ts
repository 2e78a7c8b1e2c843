import { pythonSpelling, withAsciiEscapes } from './python.ts';
import { isNumber, isObject, spelling, type Json } from './value.ts';

export interface Layout {
  /** One level of indentation; empty puts everything on one line. */
  indent: string;
  newline: string;
  /** What follows a comma or colon within a line. */
  space: string;
  /** Other characters are written as `\uXXXX`. */
  asciiOnly?: boolean;
  /** Numbers are spelled as Python would, such as `0.001` for `1e-3`. */
  pythonNumbers?: boolean;
}

export const FILE_LAYOUT: Layout = { indent: '    ', newline: '\n', space: ' ' };
export const ONE_LINE: Layout = { indent: '', newline: '\n', space: ' ' };
export const COMPACT: Layout = { indent: '', newline: '\n', space: '' };

export function layoutOf(text: string): Layout {
  return {
    indent: /\n([ \t]+)\S/.exec(text)?.[1] ?? '',
    newline: text.includes('\r\n') ? '\r\n' : '\n',
    space: /^[^:]*":\S/.test(text) ? '' : ' ',
  };
}

/** `margin` is the indentation of the line on which the value starts. */
export function printJson(value: Json, layout: Layout = FILE_LAYOUT, margin = ''): string {
  if (isNumber(value))
    return layout.pythonNumbers ? pythonSpelling(spelling(value)) : spelling(value);
  if (!Array.isArray(value) && !isObject(value)) {
    return layout.asciiOnly ? withAsciiEscapes(JSON.stringify(value)) : JSON.stringify(value);
  }

  const inner = margin + layout.indent;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const members = Array.isArray(value)
    ? value.map((item) => printJson(item, layout, inner))
    : Object.entries(value).map(
        ([key, item]) =>
          `${printJson(key, layout)}:${layout.space}${printJson(item, layout, inner)}`,
      );
  if (members.length === 0 || layout.indent === '') {
    return `${open}${members.join(`,${layout.space}`)}${close}`;
  }
  const lineBreak = layout.newline + inner;
  // `join` would copy the text once per level of nesting; `+` does not.
  const lines = members.reduce((text, next) => text + ',' + lineBreak + next);
  return `${open}${lineBreak}${lines}${layout.newline}${margin}${close}`;
}

export function printFile(value: Json, layout: Layout = FILE_LAYOUT): string {
  return printJson(value, layout) + layout.newline;
}
