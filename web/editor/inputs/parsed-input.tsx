import { useRef, useState, type ReactNode } from 'react';
import type { JsonPath } from '../../../core/json/path.ts';
import type { Json } from '../../../core/json/value.ts';
import { Prose } from '../../ui/prose.tsx';
import { useInput } from '../editor-context.ts';
import type { InputFormat } from './formats.ts';
import { TextInput } from './text-input.tsx';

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
}

/** Text that reads as a value goes into the class. Text that does not yet is kept in the draft beside it. */
export function ParsedInput({ path, format, multiline, placeholder, label }: Props): ReactNode {
  const { value, pending, set, setPending } = useInput(path);
  // Keep showing the text as it was typed, until the value is changed from elsewhere.
  const [own, setOwn] = useState<{ text: string; value: Json | undefined }>();
  const atFocus = useRef(value);
  const unfinished = pending === undefined ? undefined : format.read(pending);

  const onText = (text: string): void => {
    const reading = format.read(text);
    if ('error' in reading) {
      // Typing `2,5` first set the value to 2, so restore the value from before.
      if (!multiline && value !== atFocus.current) set(atFocus.current, { isTyping: true });
      return setPending(text);
    }
    setOwn({ text, value: reading.value });
    set(reading.value, { isTyping: true });
  };
  return (
    <>
      <TextInput
        path={path}
        multiline={multiline}
        {...(label && { 'aria-label': label, 'aria-describedby': undefined })}
        {...(unfinished && { 'aria-invalid': true })}
        className="code-input"
        placeholder={placeholder}
        value={pending ?? (own && own.value === value ? own.text : format.print(value))}
        onFocus={() => (atFocus.current = value)}
        onText={onText}
      />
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
