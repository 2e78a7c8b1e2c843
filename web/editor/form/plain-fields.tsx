import type { FieldProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { parsedValue } from '../../../core/json/parse.ts';
import { ONE_LINE, printJson } from '../../../core/json/print.ts';
import { useInput } from '../editor-context.ts';
import { TextChips } from '../inputs/chips.tsx';
import { jsonFormat, numberFormat, textFormat } from '../inputs/formats.ts';
import { LaterTermInput } from '../inputs/later-inputs.tsx';
import { ParsedInput } from '../inputs/parsed-input.tsx';
import { Select } from './plain-widgets.tsx';

export function JsonField({ fieldPathId, required }: FieldProps): ReactNode {
  return (
    <ParsedInput
      path={fieldPathId.path}
      format={jsonFormat(required ? null : undefined)}
      multiline
    />
  );
}

export function NumberField({ fieldPathId, schema }: FieldProps): ReactNode {
  return (
    <ParsedInput
      path={fieldPathId.path}
      format={numberFormat({ whole: schema.type === 'integer' })}
    />
  );
}

export function TextListField({ fieldPathId, required }: FieldProps): ReactNode {
  return (
    <TextChips
      path={fieldPathId.path}
      format={textFormat('')}
      whenEmpty={required ? [] : undefined}
    />
  );
}

export function TermField({ fieldPathId, schema }: FieldProps): ReactNode {
  return (
    <LaterTermInput
      path={fieldPathId.path}
      empty={schema.type === 'object' ? { node: '', name: '' } : null}
    />
  );
}

/** For a key that holds either one string or a list of strings. */
export function OneOrMoreField({ fieldPathId: { path } }: FieldProps): ReactNode {
  return <TextChips path={path} format={textFormat('')} unwrapsOne />;
}

/** For a flag whose absence does not mean "no". */
export function StatedFlagField({ fieldPathId: { path } }: FieldProps): ReactNode {
  const { value, set } = useInput(path);
  return (
    <Select
      value={value === undefined ? '' : printJson(value, ONE_LINE)}
      options={[
        ['', 'Not stated'],
        ['true', 'Yes'],
        ['false', 'No'],
      ]}
      onChange={(text) => set(parsedValue(text))}
    />
  );
}
