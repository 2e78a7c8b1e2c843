import { type Json, listAt, textAt } from '../../../core/json/value.ts';
import type { FieldTable } from '../../../core/table/field-table.ts';
import type { Intake } from '../../intake/intake.ts';
import type { DraftStore } from '../draft/draft-store.ts';
import { withItem } from '../draft/edits.ts';
import { type Entry, listOf, addedEntry, withEntryValue, withList } from '../draft/entry.ts';
import { addFields } from './add-fields.ts';

const [FIELDS, FILES] = [['fields'], ['file']];

/** The table's files that the class does not have. */
export function newFiles(json: Json, { files }: FieldTable): Json[] {
  const names = listAt(json, 'file').map((record) => textAt(record, 'name'));
  return files.filter((file) => !names.includes(textAt(file, 'name')));
}

/** One step, whose undo also brings the table back. `rest` is what stays of it. */
export function takeFields(
  store: DraftStore,
  table: FieldTable,
  how: 'add' | 'replace',
  rest: Intake | undefined,
): void {
  const withTable = (root: Entry): Entry => {
    const files = newFiles(root.json, table).map(addedEntry);
    const filled =
      how === 'add'
        ? withEntryValue(root, FIELDS, addFields(listAt(root.json, 'fields'), table.fields).fields)
        : withList(root, FIELDS, table.fields.map(addedEntry));
    return files.length > 0 ? withList(filled, FILES, [...listOf(root, FILES), ...files]) : filled;
  };
  store.edit(
    ({ items, active }) => ({
      items: withItem(items, active, (item) => ({
        ...item,
        root: withTable(item.root),
        intake: rest,
      })),
    }),
    { place: { entry: store.state.active, path: FIELDS } },
  );
}
