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
import type { Draft } from '../draft/draft.ts';
import { readDraft } from '../draft/draft-format.ts';

export type Imported = Source | { kind: 'draft'; draft: Draft };

export interface ReadImport {
  /** What the text box shows. A workbook has none. */
  text: string;
  imported: Imported | undefined;
}

/** Besides what the command line takes, the site takes a downloaded draft. */
export function readImportText(text: string, format: Format): ReadImport {
  if (text.trim() === '') return { text, imported: undefined };
  if (!/^\s*\{\s*"format"/.test(text)) return { text, imported: readTextSource(text, format) };
  const read = readDraft(text);
  return {
    text,
    imported: read.kind === 'draft' ? read : { kind: 'refused', errors: [read.message] },
  };
}

export async function readImportFile(given: File, format: Format): Promise<ReadImport> {
  if (given.size > MAX_IMPORT_BYTES) throw new Error(TOO_LARGE);
  const bytes = new Uint8Array(await given.arrayBuffer());
  if (bytes.length === 0) throw new Error('The file is empty.');
  return isWorkbook(bytes)
    ? { text: '', imported: await readWorkbookSource(bytes) }
    : readImportText(importText(bytes), format);
}
