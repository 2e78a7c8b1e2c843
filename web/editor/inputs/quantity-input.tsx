import { useState, type ReactNode } from 'react';
import {
  canonicalUnit,
  dimensionOf,
  isInRange,
  readUnit,
  splitAmount,
  type Amount,
} from '../../../core/format/amount.ts';
import type { Quantity } from '../../../core/format/types.ts';
import type { Unit } from '../../../core/format/units.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { toPointer, type JsonPath } from '../../../core/json/path.ts';
import { notANumber, plainNumber } from '../../../core/json/typed-numbers.ts';
import { spelling, type Json } from '../../../core/json/value.ts';
import { setValue } from '../draft/edits.ts';
import { useEditing, useValue } from '../editor-context.ts';
import type { InputFormat } from './formats.ts';
import { ParsedInput } from './parsed-input.tsx';

/** How an amount is kept in the class. */
export interface AmountStorage {
  /** Undefined for no amount. */
  read: (value: Json | undefined) => Amount | undefined;
  write: (amount: Amount | undefined) => Json | undefined;
}

function readAmount(text: string, quantity: Quantity, shown: Unit): Amount | string {
  const [digits, symbol] = splitAmount(text);
  const number = plainNumber(digits);
  if (number === undefined) return notANumber(digits);
  if (!isInRange(number)) return 'This number is too large or too small.';
  const unit = symbol ? readUnit(symbol, quantity) : shown;
  return typeof unit === 'string' ? unit : { number, unit };
}

export interface QuantityProps {
  path: JsonPath;
  label: string;
  quantity: Quantity;
  storage: AmountStorage;
  /** The unit to show while there is no amount. */
  suggested: Unit | undefined;
  /** A zero was given another unit than the one shown. `group` is that edit's. */
  onZeroIn: (unit: Unit, group: string) => void;
}

/** A number with its unit beside it. A unit that is typed after the number moves to the list. */
export function QuantityInput(props: QuantityProps): ReactNode {
  const { path, label, quantity, storage, suggested, onZeroIn } = props;
  const { store } = useEditing();
  const value = useValue(path);
  // The unit stays as it was chosen for as long as the value is the one that was entered here.
  const [own, setOwn] = useState<{ unit: Unit; amount?: Amount; value: Json | undefined }>();
  const stored = storage.read(value);
  const amount = own && jsonEqual(own.value, value) ? own.amount : stored;
  // A stored zero is the same in every unit, unless the scale has an offset.
  const isAnyUnit =
    amount === stored && jsonEqual(amount?.number, 0) && !suggested?.offset && !amount?.unit.offset;
  const unit =
    (isAnyUnit ? suggested : undefined) ??
    amount?.unit ??
    own?.unit ??
    suggested ??
    canonicalUnit(quantity);
  const noteZero = (given: Amount): void => {
    if (given.unit !== unit && jsonEqual(given.number, 0)) onZeroIn(given.unit, toPointer(path));
  };
  const { units } = dimensionOf(quantity);

  const format: InputFormat = {
    shows: () => true,
    print: () => (amount ? spelling(amount.number) : ''),
    read(text) {
      const read = text.trim() === '' ? undefined : readAmount(text, quantity, unit);
      return typeof read === 'string' ? { error: read } : { value: storage.write(read) };
    },
  };
  const remember = (text: string, entered: Json | undefined): void => {
    const read = readAmount(text, quantity, unit);
    if (typeof read !== 'string') noteZero(read);
    setOwn(
      typeof read === 'string'
        ? { unit, value: entered }
        : { unit: read.unit, amount: read, value: entered },
    );
  };
  const choose = (next: Unit): void => {
    const changed = amount && { number: amount.number, unit: next };
    const entered = changed ? storage.write(changed) : value;
    setOwn({ unit: next, amount: changed, value: entered });
    if (!changed) return;
    setValue(store, path, entered, toPointer(path));
    noteZero(changed);
  };
  const size = (one: Unit): number => Number(one.times) / Number(one.over ?? 1);
  return (
    <div className="quantity-input">
      <ParsedInput path={path} format={format} onRead={remember} isRespelledOnBlur>
        <select
          aria-label={`Unit of the ${label.toLowerCase()}`}
          value={unit.symbol}
          onChange={({ target }) =>
            choose(units.find(({ symbol }) => symbol === target.value) ?? unit)
          }
        >
          {units
            .toSorted((a, b) => size(a) - size(b))
            .map(({ symbol, name }) => (
              <option key={symbol} value={symbol} title={name}>
                {symbol}
              </option>
            ))}
        </select>
      </ParsedInput>
    </div>
  );
}
