import { BUMPS } from '../../../core/class/version.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { isObject, listAt, member, objectAt, textAt, type Json } from '../../../core/json/value.ts';
import type { Draft, DraftClass } from './draft.ts';

export const DRAFT_FORMAT = 1;

export type ReadDraft =
  { kind: 'draft'; draft: Draft; savedAt: string } | { kind: 'unreadable'; message: string };

/** Each class is stored as text, since `JSON.parse` would respell its numbers. */
export function writeDraft(
  { classes, rationale, issue, issueDigest, issueRationale, note }: Draft,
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
    classes: classes.map(({ value, base, topic, family, bump, typed }) => ({
      text: printJson(value, COMPACT),
      base,
      topic,
      family,
      bump,
      typed,
    })),
  });
}

function readDraftClass(stored: Json): DraftClass {
  const [base, text] = [member(stored, 'base'), textAt(stored, 'text')];
  const value = parsedValue(text);
  const topic = listAt(stored, 'topic').filter((name) => typeof name === 'string');
  const typed = objectAt(stored, 'typed');
  return {
    value: value === undefined ? {} : value,
    base: isObject(base) ? { blobId: textAt(base, 'blobId'), text: textAt(base, 'text') } : null,
    topic: topic.length > 0 ? topic : undefined,
    family: textAt(stored, 'family') || undefined,
    bump: BUMPS.find((bump) => bump === member(stored, 'bump')),
    typed: {
      ...Object.fromEntries(Object.keys(typed).map((pointer) => [pointer, textAt(typed, pointer)])),
      // A class past a limit of the format opens in the JSON view, where it can be fixed.
      ...(value === undefined && { '': text }),
    },
  };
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
  const classes = listAt(stored, 'classes').map(readDraftClass);
  if (format !== DRAFT_FORMAT || classes.length === 0)
    return { kind: 'unreadable', message: 'This draft is damaged.' };
  return {
    kind: 'draft',
    savedAt: textAt(stored, 'savedAt'),
    draft: {
      classes,
      rationale: textAt(stored, 'rationale'),
      issue: typeof issue === 'number' ? issue : undefined,
      issueDigest: textAt(stored, 'issueDigest') || undefined,
      issueRationale: textAt(stored, 'issueRationale') || undefined,
      note: textAt(stored, 'note') || undefined,
    },
  };
}
