import type { Format } from '../format/format.ts';
import { newField } from '../format/new-entry.ts';
import { fieldType } from '../format/types.ts';
import type { Json } from '../json/value.ts';
import { listAt, textAt } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import { rowRemark, type FieldTable } from './field-table.ts';

export interface FlatField {
  row: number;
  /** The names of the structures around it, then its own. */
  steps: string[];
  field: Json;
}

type Nested = Pick<FieldTable, 'fields' | 'errors' | 'notes'>;

/** Puts `a.b` inside `a`, wherever the row of `a` is, and makes `a` when it has no row. */
export function nestFields(flat: readonly FlatField[], format: Format): Nested {
  const table: Nested = { fields: [], errors: [], notes: [] };
  const byName = new Map<string, FlatField>();
  for (const entry of flat) {
    const name = entry.steps.join('.');
    const first = byName.get(name);
    const message = `${quote(name)} is also the name in row ${first?.row}. Rename one of them.`;
    if (first) table.errors.push(rowRemark(entry.row, message));
    else byName.set(name, entry);
  }

  const placed = new Set<FlatField>();
  function structureAt(steps: string[], row: number): FlatField {
    const name = steps.join('.');
    const known = byName.get(name);
    if (known) return known;
    const made = { row, steps, field: newField(format, steps.at(-1), 'structure') };
    table.notes.push(rowRemark(row, `${quote(name)} has no row, and was added as a structure.`));
    byName.set(name, made);
    return made;
  }
  function place(entry: FlatField): void {
    if (placed.has(entry)) return;
    placed.add(entry);
    if (entry.steps.length === 1) return void table.fields.push(entry.field);
    const parent = structureAt(entry.steps.slice(0, -1), entry.row);
    const type = textAt(parent.field, 'type');
    if (fieldType(format, type).kind !== 'structure') {
      const message = `${quote(entry.steps.join('.'))} is inside ${quote(parent.steps.join('.'))}, but row ${parent.row} gives that the type ${type}. Make it a structure.`;
      return void table.errors.push(rowRemark(entry.row, message));
    }
    place(parent);
    listAt(parent.field, 'fields').push(entry.field);
  }
  [...byName.values()].forEach(place);
  return table;
}
