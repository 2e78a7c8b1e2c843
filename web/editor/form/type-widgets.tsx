import type { WidgetProps } from '@rjsf/utils';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { fieldType, isSameType } from '../../../core/format/types.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { toPointer } from '../../../core/json/path.ts';
import { textAt, type Json } from '../../../core/json/value.ts';
import { quote } from '../../../core/text/quote.ts';
import { Notice } from '../../ui/notice.tsx';
import { Prose } from '../../ui/prose.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { setValue } from '../draft/edits.ts';
import { entriesIn } from '../draft/entry-tree.ts';
import type { Entry } from '../draft/entry.ts';
import { useEditing, useValue, useInput, usePlace } from '../editor-context.ts';
import { inputId, useInputProps } from '../inputs/control.tsx';
import { changeType, type TypeChange } from './change-type.ts';
import { usePath } from './path-context.ts';
import { Select, textOf } from './plain-widgets.tsx';

interface TypeSelectProps extends ComponentProps<'select'> {
  path: JsonPath;
  current: string;
  /** It gets its options only when it is used. */
  isLazy?: boolean;
}

export function TypeSelect({
  path,
  current,
  isLazy = false,
  className = '',
  ...select
}: TypeSelectProps): ReactNode {
  const { store, set, isPainted } = useEditing();
  const [isUsed, setUsed] = useState(false);
  const place = usePlace(path);
  // An unconfirmed type is kept in the draft, so that the review reports it.
  const { pending: wanted, setPending: setWanted } = useInput(path);
  const fieldNow = (): Entry | undefined =>
    entriesIn(activeClass(store.state).root).get(place.entry)?.entry;
  // Stepping through the list starts from the same field each time, so a step back restores it.
  const [steps, setSteps] = useState<{ from: Json; to: Json }>();
  const originOf = (field: Json): Json => (steps?.to === field ? steps.from : field);
  const changeTo = (type: string): TypeChange => {
    const { json = {}, pending = {} } = fieldNow() ?? {};
    const { field, dropped } = changeType(set.format, originOf(json), type);
    const unfinished = Object.entries(pending).filter(([at]) => at !== toPointer(place.path));
    return {
      field,
      dropped: [...dropped, ...unfinished.map(([, text]) => `the unfinished ${quote(text)}`)],
    };
  };

  const apply = (type: string): void => {
    document.getElementById(inputId(path))?.focus();
    if (type === current) return setWanted(undefined);
    const { field } = changeTo(type);
    setSteps({
      from: originOf(fieldNow()?.json ?? {}),
      to: field,
    });
    // A structure is of no use without its sub-fields.
    const view = fieldType(set.format, type).kind === 'structure' ? { open: place.entry } : {};
    setValue(store, { ...place, path: [] }, field, view);
  };
  // Confirm inline, not in a dialog, because each arrow key in a closed select fires a change.
  const choose = (type: string): void =>
    type !== current && changeTo(type).dropped.length > 0 ? setWanted(type) : apply(type);
  const shown = wanted ?? current;
  const known = Object.keys(set.format.types);
  const names =
    isUsed || (isPainted && !isLazy)
      ? [...(known.includes(shown) ? [] : [shown]), ...known]
      : [shown];
  const fill = (): void => setUsed(true);
  return (
    <>
      <span className={`type-select ${className}`}>
        <select
          {...select}
          title={fieldType(set.format, shown).phrase}
          value={shown}
          onFocus={fill}
          onPointerEnter={fill}
          onChange={({ target }) => choose(target.value)}
        >
          {names.map((name) => (
            <option key={name} value={name}>
              {known.includes(name) ? `${name}: ${fieldType(set.format, name).phrase}` : name}
            </option>
          ))}
        </select>
        {/* Closed, the list has no room for what the type means. */}
        <span aria-hidden="true">{shown}</span>
      </span>
      {wanted && (
        <div className="row-note">
          <Notice tone="warning">
            <p>
              <Prose text={`Changing to ${wanted} drops ${changeTo(wanted).dropped.join('; ')}.`} />
            </p>
            <button type="button" onClick={() => apply(wanted)}>
              Change the type
            </button>
            <button type="button" onClick={() => apply(current)}>
              Keep {current}
            </button>
          </Notice>
        </div>
      )}
    </>
  );
}

/** For a config that takes the type out of the row. */
export function TypeWidget(props: WidgetProps): ReactNode {
  const path = usePath();
  return (
    <TypeSelect
      {...useInputProps(path)}
      disabled={props.readonly}
      path={path}
      current={textOf(props)}
    />
  );
}

export function DiscriminatorWidget(props: WidgetProps): ReactNode {
  const subFields = useValue([...usePath().slice(0, -1), 'fields']);
  const tags = (Array.isArray(subFields) ? subFields : [])
    .filter((field) => isSameType(textAt(field, 'type'), 'char'))
    .map((field) => textAt(field, 'name'))
    .filter(Boolean);
  return (
    <Select
      value={textOf(props)}
      options={[['', 'None'], ...tags.map((tag) => [tag, tag] as const)]}
      onChange={props.onChange}
    />
  );
}
