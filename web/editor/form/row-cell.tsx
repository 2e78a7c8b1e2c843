/** @file The inputs of an entry's row. They do without RJSF, since a class can have thousands of rows. */
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { schemaAt } from '../../../core/format/meta-schema.ts';
import { fieldType } from '../../../core/format/types.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { member, textAt, textsIn, type Json } from '../../../core/json/value.ts';
import { isError, messageOf, type Finding } from '../../../core/rules/finding.ts';
import { repeatedName } from '../draft/consequences.ts';
import { activeClass } from '../draft/draft-store.ts';
import { setValue } from '../draft/edits.ts';
import type { Entry } from '../draft/entry.ts';
import { useEditing } from '../editor-context.ts';
import { InlineFinding, inputId } from '../inputs/control.tsx';
import { applies, storedValue } from './field-rules.ts';
import { NameSuggestion, betterName } from './name-widgets.tsx';
import type { RowColumn } from './row-columns.ts';
import { TypeSelect } from './type-widgets.tsx';

export interface CellProps {
  column: RowColumn;
  /** Of the entry. */
  path: JsonPath;
  entry: Entry;
  /** Those at this input. */
  findings: readonly Finding[];
  /** In a long list, a select gets its options only when it is used. */
  isLazy: boolean;
  onEnter: () => void;
}

export function cellClass({ key, width }: RowColumn): string {
  return `cell cell-${key} width-${width}`;
}

function isFlag(key: string): boolean {
  return key === 'mustBeNonEmpty' || key === 'mustBeScalar';
}

export function RowCell({
  column,
  path: entryPath,
  entry: { id, json: entry },
  findings,
  isLazy,
  onEnter,
}: CellProps): ReactNode {
  const { store, set } = useEditing();
  const { key, title, help, placeholder, widget, isReadonly } = column;
  const [path, value] = [[...entryPath, key], member(entry, key)];
  const className = cellClass(column);
  // A name's ending is stored at once, and shows when the typing is over.
  const [own, setOwn] = useState<{ text: string; stored: Json }>();
  const isEditable = value === undefined || typeof value === (isFlag(key) ? 'boolean' : 'string');
  // A matrix is not called a list, since it holds many numbers anyway.
  const isMatrix =
    key === 'mustBeScalar' &&
    value === false &&
    fieldType(set.format, textAt(entry, 'type')).kind === 'matrix';
  if (!isEditable || isMatrix || !applies(set.format, activeClass(store.state).root.json, path))
    return <span className={className} />;

  const text = typeof value === 'string' ? value : '';
  const change = (next: string | boolean): void => {
    const isRequired = textsIn(
      member(schemaAt(set.format.metaSchema, entryPath), 'required'),
    ).includes(key);
    const isNumbered = key === 'name' && member(entry, 'multiple') === true;
    const stored = isNumbered && typeof next === 'string' ? repeatedName(set.format, next) : next;
    if (isNumbered) setOwn({ text: String(next), stored });
    setValue(store, { entry: id, path: [key] }, storedValue(path, stored, isRequired), {
      isTyping: typeof next === 'string',
    });
  };
  const better = widget === 'snakeCase' && !isReadonly ? betterName(text) : '';
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (better) change(better);
    onEnter();
  };
  const shared = {
    id: inputId(path),
    'aria-label': title,
    'aria-description': help || undefined,
    'aria-describedby': findings.length > 0 ? `${inputId(path)}-notes` : undefined,
    'aria-invalid': findings.some(isError) || undefined,
  };
  const typing = {
    ...shared,
    className,
    placeholder: placeholder || title,
    readOnly: isReadonly,
    value: own?.stored === text ? own.text : text,
    onKeyDown,
    onBlur: () => setOwn(undefined),
  };

  let input: ReactNode;
  if (key === 'type') {
    input = (
      <TypeSelect
        {...shared}
        className={className}
        disabled={isReadonly}
        path={path}
        current={text}
        isLazy={isLazy}
      />
    );
  } else if (key === 'mustBeScalar') {
    input = (
      <select
        {...shared}
        className={className}
        disabled={isReadonly}
        value={value === true ? 'one' : 'list'}
        onChange={({ target }) => change(target.value === 'one')}
      >
        <option value="one">One</option>
        <option value="list">A list of</option>
      </select>
    );
  } else if (isFlag(key)) {
    input = (
      <label className={className}>
        <input
          {...shared}
          type="checkbox"
          disabled={isReadonly}
          checked={value === true}
          onKeyDown={onKeyDown}
          onChange={({ target }) => change(target.checked)}
        />
        <span aria-hidden="true">{title}</span>
      </label>
    );
  } else if (widget === 'textarea') {
    input = <textarea {...typing} rows={1} onChange={({ target }) => change(target.value)} />;
  } else {
    input = (
      <input
        {...typing}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        onChange={({ target }) => change(target.value)}
      />
    );
  }
  return (
    <>
      {input}
      {(better || findings.length > 0) && (
        <div className="row-note">
          <div id={`${inputId(path)}-notes`}>
            {findings.map((finding, index) => (
              <InlineFinding key={index} severity={finding.severity} message={messageOf(finding)} />
            ))}
          </div>
          <NameSuggestion path={path} name={better} onTake={change} />
        </div>
      )}
    </>
  );
}
