import type { ReactNode } from 'react';
import { FILE_LAYOUT, ONE_LINE, printJson } from '../../core/json/print.ts';
import { isObject, type Json } from '../../core/json/value.ts';
import { count } from '../../core/text/wording.ts';

const MAX_INLINE_LENGTH = 48;

export function printNarrow(value: Json): string {
  return printJson(value, { ...FILE_LAYOUT, indent: '  ' });
}

/** As the file spells it, so that `""`, `null`, `0.0` and `[]` stay apart. */
export function JsonValue({ value }: { value: Json }): ReactNode {
  const line = printJson(value, ONE_LINE);
  if (line.length <= MAX_INLINE_LENGTH || !(Array.isArray(value) || isObject(value))) {
    return <code>{line}</code>;
  }
  return (
    <details className="json-value">
      <summary>
        {Array.isArray(value)
          ? `[ ${count(value.length, 'item')} ]`
          : `{ ${count(Object.keys(value).length, 'key')} }`}
      </summary>
      <pre>{printNarrow(value)}</pre>
    </details>
  );
}
