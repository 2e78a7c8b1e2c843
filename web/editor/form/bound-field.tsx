import { getDefaultRegistry } from '@rjsf/core';
import { getUiOptions, type FieldProps, type RJSFSchema, type UiSchema } from '@rjsf/utils';
import { useCallback, useMemo, type ComponentType, type ReactNode } from 'react';
import { schemaAt } from '../../../core/format/meta-schema.ts';
import { valueAt } from '../../../core/json/path.ts';
import {
  isNumber,
  isObject,
  member,
  objectAt,
  textAt,
  type Json,
} from '../../../core/json/value.ts';
import { activeClass } from '../draft/draft-store.ts';
import { setValue } from '../draft/edits.ts';
import { placeAt } from '../draft/entry-tree.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { applies, storedValue } from './field-rules.ts';
import { PathContext } from './path-context.ts';
import { isInRow } from './row-columns.ts';

const SchemaField = getDefaultRegistry().fields.SchemaField as ComponentType<FieldProps>;

/** Picks the kind of input: RJSF's own for text, booleans and objects, one of ours, or raw JSON. */
function kindOf(schema: Json | undefined, value: Json | undefined): string {
  const [type, itemType] = [textAt(schema, 'type'), textAt(member(schema, 'items'), 'type')];
  const holds = (test: (value: Json) => boolean): boolean => value === undefined || test(value);
  if (type === 'string' || type === 'boolean')
    return holds((it) => typeof it === type) ? 'plain' : 'json';
  if (type === 'number' || type === 'integer') return holds(isNumber) ? 'number' : 'json';
  if (type === 'object') return member(schema, 'properties') && holds(isObject) ? 'object' : 'json';
  if (type !== 'array' || !holds(Array.isArray)) return 'json';
  if (itemType === 'string') return 'textList';
  return itemType === 'object' || textAt(member(schema, 'items'), '$ref') ? 'entries' : 'json';
}

/** Only the values that the meta-schema's conditions test, so typing does not redo the layout. */
function choicesIn(schema: Json | undefined, value: Json | undefined): string {
  const isChoice = (key: string): boolean => {
    const property = member(objectAt(schema, 'properties'), key);
    return member(property, 'enum') !== undefined || textAt(property, 'type') === 'boolean';
  };
  return JSON.stringify(
    Object.fromEntries(
      Object.entries(isObject(value) ? value : {}).filter(([key]) => isChoice(key)),
    ),
  );
}

/** Stands in for RJSF's SchemaField at every depth, and ties it to its place in the draft. */
export function BoundField(props: FieldProps): ReactNode {
  const { fieldPathId, required = false, schema, uiSchema } = props;
  const { path } = fieldPathId;
  const {
    store,
    set: { format },
  } = useEditing();
  const described = useMemo(
    () => schemaAt(format.metaSchema, path) ?? (schema as Json),
    [format, path, schema],
  );
  const kind = useEditorState((state) => {
    const { json } = activeClass(state).root;
    return applies(format, json, path) ? kindOf(described, valueAt(json, path)) : undefined;
  });
  const data = useEditorState((state) => {
    const value = valueAt(activeClass(state).root.json, path);
    return kind === 'object' ? choicesIn(described, value) : kind === 'plain' ? value : undefined;
  });
  const formData = useMemo(
    (): unknown => (kind === 'object' ? JSON.parse(data as string) : data),
    [kind, data],
  );

  const ui = useMemo((): UiSchema | undefined => {
    const isOwn = kind !== 'plain' && kind !== 'object';
    const field = getUiOptions(uiSchema).field ?? (isOwn ? kind : undefined);
    return field
      ? { ...uiSchema, 'ui:field': field, 'ui:fieldReplacesAnyOrOneOf': true }
      : uiSchema;
  }, [uiSchema, kind]);
  // RJSF shows nothing for `{}`, which allows any value.
  const shown = useMemo(
    (): RJSFSchema => (Object.keys(schema).length > 0 ? schema : { description: '' }),
    [schema],
  );
  const onChange = useCallback(
    (next: unknown) => {
      const place = placeAt(activeClass(store.state).root, path);
      const isTyping = typeof next === 'string' && !schema.enum;
      setValue(store, place, storedValue(path, (next ?? '') as Json, required), { isTyping });
    },
    [store, path, required, schema],
  );
  if (!kind || (kind === 'plain' && isInRow(uiSchema))) return null;
  return (
    <PathContext value={path}>
      <SchemaField
        {...props}
        schema={shown}
        uiSchema={ui}
        formData={formData}
        onChange={onChange}
      />
    </PathContext>
  );
}
