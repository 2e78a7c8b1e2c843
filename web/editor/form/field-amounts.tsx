import type { ReactNode } from 'react';
import {
  dimensionOf,
  readableAmount,
  toCanonical,
  unitsNamed,
  type Amount,
} from '../../../core/format/amount.ts';
import { BOUND_KEYS } from '../../../core/format/bounds.ts';
import { plainAmount, quantityValue } from '../../../core/format/quantity.ts';
import type { Quantity } from '../../../core/format/types.ts';
import type { Unit } from '../../../core/format/units.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { isNumber, member, type Json } from '../../../core/json/value.ts';
import { activeClass } from '../draft/draft-store.ts';
import { setMemo } from '../draft/edits.ts';
import { memoAt } from '../draft/memos.ts';
import { useEditing, useEditorState, useValue } from '../editor-context.ts';
import {
  QuantityInput,
  type AmountStorage,
  type QuantityProps,
} from '../inputs/quantity-input.tsx';

/** @file The inputs for the bounds and the default of a field that has a unit. */

function boundAmount(
  value: Json | undefined,
  quantity: Quantity,
  allowed: Unit[],
): Amount | undefined {
  return isNumber(value) ? readableAmount(value, quantity, allowed) : undefined;
}

/** The unit that the field's other numbers are in, or else the first that it allows. A zero tells none, so its unit is in a memo. */
function useFieldUnits(
  fieldPath: JsonPath,
  quantity: Quantity,
): Pick<QuantityProps, 'suggested' | 'onZeroIn'> & { allowed: Unit[] } {
  const { store } = useEditing();
  const typePath = [...fieldPath, 'type'];
  const symbol = useEditorState((state) => memoAt(activeClass(state), typePath, 'unit'));
  const ofZero = dimensionOf(quantity).units.find((unit) => unit.symbol === symbol);
  const [constraints, initial] = [
    useValue([...fieldPath, 'constraints']),
    useValue([...fieldPath, 'default_value']),
  ];
  const allowed = unitsNamed(member(constraints, 'allowed_units'), quantity);
  const amounts = [
    ...BOUND_KEYS.map((key) => boundAmount(member(constraints, key), quantity, allowed)),
    plainAmount(initial, quantity),
  ];
  return {
    allowed,
    suggested:
      amounts.find((amount) => amount && !jsonEqual(amount.number, 0))?.unit ??
      ofZero ??
      allowed[0],
    onZeroIn: (unit, group) => setMemo(store, [typePath, 'unit'], unit.symbol, group),
  };
}

interface Props {
  path: JsonPath;
  label: string;
  quantity: Quantity;
}

export function BoundInput(props: Props): ReactNode {
  const { path, quantity } = props;
  const { allowed, ...units } = useFieldUnits(path.slice(0, -2), quantity);
  const storage: AmountStorage = {
    read: (value) => boundAmount(value, quantity, allowed),
    write: (amount) => amount && toCanonical(amount),
  };
  return <QuantityInput {...props} storage={storage} {...units} />;
}

/** `empty` is what stands for no value. */
export function AmountInput({ empty, ...props }: Props & { empty: Json }): ReactNode {
  const { path, quantity } = props;
  const { suggested, onZeroIn } = useFieldUnits(path.slice(0, -1), quantity);
  const storage: AmountStorage = {
    read: (value) => (jsonEqual(value, empty) ? undefined : plainAmount(value, quantity)),
    write: (amount) => (amount ? quantityValue(amount, quantity) : empty),
  };
  return <QuantityInput {...props} storage={storage} suggested={suggested} onZeroIn={onZeroIn} />;
}
