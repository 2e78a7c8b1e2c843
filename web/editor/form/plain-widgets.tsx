import type { WidgetProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { memberOrDefault } from '../../../core/format/optional-keys.ts';
import { useInputProps } from '../inputs/control.tsx';
import { usePath } from './path-context.ts';

export function textOf({ value }: WidgetProps): string {
  return typeof value === 'string' ? value : '';
}

export function TextWidget(props: WidgetProps): ReactNode {
  return (
    <input
      {...useInputProps(usePath())}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      placeholder={props.placeholder}
      readOnly={props.readonly}
      value={textOf(props)}
      onChange={({ target }) => props.onChange(target.value)}
    />
  );
}

export function TextareaWidget(props: WidgetProps): ReactNode {
  return (
    <textarea
      {...useInputProps(usePath())}
      rows={2}
      placeholder={props.placeholder}
      readOnly={props.readonly}
      value={textOf(props)}
      onChange={({ target }) => props.onChange(target.value)}
    />
  );
}

export function CheckboxWidget({ value, readonly, onChange }: WidgetProps): ReactNode {
  return (
    <input
      {...useInputProps(usePath())}
      type="checkbox"
      disabled={readonly}
      checked={value === true}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}

interface SelectProps {
  value: string;
  options: readonly (readonly [value: string, label: string])[];
  disabled?: boolean;
  onChange: (value: string) => void;
}

/** Offers a value that is not among the options too, so that showing it changes nothing. */
export function Select({ value, options, disabled, onChange }: SelectProps): ReactNode {
  const all = options.some(([known]) => known === value)
    ? options
    : [[value, value] as const, ...options];
  return (
    <select
      {...useInputProps(usePath())}
      disabled={disabled}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    >
      {all.map(([known, label], index) => (
        <option key={index} value={known}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function SelectWidget(props: WidgetProps): ReactNode {
  const whenAbsent = memberOrDefault({}, props.name);
  const choices = (props.options.enumOptions ?? []).map(
    ({ value, label }) => [String(value), label] as const,
  );
  const mayBeUnset = !props.required && whenAbsent === undefined;
  return (
    <Select
      value={textOf(props) || (typeof whenAbsent === 'string' ? whenAbsent : '')}
      options={mayBeUnset ? [['', 'Not set'], ...choices] : choices}
      disabled={props.readonly}
      onChange={props.onChange}
    />
  );
}
