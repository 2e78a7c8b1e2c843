import { diffArrays } from 'diff';
import { readTerm } from '../class/model.ts';
import { ONE_LINE, printJson } from '../json/print.ts';
import { isObject, member, type Json, type JsonObject } from '../json/value.ts';
import type { DiffSpan } from '../text/word-diff.ts';
import type { ValueDiff } from './report.ts';

function isTerm(value: Json | undefined): boolean {
  return member(value, 'node') !== undefined && member(value, 'name') !== undefined;
}

export function holdsTerms(value: Json | undefined): boolean {
  return (
    isTerm(value) ||
    ((isObject(value) || Array.isArray(value)) && Object.values(value).some(holdsTerms))
  );
}

/** Terms by name and id, one piece each, so that a diff marks whole terms. */
function termPieces(value: Json | undefined): string[] {
  if (isTerm(value)) {
    const { name, node } = readTerm(value);
    return [name && node ? `${name} (${node})` : name || node || '(blank)'];
  }
  if (!holdsTerms(value))
    return value === undefined || value === null ? [] : [printJson(value, ONE_LINE)];
  if (Array.isArray(value)) return value.flatMap(termPieces);
  return Object.entries(value as JsonObject).flatMap(([key, inner]) =>
    Array.isArray(inner) && holdsTerms(inner)
      ? [`${key}:`, ...termPieces(inner)]
      : `${key}: ${termPieces(inner).join(', ')}`,
  );
}

/** Undefined where the terms read the same, and only their JSON differs. */
export function termDiff(before: Json | undefined, after: Json | undefined): ValueDiff | undefined {
  const runs = diffArrays(termPieces(before), termPieces(after));
  if (!runs.some(({ added, removed }) => added || removed)) return undefined;
  const spans = runs.flatMap(({ added, removed, value }): DiffSpan[] => [
    {
      kind: added ? 'added' : removed ? 'removed' : 'same',
      text: value.join(', ').replaceAll(':, ', ': '),
    },
    { kind: 'same', text: value.at(-1)?.endsWith(':') ? ' ' : ', ' },
  ]);
  return { kind: 'words', spans: spans.slice(0, -1) };
}
