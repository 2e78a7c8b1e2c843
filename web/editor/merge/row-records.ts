import { mergeRows } from '../../../core/changes/merge-rows.ts';
import { each, type Versions } from '../../../core/changes/merge-values.ts';
import { member } from '../../../core/json/value.ts';
import { withKeys, type RowShape, type RowSpec } from '../../../core/proposal/row/operation.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import { nameOf, type DraftRow } from '../draft/draft.ts';
import { withJson } from '../draft/entry.ts';
import { draftRow, rowOperation } from '../draft/row-item.ts';
import type { ChooseSide, RecordKind } from './record-kind.ts';

function mergeRow({ keys }: RowShape, versions: Versions<DraftRow>, choose: ChooseSide): DraftRow {
  const { base, current, proposed } = each(versions, rowOperation);
  const { values, conflicts } = mergeRows(
    each({ base, current, proposed }, (operation) => operation.values),
  );
  const theirs = conflicts.filter(
    (key) =>
      choose(keys[key]?.label ?? key, {
        current: member(current.values, key),
        proposed: member(proposed.values, key),
      }) === 'current',
  );
  const name = current.base || proposed.name === base.name ? current.name : proposed.name;
  const root = withJson(versions.proposed.root, {
    name,
    ...withKeys(values, current.values, theirs, []),
  });
  return {
    ...versions.proposed,
    root: { ...root, formerName: name === current.name ? undefined : current.name },
    published: current.base ?? proposed.base,
  };
}

export function rowRecords(spec: RowShape | RowSpec): RecordKind<DraftRow> {
  const { kind } = spec;
  return {
    records: (item) => [item],
    items: (records) => [...records],
    entry: ({ root }) => root,
    key: kind === 'prefix' ? (name) => name.toLowerCase() : sameNameKey,
    editedName: (record) => (record.published ? nameOf(record) : undefined),
    asNew: (record) => ({ ...record, published: null }),
    origin: (record) => draftRow({ ...rowOperation(record), values: record.published ?? {} }),
    published(set, name) {
      if (!('read' in spec) || !spec.fileOf(set)) return undefined;
      const row = spec.read(set, name);
      return row ? draftRow({ kind, ...row, base: row.values }) : null;
    },
    merge: (versions, choose) => mergeRow(spec, versions, choose),
  };
}
