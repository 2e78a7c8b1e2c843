import { useState, type ClipboardEvent, type KeyboardEvent, type ReactNode } from 'react';
import { jsonEqual } from '../../../core/json/compare.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { ONE_LINE, printJson } from '../../../core/json/print.ts';
import type { Json } from '../../../core/json/value.ts';
import { afterClick } from '../../ui/after-click.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { ADDING } from '../draft/entry.ts';
import { useInput } from '../editor-context.ts';
import type { Option } from './combobox.tsx';
import { inputId } from './control.tsx';
import type { InputFormat } from './formats.ts';
import { NamePicker } from './name-picker.tsx';
import { InputError } from './parsed-input.tsx';
import { TextInput } from './text-input.tsx';

interface ChipsProps {
  path: JsonPath;
  items: readonly Json[];
  onRemove: (index: number) => void;
  /** The input that adds one. */
  children: ReactNode;
}

export function Chips({ path, items, onRemove, children }: ChipsProps): ReactNode {
  const remove = (index: number): void => {
    onRemove(index);
    document.getElementById(inputId(path))?.focus();
  };
  return (
    <div className="chips-input">
      {items.map((item, index) => {
        const text = typeof item === 'string' && item.trim() ? item : printJson(item, ONE_LINE);
        return (
          <span key={index} className="chip">
            <code>{text}</code>
            <IconButton icon="close" label={`Remove ${text}`} onClick={() => remove(index)} />
          </span>
        );
      })}
      {children}
    </div>
  );
}

interface PickedProps {
  path: JsonPath;
  names: readonly string[];
  /** Called only while the box is in use, since it may read the whole set. */
  options: () => Option<string>[];
  placeholder: string;
  onChange: (names: string[]) => void;
}

/** Names out of a known list. */
export function PickedChips({
  path,
  names,
  options,
  placeholder,
  onChange,
}: PickedProps): ReactNode {
  const { pending: text = '', setPending } = useInput([...path, ADDING]);
  const [isFocused, setFocused] = useState(false);
  const offered = (isFocused ? options() : []).filter(({ value }) => !names.includes(value));
  const pick = (name: string): void => onChange([...names, name]);
  const leave = (): void => {
    const meant = offered.find(({ label }) => label === text.trim());
    if (meant) pick(meant.value);
    setFocused(false);
  };
  return (
    <div onFocus={() => setFocused(true)} onBlur={() => document.hasFocus() && afterClick(leave)}>
      <Chips path={path} items={names} onRemove={(index) => onChange(names.toSpliced(index, 1))}>
        <NamePicker
          id={inputId(path)}
          placeholder={placeholder}
          options={offered}
          text={text}
          onText={(next) => setPending(next.trimStart() || undefined)}
          onPick={pick}
        />
      </Chips>
      {text && !isFocused && (
        <InputError text="This has not been added. Pick one from the list, or clear it." />
      )}
    </div>
  );
}

/** A comma, unless it could be a decimal one. */
const BETWEEN_VALUES = /(?<!\d),|,(?!\d)/;

interface TextChipsProps {
  path: JsonPath;
  format: InputFormat;
  whenEmpty?: [];
  /** A single value is written without a list around it. */
  unwrapsOne?: boolean;
  /** A comma is part of a value. Otherwise it separates two. */
  takesCommas?: boolean;
  /** What one value is called. */
  noun?: string;
}

/** Values that are typed, or pasted one to a line. */
export function TextChips({
  path,
  format,
  whenEmpty,
  unwrapsOne,
  takesCommas,
  noun = 'choice',
}: TextChipsProps): ReactNode {
  const { value, set } = useInput(path);
  const { pending: text = '', setPending } = useInput([...path, ADDING]);
  const itemsOf = (stored: Json | undefined): Json[] =>
    Array.isArray(stored) ? stored : unwrapsOne && stored !== undefined ? [stored] : [];
  const items = itemsOf(value);
  const editItems = (change: (now: Json[]) => Json[]): void =>
    set((now) => {
      const next = change(itemsOf(now));
      return next.length === 0 ? whenEmpty : unwrapsOne && next.length === 1 ? next[0] : next;
    });

  const split = (entered: string): string[] =>
    takesCommas ? [entered] : entered.split(BETWEEN_VALUES);
  const [error] = split(text)
    .map((entered) => format.read(entered.trim()))
    .filter((reading) => 'error' in reading);

  const add = (texts: string[]): boolean => {
    const readings = texts
      .flatMap(split)
      .map((entered) => entered.trim())
      .filter(Boolean)
      .map((entered) => format.read(entered));
    if (readings.length === 0 || readings.some((reading) => 'error' in reading)) return false;
    const added = readings.flatMap((reading) =>
      'value' in reading ? [reading.value ?? null] : [],
    );
    editItems((now) =>
      [...now, ...added].filter(
        (item, index, all) =>
          index < now.length || all.findIndex((other) => jsonEqual(other, item)) === index,
      ),
    );
    return true;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) add([text]);
  };
  const onPaste = (event: ClipboardEvent): void => {
    const lines = event.clipboardData.getData('text').split(/[\r\n\t]+/);
    if (lines.length > 1 && add([text, ...lines])) event.preventDefault();
  };
  const remove = (index: number): void => {
    editItems((now) => now.toSpliced(index, 1));
    if (text) setPending(text);
  };
  // Someone who types `left, right` most likely means two.
  const last = items.at(-1);
  const pieces =
    takesCommas && typeof last === 'string'
      ? last
          .split(/[,;]/)
          .map((piece) => piece.trim())
          .filter(Boolean)
      : [];
  const splitLast = (): void => {
    editItems((now) => [...new Set([...now.slice(0, -1), ...pieces])]);
    document.getElementById(inputId(path))?.focus();
  };
  return (
    <>
      <Chips path={path} items={items} onRemove={remove}>
        <TextInput
          path={path}
          enterKeyHint="enter"
          placeholder="Type one, then Enter"
          value={text}
          onText={(next) => setPending(next.trimStart() || undefined)}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
          onBlur={() => document.hasFocus() && afterClick(() => add([text]))}
        />
      </Chips>
      {error && <InputError text={error.error} />}
      {pieces.length > 1 && (
        <p className="inline-finding tone-warning" role="status">
          The last one is a single {noun}.{' '}
          <button type="button" className="link-button" onClick={splitLast}>
            Split it into {pieces.length}
          </button>
        </p>
      )}
    </>
  );
}
