import { type ReactNode, useCallback, useDeferredValue, useMemo } from 'react';
import { copyOfClass } from '../../../core/format/new-entry.ts';
import { printFile } from '../../../core/json/print.ts';
import { modelOf, type ClassFile } from '../../../core/set/schema-set.ts';
import { tableTemplate } from '../../../core/table/template.ts';
import { errorMessage } from '../../../core/text/wording.ts';
import { download } from '../../ui/download.ts';
import { useLoaded } from '../../ui/use-loaded.ts';
import { Loading } from '../../ui/when-loaded.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { nameOf } from '../draft/draft.ts';
import { useEditing } from '../editor-context.ts';
import { ClassPicker } from '../inputs/class-picker.tsx';
import { ImportPreview } from './import-preview.tsx';
import { readImportFile, readImportText } from './read-import.ts';
import type { Imported } from './read-import.ts';
import './import.css';

/** A longer file would make the text box slow. */
const MAX_SHOWN_LENGTH = 200_000;

interface Props {
  given: File | string;
  onGiven: (given: File | string) => void;
  onDone: () => void;
}

export default function ImportPanel({ given, onGiven, onDone }: Props): ReactNode {
  const { set, store } = useEditing();
  const { format } = set;
  const settled = useDeferredValue(given);
  const typed = useMemo(
    () => readImportText(typeof settled === 'string' ? settled : '', format),
    [settled, format],
  );
  const file = useLoaded(
    useCallback(
      async () => (given instanceof File ? readImportFile(given, format) : undefined),
      [given, format],
    ),
  );
  const read = (file.kind === 'loaded' && file.value) || typed;
  const text =
    typeof given === 'string' ? given : read.text.length <= MAX_SHOWN_LENGTH ? read.text : '';
  const imported: Imported | undefined =
    file.kind === 'failed'
      ? { kind: 'refused', errors: [errorMessage(file.error)] }
      : read.imported;
  const copy = (picked: ClassFile): void => {
    const active = activeClass(store.state);
    onGiven(
      printFile(
        copyOfClass(set.format, modelOf(picked)?.json ?? {}, active.base ? '' : nameOf(active)),
      ),
    );
    document.getElementById('import-text')?.focus();
  };

  return (
    <>
      <div className="control">
        <div className="label-row">
          <label htmlFor="import-text">A table of fields, or a class file</label>
        </div>
        <textarea
          id="import-text"
          className="code-input import-text"
          aria-describedby="import-help"
          placeholder="Paste cells from a spreadsheet, CSV, JSON or YAML, or drop a file"
          spellCheck={false}
          autoFocus
          value={text}
          onChange={({ target }) => onGiven(target.value)}
        />
        <p className="help" id="import-help">
          A table has a row for each field, with at least its name and type. Data dictionaries of
          REDCap, NDA and odML work as they are.
        </p>
      </div>
      <div className="actions">
        <input
          type="file"
          aria-label="Choose a file"
          accept=".xlsx,.csv,.tsv,.txt,.md,.json,.yaml,.yml"
          onChange={({ target }) => onGiven(target.files?.[0] ?? '')}
        />
        <button
          type="button"
          className="link-button"
          onClick={() => download('fields.csv', tableTemplate(set.format))}
        >
          Download a template
        </button>
      </div>
      {file.kind === 'loading' && given instanceof File && <Loading what="file" />}
      {imported ? (
        <ImportPreview imported={imported} onDone={onDone} />
      ) : (
        given === '' && (
          <ClassPicker
            label="Or copy an existing class"
            files={[...set.classes.values()].filter(modelOf)}
            onPick={copy}
          />
        )
      )}
    </>
  );
}
