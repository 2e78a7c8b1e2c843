/**
 * @file A draft as text. It is written in the first format that holds it, so that a page of an
 * earlier release opens what it can: 1 has classes, 2 has terms too, and 3 has units, bindings,
 * prefixes and tables that wait.
 */
import { parsedValue } from '../../../core/json/parse.ts';
import { listAt, member, textAt, type Json } from '../../../core/json/value.ts';
import { readIntake } from '../../intake/intake.ts';
import type { Draft, Item, Revised } from './draft.ts';
import { ITEM_KINDS, kindOf } from './items.ts';
import { restoreEntries, storeEntries } from './stored-entries.ts';

const FORMATS = [1, 2, 3];

export type ReadDraft =
  { kind: 'draft'; draft: Draft; savedAt: string } | { kind: 'unreadable'; message: string };

function storeItems(items: readonly Item[]): object[] {
  return items.map((item) => ({
    kind: item.kind,
    ...kindOf(item).store(item),
    ...storeEntries(item, items),
    intake: item.intake,
  }));
}

/** Undefined if there are none, or one is of an unknown kind. */
function restoreItems(stored: readonly Json[], usualKind = ''): Item[] | undefined {
  const items = stored.flatMap((json): Item | [] => {
    const kind = textAt(json, 'kind') || usualKind;
    if (!Object.hasOwn(ITEM_KINDS, kind)) return [];
    const item = ITEM_KINDS[kind as Item['kind']].restore(json);
    return { ...item, intake: readIntake(member(json, 'intake')) ?? item.intake };
  });
  return items.length > 0 && items.length === stored.length
    ? restoreEntries(items, stored)
    : undefined;
}

function formatFor(items: readonly Item[]): number {
  return Math.max(1, ...items.map((item) => (item.intake ? 3 : kindOf(item).format(item))));
}

export function writeDraft({ items, rationale, revised, note }: Draft, savedAt: string): string {
  const format = formatFor(items);
  return JSON.stringify({
    format,
    savedAt,
    rationale,
    issue: revised?.issue,
    issueDigest: revised?.digest,
    issueRationale: revised?.rationale || undefined,
    issueItems: revised?.items && storeItems(revised.items),
    issueBody: revised?.body,
    copiedDigest: revised?.copiedDigest,
    copiedItems: revised?.copied && storeItems(revised.copied.items),
    copiedRationale: revised?.copied?.rationale,
    note: note || undefined,
    [format === 1 ? 'classes' : 'parts']: storeItems(items),
  });
}

function readRevised(stored: Json | undefined): Revised | undefined {
  const issue = member(stored, 'issue');
  if (typeof issue !== 'number') return undefined;
  const copied = restoreItems(listAt(stored, 'copiedItems'));
  return {
    issue,
    digest: textAt(stored, 'issueDigest') || undefined,
    rationale: textAt(stored, 'issueRationale'),
    items: restoreItems(listAt(stored, 'issueItems')),
    body: textAt(stored, 'issueBody') || undefined,
    copiedDigest: textAt(stored, 'copiedDigest') || undefined,
    copied: copied && { items: copied, rationale: textAt(stored, 'copiedRationale') },
  };
}

export function readDraft(text: string): ReadDraft {
  const stored = parsedValue(text);
  const format = member(stored, 'format');
  if (typeof format === 'number' && format > Math.max(...FORMATS)) {
    return {
      kind: 'unreadable',
      message: 'A newer version of this site saved this draft. Reload the page to open it.',
    };
  }
  const items =
    format === 1
      ? restoreItems(listAt(stored, 'classes'), 'class')
      : restoreItems(listAt(stored, 'parts'));
  if (!items || !FORMATS.some((known) => known === format))
    return { kind: 'unreadable', message: 'This draft is damaged.' };
  return {
    kind: 'draft',
    savedAt: textAt(stored, 'savedAt'),
    draft: {
      items,
      rationale: textAt(stored, 'rationale'),
      revised: readRevised(stored),
      note: textAt(stored, 'note') || undefined,
    },
  };
}
