import type { FieldProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { withOpenBounds } from '../../../core/format/bounds.ts';
import { CONSTRAINTS, type Constraint } from '../../../core/format/constraints.ts';
import { keyIn } from '../../../core/format/keys.ts';
import { prefixName } from '../../../core/format/prefixes.ts';
import { fieldType, type FieldType } from '../../../core/format/types.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { isObject, member, textsIn, type Json } from '../../../core/json/value.ts';
import { hasQuantity } from '../draft/amounts.ts';
import { useEditing, useValue, useInput } from '../editor-context.ts';
import { PickedChips, TextChips } from '../inputs/chips.tsx';
import { Control } from '../inputs/control.tsx';
import { numberFormat, textFormat, WHOLE_NUMBER, type InputFormat } from '../inputs/formats.ts';
import { LaterBindingInput } from '../inputs/later-inputs.tsx';
import { ParsedInput } from '../inputs/parsed-input.tsx';
import { AmountInput, UnitControl } from './amount-inputs.tsx';
import { KeyRows } from './key-rows.tsx';

/** The kinds of constraint value that fit in one text input. */
const FORMATS: Partial<Record<Constraint['value'], InputFormat>> = {
  number: numberFormat({}),
  count: WHOLE_NUMBER,
  pattern: textFormat(undefined),
};

/** A value of an unexpected shape goes to the key-value rows, which can show any JSON. */
function hasOwnInput(key: string, value: Json | undefined): boolean {
  const kind = keyIn(CONSTRAINTS, key)?.value;
  const format = kind && FORMATS[kind];
  if (!kind || value === undefined) return kind !== undefined;
  if (format) return format.shows(value);
  if (kind === 'binding') return isObject(value);
  return (
    Array.isArray(value) && (kind === 'choices' || value.every((item) => typeof item === 'string'))
  );
}

interface InputProps {
  path: JsonPath;
  type: FieldType;
}

function NameList({ path, type }: InputProps): ReactNode {
  const { set } = useEditing();
  const input = useInput(path);
  const options = type.quantity
    ? type.quantity.units.map((unit) => ({ value: unit, label: unit }))
    : set.format.prefixes.map((prefix) => ({
        value: prefixName(prefix),
        label: prefixName(prefix),
        detail: prefix.label,
      }));
  return (
    <PickedChips
      path={path}
      names={textsIn(input.value)}
      options={() => options}
      placeholder={type.quantity ? 'Add a unit' : 'Add an ontology'}
      onChange={(names) => input.set(names.length > 0 ? names : undefined)}
    />
  );
}

function KnownConstraint({ path, type }: InputProps): ReactNode {
  const known = keyIn(CONSTRAINTS, String(path.at(-1)));
  if (!known) return null;
  const { label, value: kind } = known;
  if (kind === 'binding') return <LaterBindingInput path={path} label={label} />;
  const format = FORMATS[kind];
  const isAmount = kind === 'number' && hasQuantity(type);
  const choiceFormat =
    type.kind === 'text' ? textFormat('') : numberFormat({ whole: type.kind === 'integer' });
  return (
    <Control
      path={path}
      label={label}
      className={isAmount ? 'width-third' : format && 'width-half'}
    >
      {isAmount && <AmountInput path={path} type={type} />}
      {format && !isAmount && (
        <ParsedInput
          path={path}
          format={format}
          placeholder={kind === 'pattern' ? 'a regular expression' : undefined}
        />
      )}
      {kind === 'choices' && (
        <TextChips path={path} format={choiceFormat} takesCommas={type.kind === 'text'} />
      )}
      {kind === 'names' && <NameList path={path} type={type} />}
    </Control>
  );
}

export function ConstraintsField({ fieldPathId: { path } }: FieldProps): ReactNode {
  const [value, typeName] = [useValue(path), useValue([...path.slice(0, -1), 'type'])];
  const name = typeof typeName === 'string' ? typeName : '';
  const type = fieldType(useEditing().set.format, name);
  const constraints = isObject(value) ? value : {};
  // Few fields have an open bound, so its input shows only where there is one.
  const known = withOpenBounds(type.constraints)
    .filter((key) => type.constraints.includes(key) || Object.hasOwn(constraints, key))
    .filter((key) => hasOwnInput(key, member(constraints, key)));
  return (
    <>
      {type.lacksClass && (
        <p className="inline-finding tone-warning">
          This set has no class <code>{name}</code> to say what a value of this type is, so it has
          no units, bounds or default here. Choose another type, or propose that class.
        </p>
      )}
      <div className="form-grid">
        {hasQuantity(type) && <UnitControl path={path.slice(0, -1)} type={type} />}
        {known.map((key) => (
          <KnownConstraint key={key} path={[...path, key]} type={type} />
        ))}
      </div>
      <KeyRows
        noun="constraint"
        path={path}
        owner={constraints}
        keys={Object.keys(constraints).filter((key) => !known.includes(key))}
      />
    </>
  );
}
