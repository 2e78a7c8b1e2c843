import { quote } from '../text/quote.ts';

interface Advice {
  offset: number;
  advice: string;
}

const CAUSES: [RegExp, (found: string) => string][] = [
  [
    /^[-+]?(nan|inf(inity)?)\b/i,
    (found) => `JSON has no ${quote(found)}. Write \`null\` for no value or no bound.`,
  ],
  [/^(True|False|TRUE|FALSE|NULL|Null)\b/, (found) => `Write ${quote(found.toLowerCase())}.`],
  [/^(None|undefined|nil)\b/, (found) => `JSON has no ${quote(found)}. Write \`null\`.`],
  [/^['‘’“”]/, () => 'Put text between straight double quotes (`"`).'],
  [/^(\/[/*]|[#%])/, () => 'JSON has no comments. Remove this one.'],
  [/^[^\S\r\n\t ]/, () => 'This is a special kind of space. Replace it with an ordinary one.'],
  [/^([-+]?\.\d|\+\d)/, () => 'Start a number with a digit or a minus sign, as in `0.5`.'],
];

const BY_ERROR: Record<string, string> = {
  CommaExpected: 'A comma is missing before this. Add one after the previous value.',
  ColonExpected: 'A colon is missing before this. Write `"key": value`.',
  PropertyNameExpected: 'A key in double quotes should stand here.',
  ValueExpected: 'A value is missing here. Write `null` for no value.',
  CloseBraceExpected: 'A closing `}` is missing here.',
  CloseBracketExpected: 'A closing `]` is missing here.',
  EndOfFileExpected: 'The JSON is already complete here. Remove the rest, or a bracket before it.',
  UnexpectedEndOfString: 'This text has no closing `"` on its line. Write a line break as `\\n`.',
  UnexpectedEndOfNumber: 'This number is incomplete. Write `1.0`, not `1.`.',
  InvalidEscapeCharacter: 'This text holds a lone backslash. Write it as `\\\\`.',
  InvalidUnicode: 'In this text `\\u` needs four hex digits. Write a backslash as `\\\\`.',
  InvalidCharacter: 'This text holds a tab or a control character. Write a tab as `\\t`.',
};

/** Says what to write instead, for the first error that jsonc-parser met. */
export function explainSyntaxError(text: string, error: string, offset: number): Advice {
  const before = text.slice(0, offset).trimEnd();
  const rest = text.slice(offset, offset + 40);
  if (text.trim() === '') return { offset: 0, advice: 'There is no JSON here: it is empty.' };
  if (before.endsWith(',') && /^[\]}]/.test(rest)) {
    return { offset: before.length - 1, advice: 'Remove this comma: nothing follows it.' };
  }
  if (rest === '') return { offset, advice: 'The JSON ends too early. Close each `{` and `[`.' };
  if (/^0\d/.test(text.slice(offset - 1, offset + 1))) {
    return { offset: offset - 1, advice: 'Write this number without its leading zero.' };
  }
  for (const [pattern, advise] of CAUSES) {
    const found = pattern.exec(rest);
    if (found) return { offset, advice: advise(found[0]) };
  }
  const word = /^[^\s,:\]}]*/.exec(rest)?.[0] ?? '';
  return {
    offset,
    advice:
      BY_ERROR[error] ?? `${quote(word)} is not JSON. If it is text, put it in double quotes.`,
  };
}
