import { useRef, useState, type ChangeEvent, type ReactNode } from 'react';
import { toPointer, type JsonPath } from '../../../core/json/path.ts';
import type { Json } from '../../../core/json/value.ts';
import { Prose } from '../../ui/prose.tsx';
import { setTyped, setValue } from '../draft/edits.ts';
import { useEditing, useTyped, useValue } from '../editor-context.ts';
import { useInputProps } from './control.tsx';
import type { InputFormat } from './formats.ts';

export function InputError({ text }: { text: string }): ReactNode {
  return (
    <p className="inline-finding tone-error" role="status">
      <Prose text={text} />
    </p>
  );
}

interface Props {
  path: JsonPath;
  format: InputFormat;
  multiline?: boolean;
  placeholder?: string;
  /** For an input that has no Control of its own. */
  label?: string;
  /** Called for each text that reads as a value. */
  onRead?: (text: string, value: Json | undefined) => void;
  isRespelledOnBlur?: boolean;
  /** Stands between the input and its error. */
  children?: ReactNode;
}

/** Text that reads as a value goes into the class. Text that does not yet is kept in the draft beside it. */
export function ParsedInput(props: Props): ReactNode {
  const { path, format, multiline, placeholder, label, onRead, isRespelledOnBlur, children } =
    props;
  const { store } = useEditing();
  const pointer = toPointer(path);
  const [value, typed, inputProps] = [useValue(path), useTyped(pointer), useInputProps(path)];
  // Keep showing the text as it was typed, until the value is changed from elsewhere.
  const [own, setOwn] = useState<{ text: string; value: Json | undefined }>();
  const atFocus = useRef(value);
  const unfinished = typed === undefined ? undefined : format.read(typed);

  const onChange = ({
    target: { value: text },
  }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void => {
    const reading = format.read(text);
    if ('error' in reading) {
      // Typing `2,5` first set the value to 2, so restore the value from before.
      if (!multiline && value !== atFocus.current) setValue(store, path, atFocus.current, pointer);
      return setTyped(store, pointer, text);
    }
    setOwn({ text, value: reading.value });
    setValue(store, path, reading.value, pointer || 'json');
    onRead?.(text, reading.value);
  };
  const Input = multiline ? 'textarea' : 'input';
  return (
    <>
      <Input
        {...inputProps}
        {...(label && { 'aria-label': label, 'aria-describedby': undefined })}
        {...(unfinished && { 'aria-invalid': true })}
        className="code-input"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        placeholder={placeholder}
        value={typed ?? (own && own.value === value ? own.text : format.print(value))}
        onFocus={() => (atFocus.current = value)}
        onChange={onChange}
        onBlur={() => isRespelledOnBlur && setOwn(undefined)}
      />
      {children}
      {unfinished && (
        <InputError
          text={
            'error' in unfinished
              ? unfinished.error
              : 'This has not been applied yet. Type it again.'
          }
        />
      )}
    </>
  );
}
