import { parsedValue } from '../../../core/json/parse.ts';
import { listAt, member, textAt } from '../../../core/json/value.ts';
import type { Draft, Part } from './draft.ts';
import { kindOf, PART_KINDS } from './parts.ts';

export const DRAFT_FORMAT = 2;

export type ReadDraft =
  { kind: 'draft'; draft: Draft; savedAt: string } | { kind: 'unreadable'; message: string };

export function writeDraft(
  { parts, rationale, issue, issueDigest, issueRationale, issueBody, copiedDigest, note }: Draft,
  savedAt: string,
): string {
  // Format 1 whenever it is enough, so that a page of an earlier release can still open the draft.
  const isPlain = parts.every(({ kind }) => kind === 'class');
  return JSON.stringify({
    format: isPlain ? 1 : DRAFT_FORMAT,
    savedAt,
    rationale,
    issue,
    issueDigest,
    issueRationale: issueRationale || undefined,
    issueBody,
    copiedDigest,
    note: note || undefined,
    [isPlain ? 'classes' : 'parts']: parts.map((part) => ({
      kind: isPlain ? undefined : part.kind,
      ...kindOf(part).store(part),
    })),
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
  const listed = listAt(stored, format === 1 ? 'classes' : 'parts');
  const parts = listed.flatMap((one) => {
    const name = format === 1 ? 'class' : textAt(one, 'kind');
    return Object.hasOwn(PART_KINDS, name) ? PART_KINDS[name as Part['kind']].restore(one) : [];
  });
  if (
    (format !== 1 && format !== DRAFT_FORMAT) ||
    parts.length === 0 ||
    parts.length < listed.length
  )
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
      issueBody: textAt(stored, 'issueBody') || undefined,
      copiedDigest: textAt(stored, 'copiedDigest') || undefined,
      note: textAt(stored, 'note') || undefined,
    },
  };
}
