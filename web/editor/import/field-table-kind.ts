import type { Format } from '../../../core/format/format.ts';
import { type Source, readTextSource } from '../../../core/import/read-source.ts';
import { ROLES, type Role, fieldColumns } from '../../../core/table/columns.ts';
import { toGrid } from '../../../core/table/read-grid.ts';
import { UnreadableInput } from '../../../core/unreadable-input.ts';
import type { TableKind } from '../../intake/table-kind.ts';
import { readDraft } from '../draft/draft-format.ts';
import type { Draft } from '../draft/draft.ts';

/** Besides a class file, the site takes a downloaded draft. */
export type ImportedFile = Extract<Source, { kind: 'class' }> | { kind: 'draft'; draft: Draft };

export function fieldTableKind(format: Format): TableKind<Role, ImportedFile> {
  const columns = fieldColumns(undefined, Object.keys(format.types));
  return {
    columns,
    roles: ROLES,
    toGrid: (sheet) => toGrid(sheet, columns),
    readText(text) {
      const read = /^\s*\{\s*"format"\s*:\s*\d/.test(text)
        ? readDraft(text)
        : readTextSource(text, format);
      if (read.kind === 'unreadable') throw new UnreadableInput(read.message);
      if (read.kind === 'refused') throw new UnreadableInput(read.errors.join('\n'));
      return read.kind === 'table' ? read : { kind: 'other', value: read };
    },
  };
}
