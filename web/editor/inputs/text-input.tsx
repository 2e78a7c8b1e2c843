import type { ReactNode, TextareaHTMLAttributes } from 'react';
import type { JsonPath } from '../../../core/json/path.ts';
import { useInput } from '../editor-context.ts';
import { useInputProps } from './control.tsx';

interface Props extends Omit<TextareaHTMLAttributes<HTMLElement>, 'onChange'> {
  path: JsonPath;
  multiline?: boolean;
  /** The id of a `datalist`. */
  list?: string;
  /** Sentences get the browser's help with spelling, which names and ids must not. */
  isProse?: boolean;
  value: string;
  onText: (text: string) => void;
}

const VERBATIM = { autoCapitalize: 'off', spellCheck: false };

/** The box that the forms of all kinds take text in. */
export function TextInput({ path, multiline, isProse, onText, ...rest }: Props): ReactNode {
  const Box = multiline ? 'textarea' : 'input';
  return (
    <Box
      {...useInputProps(path)}
      autoComplete="off"
      {...(!isProse && VERBATIM)}
      {...rest}
      onChange={({ target }) => onText(target.value)}
    />
  );
}

/** For a place whose value is the text as it is typed. */
export function BoundText(props: Omit<Props, 'value' | 'onText'>): ReactNode {
  const { value, set } = useInput(props.path);
  return (
    <TextInput
      {...props}
      value={typeof value === 'string' ? value : ''}
      onText={(text) => set(text, { isTyping: true })}
    />
  );
}
