import type { ClipboardEventHandler, ReactNode } from 'react';
import { toPointer, type JsonPath } from '../../../core/json/path.ts';
import { messageOf, RULES, type RawFinding } from '../../../core/rules/finding.ts';
import { Prose } from '../../ui/prose.tsx';
import { useEditorState } from '../editor-context.ts';
import { InlineFinding, inputId } from '../inputs/control.tsx';

interface Props {
  path: JsonPath;
  label: string;
  help?: string;
  value: string;
  /** The number of lines, for text that can have several. */
  rows?: number;
  /** All that concern it. Those on an empty input wait until someone has been to it. */
  findings: readonly RawFinding[];
  onChange: (text: string) => void;
  onBlur?: () => void;
  onPaste?: ClipboardEventHandler;
  autoFocus?: boolean;
}

export function TextField({
  path,
  label,
  help,
  value,
  rows,
  findings,
  onChange,
  ...rest
}: Props): ReactNode {
  const [id, pointer] = [inputId(path), toPointer(path)];
  const isDue = useEditorState(({ touched }) => touched.has(pointer));
  const shown = value !== '' || isDue ? findings : [];
  const props = {
    id,
    value,
    autoComplete: 'off',
    'aria-describedby': `${id}-notes`,
    'aria-invalid': shown.some(([rule]) => RULES[rule] === 'error') || undefined,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
    ...rest,
  };
  return (
    <div className="control">
      <div className="label-row">
        <label htmlFor={id}>{label}</label>
      </div>
      {rows ? <textarea rows={rows} {...props} /> : <input {...props} />}
      <div className="notes" id={`${id}-notes`}>
        {shown.map(([rule, , phrase], at) => (
          <InlineFinding key={at} severity={RULES[rule]} message={messageOf(phrase)} />
        ))}
        {help && (
          <p className="help">
            <Prose text={help} />
          </p>
        )}
      </div>
    </div>
  );
}
