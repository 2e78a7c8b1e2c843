import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import { copyOfClass } from '../../../core/format/new-entry.ts';
import { printFile } from '../../../core/json/print.ts';
import { type ClassFile, modelOf } from '../../../core/set/schema-set.ts';
import { tableTemplate } from '../../../core/table/template.ts';
import { IntakeFrame } from '../../intake/intake-frame.tsx';
import { type Given, useIntake } from '../../intake/use-intake.ts';
import { download } from '../../ui/download.ts';
import { Notice } from '../../ui/notice.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { nameOf } from '../draft/draft.ts';
import { setIntake } from '../draft/edits.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { ClassPicker } from '../inputs/class-picker.tsx';
import { fieldTableKind } from './field-table-kind.ts';
import { ClassOffer, DraftOffer } from './file-offers.tsx';
import { TableImport } from './table-import.tsx';

interface Props {
  /** What was last dropped or pasted on the page. */
  given: { source?: Given };
  onDone: () => void;
}

export default function ImportPanel({ given, onDone }: Props): ReactNode {
  const { set, store } = useEditing();
  const { format } = set;
  const { root, intake } = useEditorState(activeClass);
  const kind = useMemo(() => fieldTableKind(format), [format]);
  const control = useIntake(kind, intake, (next) => setIntake(store, root.id, next));
  const give = useEffectEvent(control.give);
  useEffect(() => {
    const { source } = given;
    if (source) queueMicrotask(() => give(source));
  }, [given]);
  // The dialog opened before this code had loaded.
  const panel = useRef<HTMLDivElement>(null);
  const focusBox = (): void =>
    panel.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
  useEffect(focusBox, []);

  const copy = (picked: ClassFile): void => {
    const active = activeClass(store.state);
    control.change({
      text: printFile(
        copyOfClass(format, modelOf(picked)?.json ?? {}, active.base ? '' : nameOf(active)),
      ),
    });
    focusBox();
  };
  const { sheet, other } = control;
  const [taken, setTaken] = useState<string>();
  return (
    <div ref={panel}>
      <IntakeFrame
        control={control}
        label="A table of fields, or a class file"
        placeholder="Paste cells from a spreadsheet, CSV, JSON or YAML, or drop a file"
        help="A table has a row for each field, with at least its name and type. Data dictionaries of REDCap, NDA, odML, BIDS, Frictionless and JSON Schema work as they are."
        accept=",.json,.yaml,.yml"
        actions={
          <button
            type="button"
            className="link-button"
            onClick={() => download('fields.csv', tableTemplate(format))}
          >
            Download a template
          </button>
        }
      >
        {taken !== undefined && sheet && (
          <Notice tone="good">
            <p>The sheet {taken} is in the class now. You have corrected this one too.</p>
          </Notice>
        )}
        {sheet && (
          <TableImport
            key={sheet.name}
            control={control}
            grid={sheet.grid}
            onDone={(rest) => (rest ? setTaken(sheet.name) : onDone())}
          />
        )}
        {other?.kind === 'draft' && <DraftOffer draft={other.draft} />}
        {other?.kind === 'class' && (
          <ClassOffer value={other.value} notes={other.notes} onDone={onDone} />
        )}
      </IntakeFrame>
      {!intake && !control.status && (
        <ClassPicker
          label="Or copy an existing class"
          files={[...set.classes.values()].filter(modelOf)}
          onPick={copy}
        />
      )}
    </div>
  );
}
