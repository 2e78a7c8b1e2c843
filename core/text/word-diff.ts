import { diffArrays } from 'diff';

export interface DiffSpan {
  kind: 'same' | 'removed' | 'added';
  text: string;
}

/** Texts that differ in more words than this are shown as replaced. It also bounds the time. */
const MAX_EDITS = 400;

/** Unchanged words to keep on each side of a change. */
const CONTEXT_WORDS = 12;

/** Words stay whole, so that an address or a number is never shown half changed. */
function tokensOf(text: string): string[] {
  return text.match(/\s+|\S+/g) ?? [];
}

/** Joins changes that only a space separates, so that a rewritten phrase reads as a phrase. */
function joinPhrases(spans: DiffSpan[]): DiffSpan[] {
  const joined: DiffSpan[] = [];
  let [removed, added] = ['', ''];
  const flush = (): void => {
    if (removed) joined.push({ kind: 'removed', text: removed });
    if (added) joined.push({ kind: 'added', text: added });
    [removed, added] = ['', ''];
  };
  for (const [index, { kind, text }] of spans.entries()) {
    const isGap = kind === 'same' && text.trim() === '' && index > 0 && index < spans.length - 1;
    if (kind === 'removed' || isGap) removed += text;
    if (kind === 'added' || isGap) added += text;
    if (kind !== 'same' || isGap) continue;
    flush();
    joined.push({ kind, text });
  }
  flush();
  return joined;
}

function shortened(text: string, isFirst: boolean, isLast: boolean): string {
  const tokens = tokensOf(text);
  const [head, tail] = [isFirst ? 0 : 2 * CONTEXT_WORDS + 1, isLast ? 0 : 2 * CONTEXT_WORDS + 1];
  if (tokens.length <= head + tail + CONTEXT_WORDS) return text;
  return `${tokens.slice(0, head).join('')}…${tokens.slice(tokens.length - tail).join('')}`;
}

/** The changed words, with long unchanged stretches cut down to the words around them. */
export function wordDiff(before: string, after: string): DiffSpan[] {
  const found = diffArrays(tokensOf(before), tokensOf(after), { maxEditLength: MAX_EDITS });
  const spans = found?.map(({ added, removed, value }): DiffSpan => ({
    kind: added ? 'added' : removed ? 'removed' : 'same',
    text: value.join(''),
  })) ?? [
    { kind: 'removed', text: before },
    { kind: 'added', text: after },
  ];
  return joinPhrases(spans).map(({ kind, text }, index, all) => ({
    kind,
    text: kind === 'same' ? shortened(text, index === 0, index === all.length - 1) : text,
  }));
}
