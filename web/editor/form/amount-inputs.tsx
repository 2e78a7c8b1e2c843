/** @file The inputs for the unit of a field, and for its bounds and default. */
import { useRef, type ReactNode } from 'react';
import { dimensionOf } from '../../../core/format/amount.ts';
import { NO_UNIT, type Unit } from '../../../core/format/units.ts';
import { type JsonPath, toPointer } from '../../../core/json/path.ts';
import {
  amountText,
  fieldUnit,
  isBare,
  readAmount,
  withAmount,
  withUnit,
  type QuantityType,
} from '../draft/amounts.ts';
import { editEntry, settingPath } from '../draft/edits.ts';
import { useEditing, useEntry, usePlace } from '../editor-context.ts';
import { Control, useInputProps } from '../inputs/control.tsx';
import { InputError } from '../inputs/parsed-input.tsx';
import { TextInput } from '../inputs/text-input.tsx';

interface Props {
  path: JsonPath;
  type: QuantityType;
}

function sizeOf({ times, over = '1' }: Unit): number {
  return Number(times) / Number(over);
}

/** `path` is the field's. */
export function UnitControl({ path: fieldPath, type }: Props): ReactNode {
  const { store } = useEditing();
  const path = [...fieldPath, ...settingPath('unit')];
  const place = usePlace(path);
  const [field, inputProps] = [useEntry(place.entry), useInputProps(path)];
  const units = dimensionOf(type.quantity).units.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  if (!field) return null;
  const choose = (symbol: string): void => {
    const unit = units.find((known) => known.symbol === symbol);
    if (unit) editEntry(store, place, (now) => withUnit(now, unit, type));
  };
  return (
    <Control path={path} label="Numbers are in" className="width-third">
      <select
        {...inputProps}
        value={fieldUnit(field, type).symbol}
        onChange={({ target }) => choose(target.value)}
      >
        {units.map(({ symbol, name }) => (
          <option key={symbol} value={symbol}>
            {symbol === name ? symbol : `${symbol} (${name})`}
          </option>
        ))}
      </select>
    </Control>
  );
}

/** A bare number has the field's unit behind it. */
export function AmountInput({ path, type }: Props): ReactNode {
  const { store } = useEditing();
  const place = usePlace(path);
  const field = useEntry(place.entry);
  const unitAtFocus = useRef<Unit>(undefined);
  if (!field) return null;
  const [text, unit] = [amountText(field, place.path, type), fieldUnit(field, type)];
  const read = toPointer(place.path) in field.pending ? readAmount(text, unit, type) : undefined;
  const symbol = isBare(text) && unit.symbol !== NO_UNIT ? unit.symbol : '';
  return (
    <>
      <div className="amount-input">
        <TextInput
          path={path}
          className="code-input"
          aria-description={symbol ? `In ${unit.name}` : undefined}
          {...(read && { 'aria-invalid': true })}
          value={text}
          onFocus={() => (unitAtFocus.current = unit)}
          onBlur={() => (unitAtFocus.current = undefined)}
          onText={(next) =>
            editEntry(
              store,
              place,
              (now) => withAmount(now, place.path, next, type, unitAtFocus.current),
              {
                isTyping: true,
              },
            )
          }
        />
        <span aria-hidden="true">{symbol}</span>
      </div>
      {read && (
        <InputError
          text={typeof read === 'string' ? read : 'This has not been applied yet. Type it again.'}
        />
      )}
    </>
  );
}
