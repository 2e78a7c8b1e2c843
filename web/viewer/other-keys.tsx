import type { ReactNode } from 'react';
import type { Format } from '../../core/format/format.ts';
import { keyIn, type KeyTable } from '../../core/format/keys.ts';
import { descriptionAt } from '../../core/format/meta-schema.ts';
import type { JsonPath } from '../../core/json/path.ts';
import { isObject, type Json } from '../../core/json/value.ts';
import { Fact } from '../ui/fact.tsx';
import { Prose } from '../ui/prose.tsx';
import { JsonValue } from './json-value.tsx';

interface Props {
  format: Format;
  json: Json | undefined;
  /** Where such an object stands in a class file. */
  path: JsonPath;
  /** The keys that the page shows in its own way. */
  shown: readonly string[];
  labels?: KeyTable;
}

/** The keys that nothing else shows, each with the meta-schema's description. Goes inside a `dl`. */
export function OtherKeys({ format, json, path, shown, labels = {} }: Props): ReactNode {
  return Object.entries(isObject(json) ? json : {})
    .filter(([key]) => !shown.includes(key))
    .map(([key, value]) => {
      const description = descriptionAt(format.metaSchema, [...path, key]);
      return (
        <Fact key={key} name={keyIn(labels, key)?.label ?? key}>
          <JsonValue value={value} />{' '}
          {description && (
            <span className="muted">
              – <Prose text={description} />
            </span>
          )}
        </Fact>
      );
    });
}
