/** @file A binding or a prefix as an item of a draft. */

import { withValue } from '../../../core/json/path.ts';
import { isObject, member, objectAt, type JsonObject } from '../../../core/json/value.ts';
import type { RowOperation } from '../../../core/proposal/row/operation.ts';
import { capitalise } from '../../../core/text/wording.ts';
import { nameOf, type DraftRow } from './draft.ts';
import { entryName, newEntry } from './entry.ts';
import type { ItemKind } from './item-kind.ts';

export function draftRow({ kind, name, values, base }: RowOperation): DraftRow {
  return { kind, root: newEntry({ name, ...values }), published: base };
}

export function rowOperation({ kind, root, published }: DraftRow): RowOperation {
  const values = withValue(root.json, ['name'], undefined) as JsonObject;
  return { kind, name: entryName(root.json), values, base: published };
}

export function rowItem(kind: DraftRow['kind']): ItemKind<DraftRow> {
  return {
    title: (item) => [capitalise(kind), nameOf(item)].filter(Boolean).join(': '),
    names: (item) => [{ kind, name: nameOf(item) }],
    format: () => 3,
    store: ({ root, published }) => ({ row: root.json, published }),
    restore(stored) {
      const published = member(stored, 'published');
      return {
        kind,
        root: newEntry(objectAt(stored, 'row')),
        published: isObject(published) ? published : null,
      };
    },
    findingsOf: (item, findings) =>
      findings.filter(({ record }) => record.kind === kind && record.name === nameOf(item)),
  };
}
