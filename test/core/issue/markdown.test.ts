import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, it } from 'vitest';
import { markdownLine, markdownMessage, readMarkdownLine } from '../../../core/issue/markdown.ts';
import { quote } from '../../../core/text/quote.ts';
import { seeded, trickyText } from '../../support/arbitraries.ts';
import { classText } from '../../support/classes.ts';
import { addition, issueBody } from '../../support/sets.ts';

const markdown = new MarkdownIt({ html: true, linkify: true });
// GitHub links only addresses that start with a scheme or `www.`.
markdown.linkify.set({ fuzzyLink: false }).add('//', null);

/** A mention, an issue reference (which a closing keyword needs), or a runner command. */
const ACTIVE = /@[\w-]|#\d|\bgh-\d|\/issues\/\d|::|##\[/i;

/** The kinds of token that the source renders to, and its runs of visible text. */
function render(source: string): { kinds: string[]; runs: string[] } {
  const tokens = markdown.parse(source, {}).flatMap((token) => token.children ?? token);
  return {
    kinds: tokens.map(({ type }) => type.replace(/_(open|close)$/, '')),
    runs: tokens.map(({ content }) => content),
  };
}

function expectInert(source: string, allowed: string[]): void {
  const { kinds, runs } = render(source);
  // GitHub acts on nothing in code, which is how an address stays whole.
  const isAddress = (at: number) =>
    kinds[at] === 'code_inline' && /^(https?:\/\/|www\.)\S+$/i.test(runs[at]!);
  expect(
    kinds.filter((kind, at) => !isAddress(at) && !['paragraph', 'text', ...allowed].includes(kind)),
  ).toEqual([]);
  for (const run of runs.filter((_, at) => !isAddress(at))) expect(run).not.toMatch(ACTIVE);
  expect(source).not.toMatch(/::|##\[/);
}

it('shows any rationale as the text that was typed', () => {
  const classes = [addition(classText('sample'))];
  const visible = (text: string): string =>
    text.replace(/[\s\u200B]/g, '').replaceAll('\0', '\uFFFD');
  const property = fc.property(trickyText, (rationale) => {
    fc.pre(rationale.trim() !== '');
    const body = issueBody(classes, rationale);
    const section = body.slice(body.indexOf('### Rationale\n') + 14, body.lastIndexOf('### Class'));
    expectInert(section, ['blockquote', 'softbreak', 'hardbreak']);
    expect(visible(render(section).runs.join(''))).toBe(visible(rationale));
  });
  fc.assert(property, seeded(1_000));
});

it('lets no message become HTML, a link, a mention or a reference', () => {
  const property = fc.property(trickyText, trickyText, trickyText, (before, quoted, after) => {
    expectInert(markdownMessage(before + quote(quoted) + after), ['code_inline']);
  });
  fc.assert(property, seeded(3_000));
});

it('breaks a reference that follows quoted text directly', () => {
  expectInert(markdownMessage('`closes`GH-1'), ['code_inline']);
});

it.each([
  ['https://example.org/<b>', '`https://example.org/`\\<b\\>'],
  ['www.example.org/<b>', '`www.example.org/`\\<b\\>'],
  ['ftp://example.org/<b>', 'ftp\\://example.org/\\<b\\>'],
  [':-:', '\\:-:'],
])("escapes what only GitHub's dialect would act on in %s", (line, escaped) => {
  expect(markdownLine(line)).toBe(escaped);
});

it.each([
  'https://github.com/lab/schemas/issues/12',
  'https://medium.com/@lab/post_1#2',
  'https://en.wikipedia.org/wiki/Pupil_(eye)',
  'https://example.org/?a=1&b=~c',
])('keeps the address %s whole', (address) => {
  const line = `Fixes ${address}, as said (${address}).`;
  expect(render(markdownLine(line)).runs.filter((run) => run === address)).toHaveLength(2);
  expect(readMarkdownLine(markdownLine(line))).toBe(line);
});
