import type { KeyboardEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { toPointer, type JsonPath } from '../../../core/json/path.ts';
import type { JsonObject } from '../../../core/json/value.ts';
import { quote } from '../../../core/text/quote.ts';
import { afterClick } from '../../ui/after-click.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { setTyped, setValue } from '../draft/edits.ts';
import { useEditing, useTyped } from '../editor-context.ts';
import { InlineFindings, inputId } from '../inputs/control.tsx';
import { looseFormat } from '../inputs/formats.ts';
import { ParsedInput, Problem } from '../inputs/parsed-input.tsx';

interface KeyProps {
  path: JsonPath;
  constraints: JsonObject;
  /** Absent for the input that adds a key. */
  name?: string;
}

/** A key is taken when it is whole: on the way there it could pass through another key's name. */
function KeyInput({ path, constraints, name }: KeyProps): ReactNode {
  const { store } = useEditing();
  const typedPath = [...path, ...(name === undefined ? [] : [name]), '-'];
  const typed = useTyped(toPointer(typedPath));
  const key = typed?.trim() ?? '';
  const isTaken = key !== name && Object.hasOwn(constraints, key);

  const take = (): void => {
    if (typed === undefined || isTaken) return;
    if (key === '' || key === name) return setTyped(store, toPointer(typedPath), undefined);
    const entries = Object.entries(constraints).map(
      ([known, value]) => [known === name ? key : known, value] as const,
    );
    const value = Object.fromEntries(
      name === undefined ? [...entries, [key, ''] as const] : entries,
    );
    setValue(store, path, value);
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
        id={inputId(typedPath)}
        className="code-input"
        aria-label={name === undefined ? 'Add another constraint' : `Key of the constraint ${name}`}
        placeholder={name === undefined ? 'Add another constraint by its key' : undefined}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={typed ?? name ?? ''}
        onChange={({ target }) =>
          setTyped(
            store,
            toPointer(typedPath),
            target.value || (name === undefined ? undefined : ''),
          )
        }
        onKeyDown={onKeyDown}
        onBlur={() => document.hasFocus() && afterClick(take)}
      />
      {isTaken && <Problem text={`There is a constraint ${quote(key)} already.`} />}
    </div>
  );
}

export function OtherConstraints({
  keys,
  ...owner
}: Omit<KeyProps, 'name'> & { keys: readonly string[] }): ReactNode {
  const { store } = useEditing();
  const remove = (key: string): void => {
    setValue(store, [...owner.path, key], undefined);
    document.getElementById(inputId([...owner.path, '-']))?.focus();
  };
  return (
    <div className="constraint-rows">
      {keys.map((key) => (
        <div key={key}>
          <div className="constraint-row">
            <KeyInput {...owner} name={key} />
            <div>
              <ParsedInput
                path={[...owner.path, key]}
                format={looseFormat('')}
                label={`Value of the constraint ${key}`}
              />
            </div>
            <IconButton
              icon="remove"
              label={`Remove the constraint ${key}`}
              onClick={() => remove(key)}
            />
          </div>
          <InlineFindings path={[...owner.path, key]} />
        </div>
      ))}
      <KeyInput {...owner} />
    </div>
  );
}
