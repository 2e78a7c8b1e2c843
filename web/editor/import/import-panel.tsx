import {
  useDeferredValue,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { copyOfClass } from '../../../core/format/new-entry.ts';
import { printFile } from '../../../core/json/print.ts';
import { modelOf, type ClassFile } from '../../../core/set/schema-set.ts';
import { tableTemplate } from '../../../core/table/template.ts';
import { errorMessage } from '../../../core/text/wording.ts';
import { useSite } from '../../site/site-context.ts';
import { download } from '../../ui/download.ts';
import { Loading } from '../../ui/when-loaded.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { nameOf } from '../draft/draft.ts';
import { useEditing } from '../editor-context.ts';
import { ClassPicker } from '../inputs/class-picker.tsx';
import { ImportPreview } from './import-preview.tsx';
import './import.css';
import { keepPending, NOTHING_PENDING, readPending } from './pending-import.ts';
import type { Imported } from './read-import.ts';
import { readImportFile, readImportText } from './read-import.ts';

/** A longer file would make the text box slow. */
const MAX_SHOWN_LENGTH = 200_000;

interface Props {
  /** What was last dropped or pasted on the page. */
  given: File | string | undefined;
  onDone: () => void;
}

export default function ImportPanel({ given, onDone }: Props): ReactNode {
  const { site } = useSite();
  const { set, store } = useEditing();
  const { format } = set;
  const [pending, setPending] = useState(() => readPending(site));
  const [reading, setReading] = useState<{ error?: string }>();
  const latestFile = useRef<File>(undefined);
  useEffect(() => keepPending(site, pending), [site, pending]);

  const type = (text: string): void => {
    latestFile.current = undefined;
    setReading(undefined);
    setPending((now) => ({ ...now, text }));
  };
  const take = async (source: File | string): Promise<void> => {
    if (typeof source === 'string') return type(source);
    latestFile.current = source;
    setReading({});
    const read = await readImportFile(source).catch(errorMessage);
    if (latestFile.current !== source) return;
    setReading(typeof read === 'string' ? { error: read } : undefined);
    if (typeof read === 'string') return;
    const text = read.text && read.text.length <= MAX_SHOWN_LENGTH ? read.text : '';
    setPending((now) => ({ ...now, text, file: text ? undefined : read }));
  };
  const takeGiven = useEffectEvent(take);
  useEffect(() => {
    if (given) queueMicrotask(() => void takeGiven(given));
  }, [given]);

  const { text, file } = pending;
  const settled = useDeferredValue(text);
  const read = useMemo(
    (): Imported | undefined =>
      !settled && file?.sheets
        ? { kind: 'table', sheets: file.sheets }
        : readImportText(settled || (file?.text ?? ''), format),
    [settled, file, format],
  );
  const imported: Imported | undefined = reading?.error
    ? { kind: 'refused', errors: [reading.error] }
    : read;
  const finish = (): void => {
    keepPending(site, NOTHING_PENDING);
    onDone();
  };
  const startOver = (): void => {
    type('');
    setPending(NOTHING_PENDING);
    document.getElementById('import-text')?.focus();
  };

  const copy = (picked: ClassFile): void => {
    const active = activeClass(store.state);
    type(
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
          onChange={({ target }) => type(target.value)}
        />
        <p className="help" id="import-help">
          A table has a row for each field, with at least its name and type. Data dictionaries of
          REDCap, NDA, odML, BIDS, Frictionless and JSON Schema work as they are.
        </p>
      </div>
      <div className="actions">
        <input
          type="file"
          className="import-file"
          aria-label="Choose a file"
          accept=".xlsx,.csv,.tsv,.txt,.md,.json,.yaml,.yml"
          onChange={({ target }) => {
            const [chosen] = target.files ?? [];
            // Otherwise the browser ignores the next file of that name, such as a corrected one.
            if (chosen) void take(chosen).then(() => (target.value = ''));
          }}
        />
        <button
          type="button"
          className="link-button"
          onClick={() => download('fields.csv', tableTemplate(set.format))}
        >
          Download a template
        </button>
        {(text || file) && (
          <button type="button" className="link-button" onClick={startOver}>
            Start over
          </button>
        )}
        {file && !text && <span className="muted">Read from {file.name}</span>}
      </div>
      {reading && !reading.error && <Loading what="file" />}
      {imported ? (
        <ImportPreview
          imported={imported}
          pending={pending}
          onChange={setPending}
          onDone={finish}
        />
      ) : (
        !text &&
        !reading && (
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
