import { useCallback, useDeferredValue, useMemo, type ReactNode } from 'react';
import { MAX_CLASS_BYTES } from '../../../core/class/parse-class.ts';
import { copyOfClass } from '../../../core/format/new-entry.ts';
import { printFile } from '../../../core/json/print.ts';
import { modelOf, type ClassFile } from '../../../core/set/schema-set.ts';
import { tableTemplate } from '../../../core/table/template.ts';
import { decodeText } from '../../../core/text/decode.ts';
import { errorMessage } from '../../../core/text/wording.ts';
import { download } from '../../ui/download.ts';
import { useLoaded } from '../../ui/use-loaded.ts';
import { activeClass } from '../draft/draft-store.ts';
import { nameOf } from '../draft/draft.ts';
import { useEditing } from '../editor-context.ts';
import { ClassPicker } from '../inputs/class-picker.tsx';
import { ImportPreview } from './import-preview.tsx';
import { readImport, type Imported } from './read-import.ts';

async function textOfFile(file: File): Promise<string> {
  if (/\.(xlsx?|ods|numbers)$/i.test(file.name))
    throw new Error(
      'A workbook cannot be read. Copy its cells and paste them here, or save it as CSV.',
    );
  // With room for UTF-16, and for a draft, which holds its base too.
  if (file.size > 4 * MAX_CLASS_BYTES)
    throw new Error('The file is larger than the 1 MB that a class can be.');
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}

interface Props {
  given: File | string;
  onGiven: (given: File | string) => void;
  onDone: () => void;
}

export default function ImportPanel({ given, onGiven, onDone }: Props): ReactNode {
  const { set, store } = useEditing();
  const file = useLoaded(
    useCallback(async () => (typeof given === 'string' ? '' : textOfFile(given)), [given]),
  );
  const text = typeof given === 'string' ? given : file.kind === 'loaded' ? file.value : '';
  const debounced = useDeferredValue(text);
  const read = useMemo(
    () => (debounced.trim() === '' ? undefined : readImport(debounced, set.format)),
    [debounced, set],
  );
  const imported: Imported | undefined =
    file.kind === 'failed' ? { kind: 'refused', errors: [errorMessage(file.error)] } : read;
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
          A table has one row for each field, under the headings <code>name</code> and{' '}
          <code>type</code>, and if you like <code>documentation</code>, <code>required</code>,{' '}
          <code>default</code>, <code>choices</code>, <code>minimum</code>, <code>maximum</code> and{' '}
          <code>ontology</code>. The name <code>a.b</code> puts <code>b</code> inside <code>a</code>
          .
        </p>
      </div>
      <div className="actions">
        <input
          type="file"
          aria-label="Choose a file"
          accept=".csv,.tsv,.txt,.json,.yaml,.yml"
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
      {imported ? (
        <ImportPreview imported={imported} onDone={onDone} />
      ) : (
        <ClassPicker
          label="Or copy an existing class"
          files={[...set.classes.values()].filter(modelOf)}
          onPick={copy}
        />
      )}
    </>
  );
}
