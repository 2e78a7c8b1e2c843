import type { FieldProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { fieldType, type FieldType } from '../../../core/class/field-types.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { isObject, member, type Json } from '../../../core/json/value.ts';
import { setValue } from '../draft/edits.ts';
import { useEditing, useValue } from '../editor-context.ts';
import { PickedChips, TypedChips } from '../inputs/chips.tsx';
import { Control } from '../inputs/control.tsx';
import { numberFormat, textFormat, type Format } from '../inputs/formats.ts';
import { ParsedInput } from '../inputs/parsed-input.tsx';
import { OtherConstraints } from './other-constraints.tsx';

interface Known {
  label: string;
  /** A list of chips when absent. */
  format?: Format;
}

const COUNT = numberFormat({ whole: true });

const KNOWN = new Map<string, Known>([
  ['enum', { label: 'Choices' }],
  ['allowed_units', { label: 'Allowed units' }],
  ['allowed_namespaces', { label: 'Allowed ontologies' }],
  ['minimum', { label: 'Minimum', format: numberFormat({}) }],
  ['maximum', { label: 'Maximum', format: numberFormat({}) }],
  ['maxLength', { label: 'Most characters', format: COUNT }],
  ['pattern', { label: 'Pattern', format: textFormat(undefined) }],
  ['rows', { label: 'Rows', format: COUNT }],
  ['cols', { label: 'Columns', format: COUNT }],
]);

/** A value of an unexpected shape is left to the rows, which can show anything. */
function hasOwnInput(key: string, value: Json | undefined): boolean {
  const format = KNOWN.get(key)?.format;
  if (format || value === undefined) return format?.shows(value) ?? true;
  return (
    Array.isArray(value) && (key === 'enum' || value.every((item) => typeof item === 'string'))
  );
}

function NameList({ path, type }: { path: JsonPath; type: FieldType }): ReactNode {
  const { store, set } = useEditing();
  const value = useValue(path);
  const options = type.quantity
    ? type.quantity.units.map((unit) => ({ value: unit, label: unit }))
    : [...set.prefixes].map(([prefix, { label }]) => ({
        value: prefix,
        label: prefix,
        detail: label,
      }));
  return (
    <PickedChips
      path={path}
      names={(Array.isArray(value) ? value : []).filter((item) => typeof item === 'string')}
      options={() => options}
      placeholder={type.quantity ? 'Add a unit' : 'Add an ontology'}
      onChange={(names) => setValue(store, path, names.length > 0 ? names : undefined)}
    />
  );
}

function KnownConstraint({
  path,
  name,
  type,
}: {
  path: JsonPath;
  name: string;
  type: FieldType;
}): ReactNode {
  const { label, format } = KNOWN.get(name) ?? { label: name };
  const unit = type.quantity && format ? `in ${type.quantity.canonical}` : undefined;
  const choiceFormat =
    type.kind === 'text' ? textFormat('') : numberFormat({ whole: type.kind === 'integer' });
  return (
    <Control path={path} label={label} className={format && 'width-half'}>
      {format && (
        <ParsedInput
          path={path}
          format={format}
          placeholder={name === 'pattern' ? 'a regular expression' : unit}
        />
      )}
      {!format &&
        (name === 'enum' ? (
          <TypedChips path={path} format={choiceFormat} />
        ) : (
          <NameList path={path} type={type} />
        ))}
    </Control>
  );
}

export function ConstraintsField({ fieldPathId: { path } }: FieldProps): ReactNode {
  const [value, typeName] = [useValue(path), useValue([...path.slice(0, -1), 'type'])];
  const type = fieldType(typeof typeName === 'string' ? typeName : '');
  const constraints = isObject(value) ? value : {};
  const known = type.constraints.filter((key) => hasOwnInput(key, member(constraints, key)));
  return (
    <>
      <div className="form-grid">
        {known.map((key) => (
          <KnownConstraint key={key} path={[...path, key]} name={key} type={type} />
        ))}
      </div>
      <OtherConstraints
        path={path}
        constraints={constraints}
        keys={Object.keys(constraints).filter((key) => !known.includes(key))}
      />
    </>
  );
}
