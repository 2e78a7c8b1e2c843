import { parsedValue } from '../../../core/json/parse.ts';
import { listAt, member, textAt } from '../../../core/json/value.ts';
import { classPart } from './class-part.ts';
import type { Draft } from './draft.ts';
import { kindOf } from './parts.ts';

export const DRAFT_FORMAT = 1;

export type ReadDraft =
  { kind: 'draft'; draft: Draft; savedAt: string } | { kind: 'unreadable'; message: string };

export function writeDraft(
  { parts, rationale, issue, issueDigest, issueRationale, note }: Draft,
  savedAt: string,
): string {
  return JSON.stringify({
    format: DRAFT_FORMAT,
    savedAt,
    rationale,
    issue,
    issueDigest,
    issueRationale: issueRationale || undefined,
    note: note || undefined,
    classes: parts.map((part) => kindOf(part).store(part)),
  });
}

export function readDraft(text: string): ReadDraft {
  const stored = parsedValue(text);
  const [format, issue] = [member(stored, 'format'), member(stored, 'issue')];
  if (typeof format === 'number' && format > DRAFT_FORMAT) {
    return {
      kind: 'unreadable',
      message: 'A newer version of this site saved this draft. Reload the page to open it.',
    };
  }
  const parts = listAt(stored, 'classes').map((one) => classPart.restore(one));
  if (format !== DRAFT_FORMAT || parts.length === 0)
    return { kind: 'unreadable', message: 'This draft is damaged.' };
  return {
    kind: 'draft',
    savedAt: textAt(stored, 'savedAt'),
    draft: {
      parts,
      rationale: textAt(stored, 'rationale'),
      issue: typeof issue === 'number' ? issue : undefined,
      issueDigest: textAt(stored, 'issueDigest') || undefined,
      issueRationale: textAt(stored, 'issueRationale') || undefined,
      note: textAt(stored, 'note') || undefined,
    },
  };
}
