import type { ReactNode } from 'react';
import { hasKey, schemaAt } from '../../../core/format/meta-schema.ts';
import { valueAt, type JsonPath } from '../../../core/json/path.ts';
import { isObject, member } from '../../../core/json/value.ts';
import { activeClass } from '../draft/draft-store.ts';
import { setValue } from '../draft/edits.ts';
import { useEditing, useEditorState, usePlace } from '../editor-context.ts';
import { inputId } from '../inputs/control.tsx';

/** Offers to remove keys that the meta-schema forbids, since they have no input of their own. */
export function StrayKeys({ path }: { path: JsonPath }): ReactNode {
  const { store, set } = useEditing();
  const place = usePlace(path);
  const { metaSchema } = set.format;
  const isClosed = member(schemaAt(metaSchema, path), 'additionalProperties') === false;
  // As text, so that the same keys do not count as a change.
  const stray = useEditorState((state) => {
    const value = valueAt(activeClass(state).root.json, path);
    const keys = isClosed && isObject(value) ? Object.keys(value) : [];
    return JSON.stringify(keys.filter((key) => !hasKey(metaSchema, [...path, key])));
  });
  return (JSON.parse(stray) as string[]).map((key) => (
    <p key={key} className="inline-finding tone-error">
      This set has no key <code>{key}</code> here.{' '}
      <button
        type="button"
        id={inputId([...path, key])}
        className="link-button"
        onClick={() => setValue(store, { ...place, path: [...place.path, key] }, undefined)}
      >
        Remove <span className="visually-hidden">{key}</span>
      </button>
    </p>
  ));
}
