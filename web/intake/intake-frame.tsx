/** @file Where a table is pasted or chosen, with the choice of its sheet and its headings. */
import { useEffect, useEffectEvent, useId, useRef, type ReactNode } from 'react';
import { withHeaderRow } from '../../core/table/edit-grid.ts';
import { directionOf } from '../ui/history.ts';
import { Notice } from '../ui/notice.tsx';
import { Lines, Prose } from '../ui/prose.tsx';
import { Loading } from '../ui/when-loaded.tsx';
import { MAX_SHOWN_LENGTH } from './table-kind.ts';
import type { IntakeControl } from './use-intake.ts';
import './intake.css';

/** Headings further down are not offered. */
const MAX_HEADER_ROW = 20;

interface Props<R extends string> {
  control: IntakeControl<R, unknown>;
  label: string;
  help: string;
  placeholder?: string;
  /** The endings of the files to offer, beside those of tables. */
  accept?: string;
  /** Further buttons. */
  actions?: ReactNode;
  /** The grid, and the buttons that take it. */
  children: ReactNode;
}

function Status<R extends string>({ control }: Pick<Props<R>, 'control'>): ReactNode {
  const { status, error, change, dismiss } = control;
  if (status?.kind === 'reading') return <Loading what="file" />;
  if (status?.kind === 'offered')
    return (
      <Notice tone="warning">
        <p>
          There is a table here already. Should {status.intake.fileName ?? 'what you pasted'} take
          its place? Corrections do not carry over.
        </p>
        <button type="button" onClick={() => change(status.intake)}>
          Replace the table
        </button>
        <button type="button" onClick={dismiss}>
          Keep this one
        </button>
      </Notice>
    );
  const message = status?.message ?? error;
  return (
    message && (
      <Notice tone="error">
        <Lines lines={[...message.split('\n'), 'Nothing was taken from it.']} />
      </Notice>
    )
  );
}

function SheetChoices<R extends string>({ control }: Pick<Props<R>, 'control'>): ReactNode {
  const { kind, intake, sheets, sheet, change, correct } = control;
  if (!intake || !sheet) return null;
  const { grid } = sheet;
  const rows = [...(grid.above ?? []), grid.header, ...grid.body].map(({ row }) => row);
  const moveHeader = (row: number): void => {
    const moved = withHeaderRow(grid, kind.columns, row);
    correct(kind.complete?.(moved) ?? moved);
  };
  return (
    <div>
      {sheets.length > 1 && (
        <label className="header-row">
          Sheet{' '}
          <select
            value={sheet.name}
            onChange={({ target }) => change({ ...intake, shown: target.value })}
          >
            {sheets.map(({ name, grid: { isHidden } }) => (
              <option key={name} value={name}>
                {name}
                {isHidden && ' (hidden)'}
              </option>
            ))}
          </select>
        </label>
      )}
      {/* The keys of JSON are headings that no row holds. */}
      {(grid.header.row > 0 || grid.header.cells.length === 0) && (
        <label className="header-row">
          The headings are in row{' '}
          <select
            value={grid.header.row}
            onChange={({ target }) => moveHeader(Number(target.value))}
          >
            <option value={0}>none</option>
            {[...new Set([...rows.slice(0, MAX_HEADER_ROW), grid.header.row])]
              .filter(Boolean)
              .map((row) => (
                <option key={row}>{row}</option>
              ))}
          </select>
        </label>
      )}
    </div>
  );
}

export function IntakeFrame<R extends string>(props: Props<R>): ReactNode {
  const { control, label, help, placeholder, accept = '', actions, children } = props;
  const { intake, give, change, can, travel } = control;
  const id = useId();
  const frame = useRef<HTMLDivElement>(null);
  // The text box stays after the first correction, or the grid would jump under the pointer.
  const hasBox = !intake || (intake.text !== '' && intake.text.length <= MAX_SHOWN_LENGTH);
  const isLocked = intake?.sheets !== undefined;

  // In a dialog the keys are the table's wherever the focus is, since a button that had it may have gone.
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const [direction, { target }] = [directionOf(event), event];
    const isInside = target instanceof Element && frame.current?.contains(target);
    if (!direction || !(isInside || frame.current?.closest('dialog'))) return;
    // A search box in the table keeps the browser's own undo.
    if (target instanceof HTMLInputElement && target.type === 'text') return;
    event.preventDefault();
    travel(direction);
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  // The focus stays here when its control goes, so that the next Ctrl+Z is still the table's.
  const hadFocus = useRef(false);
  useEffect(() => {
    if (hadFocus.current && document.activeElement === document.body)
      frame.current?.focus({ preventScroll: true });
  }, [intake]);

  return (
    <div
      ref={frame}
      className="intake"
      tabIndex={-1}
      data-own-undo
      onFocus={() => (hadFocus.current = true)}
      onBlur={({ relatedTarget }) => relatedTarget && (hadFocus.current = false)}
    >
      {hasBox && (
        <>
          <label htmlFor={id}>{label}</label>
          <textarea
            id={id}
            className="import-text"
            aria-describedby={`${id}-help`}
            placeholder={placeholder}
            spellCheck={false}
            data-autofocus
            readOnly={isLocked}
            title={
              isLocked
                ? 'You have made corrections below, so this text is no longer read. To use another text, discard the table.'
                : undefined
            }
            onPaste={({ clipboardData }) => isLocked && give(clipboardData.getData('text'))}
            value={intake?.text ?? ''}
            onChange={({ target: { value } }) =>
              change(value ? { text: value } : undefined, 'text')
            }
          />
          <p className="help" id={`${id}-help`}>
            <Prose text={help} />
          </p>
        </>
      )}
      <div className="actions">
        <input
          type="file"
          className="import-file"
          aria-label="Choose a file"
          accept={`.xlsx,.csv,.tsv,.txt,.md${accept}`}
          onChange={({ target }) => {
            if (target.files?.[0]) give(target.files[0]);
            // Otherwise the browser ignores the next file of that name, such as a corrected one.
            target.value = '';
          }}
        />
        {actions}
        {intake && (
          <button type="button" className="link-button" onClick={() => change(undefined)}>
            {control.sheet ? 'Discard the table' : 'Start over'}
          </button>
        )}
        {can('undo') && (
          <button type="button" className="link-button" data-repeats onClick={() => travel('undo')}>
            Undo in the table
          </button>
        )}
        {intake && !hasBox && (
          <span className="muted">Read from {intake.fileName ?? 'what you pasted'}</span>
        )}
      </div>
      <Status control={control} />
      <SheetChoices control={control} />
      {children}
    </div>
  );
}
