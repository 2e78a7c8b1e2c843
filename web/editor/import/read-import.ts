import type { Format } from '../../../core/format/format.ts';
import {
  MAX_IMPORT_BYTES,
  TOO_LARGE,
  importText,
  isWorkbook,
  readTextSource,
  readWorkbookSource,
  type Source,
} from '../../../core/import/read-source.ts';
import { readDraft } from '../draft/draft-format.ts';
import type { Draft } from '../draft/draft.ts';
import type { PendingImport } from './pending-import.ts';

export type Imported = Source | { kind: 'draft'; draft: Draft };

/** Besides what the command line takes, the site takes a downloaded draft. */
export function readImportText(text: string, format: Format): Imported | undefined {
  if (text.trim() === '') return undefined;
  if (!/^\s*\{\s*"format"\s*:\s*\d/.test(text)) return readTextSource(text, format);
  const read = readDraft(text);
  return read.kind === 'draft' ? read : { kind: 'refused', errors: [read.message] };
}

export async function readImportFile(given: File): Promise<NonNullable<PendingImport['file']>> {
  const { name, size } = given;
  if (size > MAX_IMPORT_BYTES) throw new Error(TOO_LARGE);
  const bytes = new Uint8Array(await given.arrayBuffer());
  if (bytes.length === 0) throw new Error('The file is empty.');
  if (!isWorkbook(bytes)) return { name, text: importText(bytes) };
  const source = await readWorkbookSource(bytes);
  if (source.kind === 'refused') throw new Error(source.errors.join(' '));
  return { name, sheets: source.sheets };
}
