import type { ReactNode } from 'react';
import type { Guide } from '../../core/guide/guide.ts';
import { NO_KIND, type PlanRow, type Recorded } from '../../core/guide/plan.ts';
import { IconButton } from '../ui/icon-button.tsx';

interface Props {
  number: number;
  plan: PlanRow;
  guide: Guide;
  /** Absent on the blank row at the end. */
  onRemove: (() => void) | undefined;
  onChange: (part: Partial<Recorded>) => void;
  onPasteTable: (text: string) => void;
}

export const RECORDED_LABELS = ['Name', 'Unit', 'Kind of value', 'Statement'] as const;

export function RecordedRow({
  number,
  plan,
  guide,
  onRemove,
  onChange,
  onPasteTable,
}: Props): ReactNode {
  const { row, kind, statement, newKind } = plan;
  const labelled = (index: number, input: (label: string) => ReactNode): ReactNode => (
    <label>
      <span aria-hidden="true">{RECORDED_LABELS[index]}</span>
      {input(`${RECORDED_LABELS[index]} in row ${number}`)}
    </label>
  );
  const options = (names: readonly { name: string }[]): ReactNode =>
    names.map(({ name }) => <option key={name}>{name}</option>);
  return (
    <li>
      {labelled(0, (label) => (
        <input
          aria-label={label}
          data-row-name
          placeholder={number === 1 ? 'such as body weight' : onRemove ? undefined : 'another'}
          value={row.name}
          onChange={({ target }) => onChange({ name: target.value })}
          onPaste={(event) => {
            const text = event.clipboardData.getData('text');
            if (!/[\t\n]/.test(text.trim())) return;
            event.preventDefault();
            onPasteTable(text);
          }}
        />
      ))}
      {labelled(1, (label) => (
        <input
          aria-label={label}
          autoCapitalize="none"
          autoCorrect="off"
          spellCheck={false}
          placeholder={number === 1 && !onRemove ? 'such as g' : undefined}
          value={row.unit}
          onChange={({ target }) => onChange({ unit: target.value })}
        />
      ))}
      {labelled(2, (label) => (
        <select
          aria-label={label}
          value={kind?.name ?? (newKind === undefined ? '' : NO_KIND)}
          onChange={({ target }) => onChange({ kind: target.value })}
        >
          <option value="">From the unit</option>
          {options(guide.kinds)}
          <option value={NO_KIND}>None of these</option>
        </select>
      ))}
      {labelled(3, (label) => (
        <select
          aria-label={label}
          value={statement ?? ''}
          onChange={({ target }) => onChange({ statement: target.value })}
        >
          <option value="">Choose…</option>
          {options(guide.statements)}
        </select>
      ))}
      {onRemove && <IconButton icon="remove" label={`Remove row ${number}`} onClick={onRemove} />}
    </li>
  );
}
