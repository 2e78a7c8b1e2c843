import type { KeyboardEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { JsonPath } from '../../../core/json/path.ts';
import { type JsonObject, isObject } from '../../../core/json/value.ts';
import { quote } from '../../../core/text/quote.ts';
import { afterClick } from '../../ui/after-click.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { setValue } from '../draft/edits.ts';
import { ADDING } from '../draft/entry.ts';
import { useEditing, useInput, usePlace } from '../editor-context.ts';
import { InlineFindings, inputId } from '../inputs/control.tsx';
import { looseFormat } from '../inputs/formats.ts';
import { ParsedInput, InputError } from '../inputs/parsed-input.tsx';

interface KeyProps {
  path: JsonPath;
  /** The object at `path`. */
  owner: JsonObject;
  /** What one of its keys is called. */
  noun: string;
  /** Absent for the input that adds a key. */
  name?: string;
}

/** A key is applied on Enter or blur, because a half-typed key could equal another key. */
function KeyInput({ path, owner, noun, name }: KeyProps): ReactNode {
  const pendingPath = [...path, ...(name === undefined ? [] : [name]), ADDING];
  const { set } = useInput(path);
  const { pending: pendingKey, setPending } = useInput(pendingPath);
  const key = pendingKey?.trim() ?? '';
  const isTaken = key !== name && Object.hasOwn(owner, key);

  const take = (): void => {
    if (pendingKey === undefined || isTaken) return;
    if (key === '' || key === name) return setPending(undefined);
    set((now) => {
      const entries = Object.entries(isObject(now) ? now : {}).map(
        ([known, value]) => [known === name ? key : known, value] as const,
      );
      return Object.fromEntries(name === undefined ? [...entries, [key, ''] as const] : entries);
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const movesOn = event.key === 'Enter' || (event.key === 'Tab' && !event.shiftKey);
    if (!movesOn || key === '' || isTaken) return;
    event.preventDefault();
    flushSync(take);
    document.getElementById(inputId([...path, key]))?.focus();
  };
  return (
    <div>
      <input
        id={inputId(pendingPath)}
        className="code-input"
        aria-label={name === undefined ? `Add another ${noun}` : `Key of the ${noun} ${name}`}
        placeholder={name === undefined ? `Add another ${noun} by its key` : undefined}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={pendingKey ?? name ?? ''}
        onChange={({ target }) => setPending(target.value || (name === undefined ? undefined : ''))}
        onKeyDown={onKeyDown}
        onBlur={() => document.hasFocus() && afterClick(take)}
      />
      {isTaken && <InputError text={`There is a ${noun} ${quote(key)} already.`} />}
    </div>
  );
}

/** A row of key and value for each key that has no input of its own. */
export function KeyRows({
  keys,
  ...shared
}: Omit<KeyProps, 'name'> & { keys: readonly string[] }): ReactNode {
  const { store } = useEditing();
  const place = usePlace(shared.path);
  const remove = (key: string): void => {
    setValue(store, { ...place, path: [...place.path, key] }, undefined);
    document.getElementById(inputId([...shared.path, ADDING]))?.focus();
  };
  return (
    <div className="constraint-rows">
      {keys.map((key) => (
        <div key={key}>
          <div className="constraint-row">
            <KeyInput {...shared} name={key} />
            <div>
              <ParsedInput
                path={[...shared.path, key]}
                format={looseFormat('')}
                label={`Value of the ${shared.noun} ${key}`}
              />
            </div>
            <IconButton
              icon="remove"
              label={`Remove the ${shared.noun} ${key}`}
              onClick={() => remove(key)}
            />
          </div>
          <InlineFindings path={[...shared.path, key]} />
        </div>
      ))}
      <KeyInput {...shared} />
    </div>
  );
}
