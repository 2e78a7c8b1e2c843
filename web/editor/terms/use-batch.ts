import { useState } from 'react';
import { likeliestSheet, MAX_IMPORT_BYTES } from '../../../core/import/read-source.ts';
import {
  readBatchFile,
  readBatchText,
  termColumns,
} from '../../../core/proposal/term/batch-source.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import type { Sheet } from '../../../core/table/read-grid.ts';
import { count, errorMessage } from '../../../core/text/wording.ts';
import type { TermData } from '../../site/load-terms.ts';
import { operationsOfTerms, partOfTerms } from '../draft/term-operations.ts';
import { TABLE_KEY } from '../draft/term-part.ts';
import { useEditing } from '../editor-context.ts';
import { focusAt } from '../form/jump.ts';
import { useGivenFiles } from '../import/use-given-files.ts';
import { activeTerms, editTerms } from './edits.ts';
import { gridOfSheet } from './term-table.tsx';

export interface BatchState {
  /** Why what was given last cannot be read. */
  error?: string;
  /** What became of it, which holds while the draft has these terms. */
  outcome?: { lines: string[]; terms: readonly TermOperation[] };
  /** Of a workbook, so that another can be chosen. */
  sheets?: (Sheet & { name: string })[];
  sheet?: string;
}

export interface BatchIntake extends BatchState {
  give: (source: File | string) => void;
  chooseSheet: (name: string) => void;
  tell: (lines: string[]) => void;
}

/** Takes a batch into the draft: from the form, dropped on the page, or pasted outside an input. */
export function useBatch(data: TermData): BatchIntake {
  const { store } = useEditing();
  const [state, setState] = useState<BatchState>({});
  const tell = (lines: string[]): void =>
    setState({ outcome: { lines, terms: activeTerms(store.state).terms } });
  const show = (
    sheets: NonNullable<BatchState['sheets']>,
    sheet = likeliestSheet(sheets, termColumns),
  ): void => {
    if (sheet)
      editTerms(store, { table: gridOfSheet(sheet, data), pasted: '' }, { openPath: [TABLE_KEY] });
    setState({ sheets, sheet: sheet?.name });
  };
  const read = async (source: File | string): Promise<void> => {
    if (activeTerms(store.state).table)
      throw new Error(
        'There is a table here already. Add its rows, or discard it, and then give the next.',
      );
    const batch =
      typeof source === 'string'
        ? readBatchText(source)
        : await readBatchFile(
            new Uint8Array(await source.slice(0, MAX_IMPORT_BYTES + 1).arrayBuffer()),
          );
    if (batch.kind === 'table') return show(batch.sheets);
    const part = activeTerms(store.state);
    const joined = partOfTerms([...operationsOfTerms(part), ...batch.operations]);
    editTerms(store, { ...joined, usedIn: joined.usedIn || part.usedIn }, { openPath: [-1] });
    tell([`Added ${count(batch.operations.length, 'term')}.`]);
  };
  const give = (source: File | string): void =>
    void read(source)
      .catch((error: unknown) => {
        const { pasted, table } = activeTerms(store.state);
        // Text that cannot be read stays, so that it can be corrected.
        if (typeof source === 'string' && !pasted && !table) editTerms(store, { pasted: source });
        setState((earlier) => ({ ...earlier, outcome: undefined, error: errorMessage(error) }));
      })
      .then(() => setTimeout(() => focusAt([TABLE_KEY], 'start')));
  useGivenFiles(give);
  return {
    ...state,
    give,
    chooseSheet: (name) =>
      show(
        state.sheets ?? [],
        state.sheets?.find((one) => one.name === name),
      ),
    tell,
  };
}
