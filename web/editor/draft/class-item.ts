/** @file A class as an item of a draft. */
import { BUMPS } from '../../../core/class/version.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { isObject, member, textAt, textsIn, type Json } from '../../../core/json/value.ts';
import { classFromText, nameOf, type DraftClass } from './draft.ts';
import type { ItemKind } from './item-kind.ts';

function restoreClass(stored: Json): DraftClass {
  const [base, topic] = [member(stored, 'base'), textsIn(member(stored, 'topic'))];
  return {
    ...classFromText(textAt(stored, 'text')),
    base: isObject(base) ? { blobId: textAt(base, 'blobId'), text: textAt(base, 'text') } : null,
    topic: topic.length > 0 ? topic : undefined,
    family: textAt(stored, 'family') || undefined,
    bump: BUMPS.find((bump) => bump === member(stored, 'bump')),
    bumpFor: BUMPS.find((bump) => bump === member(stored, 'bumpFor')),
  };
}

export const classItem: ItemKind<DraftClass> = {
  title: (item) => nameOf(item) || 'Unnamed class',
  names: (item) => [{ kind: 'class', name: nameOf(item) }],
  format: () => 1,
  // As text, since `JSON.parse` would respell its numbers.
  store: ({ root, base, topic, family, bump, bumpFor }) => ({
    text: printJson(root.json, COMPACT),
    base,
    topic,
    family,
    bump,
    bumpFor,
  }),
  restore: restoreClass,
  findingsOf: (item, findings) =>
    findings.filter(({ record }) => record.kind === 'class' && record.name === nameOf(item)),
};
