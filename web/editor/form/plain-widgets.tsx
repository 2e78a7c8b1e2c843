import type { WidgetProps } from '@rjsf/utils';
import type { ComponentProps, ReactNode } from 'react';
import { memberOrDefault } from '../../../core/format/optional-keys.ts';
import { useInputProps } from '../inputs/control.tsx';
import { TextInput } from '../inputs/text-input.tsx';
import { usePath } from './path-context.ts';

export function textOf({ value }: WidgetProps): string {
  return typeof value === 'string' ? value : '';
}

function textProps(props: WidgetProps): Omit<ComponentProps<typeof TextInput>, 'path'> {
  const { placeholder, readonly, onChange } = props;
  return { placeholder, readOnly: readonly, value: textOf(props), onText: onChange };
}

export function TextWidget(props: WidgetProps): ReactNode {
  return <TextInput path={usePath()} {...textProps(props)} />;
}

export function TextareaWidget(props: WidgetProps): ReactNode {
  return <TextInput path={usePath()} multiline isProse rows={2} {...textProps(props)} />;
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
