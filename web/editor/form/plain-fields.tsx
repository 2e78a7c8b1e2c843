import type { FieldProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { TypedChips } from '../inputs/chips.tsx';
import { jsonFormat, numberFormat, textFormat } from '../inputs/formats.ts';
import { ParsedInput } from '../inputs/parsed-input.tsx';
import { TermInput } from '../inputs/term-input.tsx';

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
    <TypedChips
      path={fieldPathId.path}
      format={textFormat('')}
      whenEmpty={required ? [] : undefined}
    />
  );
}

export function TermField({ fieldPathId }: FieldProps): ReactNode {
  return <TermInput path={fieldPathId.path} />;
}
