import type { ClipboardEventHandler, ReactNode } from 'react';
import type { TermData } from '../../site/load-terms.ts';
import { Notice } from '../../ui/notice.tsx';
import { Lines } from '../../ui/prose.tsx';
import { TABLE_KEY } from '../draft/term-part.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { inputId } from '../inputs/control.tsx';
import { activeTerms, editTerms } from './edits.ts';
import { TermTable } from './term-table.tsx';
import { TextField } from './text-field.tsx';
import type { BatchIntake } from './use-batch.ts';

/** Where a batch is given, and then its grid. */
export function TermBatch({ batch, data }: { batch: BatchIntake; data: TermData }): ReactNode {
  const { store } = useEditing();
  const { table, pasted, terms } = useEditorState(activeTerms);
  const { error, outcome, sheets = [], sheet, give } = batch;
  const pasteWhole: ClipboardEventHandler = (event) => {
    const text = event.clipboardData.getData('text');
    if (pasted.trim() !== '' || text.trim() === '') return;
    event.preventDefault();
    give(text);
  };
  return (
    <section aria-labelledby={inputId([TABLE_KEY])}>
      <h2 id={inputId([TABLE_KEY])} tabIndex={-1}>
        {table ? 'Rows of your table' : 'Many at once'}
      </h2>
      {outcome?.terms === terms && (
        <Notice tone="good">
          <Lines lines={outcome.lines} />
        </Notice>
      )}
      {error && (
        <Notice tone="error">
          <Lines lines={[error]} />
        </Notice>
      )}
      {table && sheets.length > 1 && (
        <label className="header-row">
          Sheet{' '}
          <select value={sheet} onChange={({ target }) => batch.chooseSheet(target.value)}>
            {sheets.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      )}
      {table ? (
        <TermTable key={sheet} grid={table} data={data} onTaken={batch.tell} />
      ) : (
        <>
          <TextField
            path={[TABLE_KEY, 'text']}
            label="A table of terms"
            help="Paste cells with the headings `name`, `node` and `definition`, or a list of names. NDI's export of missing terms works as it is."
            rows={2}
            value={pasted}
            findings={[]}
            onChange={(text) => editTerms(store, { pasted: text }, {}, 'pasted')}
            onPaste={pasteWhole}
          />
          <div className="actions">
            {pasted.trim() && (
              <button type="button" className="primary" onClick={() => give(pasted)}>
                Read the table
              </button>
            )}
            <input
              type="file"
              aria-label="Choose a file of terms"
              accept=".xlsx,.csv,.tsv,.txt,.md,.json"
              onChange={({ target }) => {
                if (target.files?.[0]) give(target.files[0]);
                // So that a corrected file of the same name can be chosen again.
                target.value = '';
              }}
            />
          </div>
        </>
      )}
    </section>
  );
}
