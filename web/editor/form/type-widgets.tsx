import type { WidgetProps } from '@rjsf/utils';
import { useState, type ReactNode } from 'react';
import { fieldType, isSameType } from '../../../core/format/types.ts';
import { isWithin, toPointer, valueAt } from '../../../core/json/path.ts';
import { textAt, type Json } from '../../../core/json/value.ts';
import { quote } from '../../../core/text/quote.ts';
import { Notice } from '../../ui/notice.tsx';
import { Prose } from '../../ui/prose.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { setTyped, setValue } from '../draft/edits.ts';
import { useEditing, useTyped, useValue } from '../editor-context.ts';
import { inputId } from '../inputs/control.tsx';
import { changeType, type TypeChange } from './change-type.ts';
import { usePath } from './path-context.ts';
import { Select, textOf } from './plain-widgets.tsx';

export function TypeWidget(props: WidgetProps): ReactNode {
  const { store, set } = useEditing();
  const path = usePath();
  const fieldPath = path.slice(0, -1);
  // An unconfirmed type is kept in the draft, so that the review reports it.
  const wanted = useTyped(toPointer(path));
  const current = textOf(props);
  // Stepping through the list starts from the same field each time, so a step back restores it.
  const [steps, setSteps] = useState<{ from: Json; to: Json }>();
  const originOf = (field: Json): Json => (steps?.to === field ? steps.from : field);
  const changeTo = (type: string): TypeChange => {
    const { value, typed } = activeClass(store.state);
    const { field, dropped } = changeType(
      set.format,
      originOf(valueAt(value, fieldPath) ?? {}),
      type,
    );
    const unfinished = Object.entries(typed).filter(
      ([at]) => at !== toPointer(path) && isWithin(at, toPointer(fieldPath)),
    );
    return {
      field,
      dropped: [...dropped, ...unfinished.map(([, text]) => `the unfinished ${quote(text)}`)],
    };
  };
  const setWanted = (type: string | undefined): void => setTyped(store, toPointer(path), type);

  const apply = (type: string): void => {
    document.getElementById(inputId(path))?.focus();
    if (type === current) return setWanted(undefined);
    const { field } = changeTo(type);
    setSteps({
      from: originOf(valueAt(activeClass(store.state).value, fieldPath) ?? {}),
      to: field,
    });
    setValue(store, fieldPath, field);
  };
  // Confirm inline, not in a dialog, because each arrow key in a closed select fires a change.
  const choose = (type: string): void =>
    type !== current && changeTo(type).dropped.length > 0 ? setWanted(type) : apply(type);
  const options = (props.options.enumOptions ?? []).map(
    ({ label: name }) => [name, `${name}: ${fieldType(set.format, name).phrase}`] as const,
  );
  return (
    <>
      <Select
        value={wanted ?? current}
        options={options}
        disabled={props.readonly}
        onChange={choose}
      />
      {wanted && (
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
      )}
    </>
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
