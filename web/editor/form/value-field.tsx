import type { FieldProps } from '@rjsf/utils';
import { useState, type ReactNode } from 'react';
import { plainAmount } from '../../../core/format/quantity.ts';
import { fieldType, initialValue, type FieldType } from '../../../core/format/types.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { ONE_LINE, printJson } from '../../../core/json/print.ts';
import { isObject, type Json } from '../../../core/json/value.ts';
import { hasQuantity } from '../draft/amounts.ts';
import { useEditing, useValue, useInput } from '../editor-context.ts';
import { inputId } from '../inputs/control.tsx';
import {
  jsonFormat,
  looseFormat,
  MATRIX,
  numberFormat,
  textFormat,
  type InputFormat,
} from '../inputs/formats.ts';
import { LaterTermInput } from '../inputs/later-inputs.tsx';
import { ParsedInput } from '../inputs/parsed-input.tsx';
import { AmountInput } from './amount-inputs.tsx';
import { Select } from './plain-widgets.tsx';

/** For a field that is not a single value: one number, or several. */
function orSeveral(single: InputFormat): InputFormat {
  return {
    shows: (value) => single.shows(value) || MATRIX.shows(value),
    print: (value) => (Array.isArray(value) ? MATRIX : single).print(value),
    read: (text) => (/[[,;]|\S\s+\S/.test(text) ? MATRIX : single).read(text),
  };
}

function formatOf({ kind }: FieldType, isScalar: boolean): InputFormat | undefined {
  if (kind === 'integer' || kind === 'double') {
    const single = numberFormat({ whole: kind === 'integer', whenEmpty: null });
    return isScalar ? single : orSeveral(single);
  }
  return kind === 'matrix' ? MATRIX : kind === 'text' ? textFormat('') : undefined;
}

function exampleOf({ kind, isInstant, isDate }: FieldType): string | undefined {
  if (isInstant || isDate) return `such as 2024-03-15${isInstant ? 'T10:00:00Z' : ''}`;
  return kind === 'matrix' ? 'such as 1, 2; 3, 4' : undefined;
}

function OneOf({
  path,
  value,
  choices,
}: {
  path: JsonPath;
  value: Json;
  choices: readonly Json[];
}): ReactNode {
  const { set } = useInput(path);
  const label = (choice: Json): string =>
    choice === ''
      ? '(empty)'
      : choice === null
        ? '(no value)'
        : typeof choice === 'string'
          ? choice
          : printJson(choice, ONE_LINE);
  const options = new Map(
    [...choices, value].map((choice) => [printJson(choice, ONE_LINE), label(choice)]),
  );
  return (
    <Select
      value={printJson(value, ONE_LINE)}
      options={[...options]}
      onChange={(text) => set(parsedValue(text) ?? null)}
    />
  );
}

function SubFieldInputs({ path, names }: { path: JsonPath; names: readonly string[] }): ReactNode {
  return (
    <details className="value-sub-fields">
      <summary id={inputId(path)}>Its sub-fields</summary>
      {names.map((name) => (
        <div key={name}>
          <code aria-hidden="true">{name}</code>
          <ParsedInput
            path={[...path, name]}
            format={looseFormat(undefined)}
            label={`${name} of ${String(path.at(-1))}`}
          />
        </div>
      ))}
    </details>
  );
}

/** The input that suits the field's type, or undefined where only JSON can show the value. */
function useSuitedInput(path: JsonPath): ReactNode {
  const fieldPath = path.slice(0, -1);
  const [value = null, typeName, choices] = [
    useValue(path),
    useValue([...fieldPath, 'type']),
    useValue([...fieldPath, 'constraints', 'enum']),
  ];
  const type = fieldType(useEditing().set.format, typeof typeName === 'string' ? typeName : '');
  const empty = path.at(-1) === 'blank_value' ? type.blank : initialValue(type);
  const isScalar = useValue([...fieldPath, 'mustBeScalar']) !== false;
  const format = formatOf(type, isScalar);

  if (
    hasQuantity(type) &&
    (value === null || jsonEqual(value, empty) || plainAmount(value, type.quantity))
  )
    return <AmountInput path={path} type={type} />;
  if (type.kind === 'boolean')
    return Array.isArray(value) ? undefined : (
      <OneOf path={path} value={value} choices={[false, true, null]} />
    );
  if (
    format?.shows(value) &&
    Array.isArray(choices) &&
    choices.length > 0 &&
    type.constraints.includes('enum')
  ) {
    return (
      <OneOf path={path} value={value} choices={[type.kind === 'text' ? '' : null, ...choices]} />
    );
  }
  if (format?.shows(value)) {
    const hint = exampleOf(type) ?? (value === null ? '(no value)' : '');
    return <ParsedInput path={path} format={format} placeholder={hint} />;
  }
  if (!type.subFields || !(value === null || isObject(value))) return undefined;
  return type.kind === 'term' ? (
    <LaterTermInput path={path} empty={empty} />
  ) : (
    <SubFieldInputs path={path} names={type.subFields} />
  );
}

/** A default or blank value. */
export function ValueField({ fieldPathId: { path } }: FieldProps): ReactNode {
  const suited = useSuitedInput(path);
  const { pending } = useInput(path);
  // Unfinished JSON from before a reload comes back in the input that it was typed in.
  const [wantsJson, setWantsJson] = useState(() => /^\s*["[{]/.test(pending ?? ''));
  return (
    <>
      {wantsJson || !suited ? (
        // Stay in JSON mode while typing, even if the value would now fit the simpler input.
        <div onInput={() => setWantsJson(true)}>
          <ParsedInput path={path} format={jsonFormat(null)} multiline />
        </div>
      ) : (
        suited
      )}
      {suited && (
        <button
          type="button"
          className="link-button beside-label"
          aria-pressed={wantsJson}
          onClick={() => setWantsJson(!wantsJson)}
        >
          As JSON
        </button>
      )}
    </>
  );
}
