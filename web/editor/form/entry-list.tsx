import {
  getUiOptions,
  toFieldPathId,
  type FieldProps,
  type RJSFSchema,
  type UiSchema,
} from '@rjsf/utils';
import { memo, use, useCallback, useMemo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { ENTRY_LISTS } from '../../../core/class/place.ts';
import { emptyValueAt, schemaAt } from '../../../core/format/meta-schema.ts';
import { newField } from '../../../core/format/new-entry.ts';
import { toPointer, valueAt, withValue, type JsonPath } from '../../../core/json/path.ts';
import { isObject, textAt, type Json } from '../../../core/json/value.ts';
import type { Finding, Severity } from '../../../core/rules/finding.ts';
import { activeClass } from '../draft/draft-store.ts';
import { rearrange, setValue, type ListItem } from '../draft/edits.ts';
import { FindingsContext, useEditing, useEditorState, useValue } from '../editor-context.ts';
import { inputId } from '../inputs/control.tsx';
import { BoundField } from './bound-field.tsx';
import { EntryRow, rowButtonId, type EntryAction } from './entry-row.tsx';
import { focusAt } from './jump.ts';

/** The worst finding inside each entry, by its position. */
function severitiesIn(findings: readonly Finding[], path: JsonPath): Map<number, Severity> {
  const prefix = `${toPointer(path)}/`;
  const worst = new Map<number, Severity>();
  for (const { pointer, severity } of findings.filter((finding) =>
    finding.pointer.startsWith(prefix),
  )) {
    const index = parseInt(pointer.slice(prefix.length));
    if (worst.get(index) !== 'error') worst.set(index, severity);
  }
  return worst;
}

function renamedCopy(entry: Json, siblings: readonly Json[]): Json {
  const stem = textAt(entry, 'name');
  const taken = new Set(siblings.map((sibling) => textAt(sibling, 'name')));
  let number = 2;
  const numbered = (): string => stem.replace(/(_#|\.\w+)?$/, `_${number}$1`);
  while (taken.has(numbered())) number += 1;
  return stem ? withValue(entry, ['name'], numbered()) : entry;
}

const EntryForm = memo(function EntryForm({
  list,
  index,
}: {
  list: FieldProps;
  index: number;
}): ReactNode {
  const { registry, uiSchema, schema, name } = list;
  const fieldPathId = toFieldPathId(index, registry.globalFormOptions, list.fieldPathId);
  // From the root, because RJSF stops at a schema that refers to itself, as a field's does.
  const entrySchema = schemaAt(registry.rootSchema, fieldPathId.path) ?? schema.items;
  const rootUi = (registry.formContext as { uiSchema: Record<string, UiSchema | undefined> })
    .uiSchema;
  const entryUi = { ...((uiSchema?.items ?? rootUi[name]?.items) as UiSchema), 'ui:label': false };
  return (
    <BoundField
      {...list}
      name={String(index)}
      required
      fieldPathId={fieldPathId}
      schema={entrySchema as RJSFSchema}
      uiSchema={entryUi}
    />
  );
});

/** A compact list of fields, dependencies, files or directories, of which one is open. */
export function EntryList(props: FieldProps): ReactNode {
  const { path } = props.fieldPathId;
  const { store, set } = useEditing();
  const value = useValue(path);
  const entries = Array.isArray(value) ? value : [];
  const { entry: given } = getUiOptions(props.uiSchema);
  const noun = typeof given === 'string' ? given : 'entry';
  const goesWhenEmpty = !props.required && !ENTRY_LISTS.has(props.name);
  const open = useEditorState(({ openPath }) =>
    path.every((step, at) => String(step) === String(openPath[at]))
      ? Number(openPath[path.length] ?? -1)
      : -1,
  );
  const findings = use(FindingsContext);
  const severities = useMemo(() => severitiesIn(findings, path), [findings, path]);
  const [announcement, announce] = useState('');

  const act = useCallback(
    (action: EntryAction | 'add', index: number): void => {
      const now = valueAt(activeClass(store.state).value, path);
      const list = Array.isArray(now) ? now : [];
      const items: ListItem[] = list.map((_, from) => ({ from }));
      const apply = (next: ListItem[], opened?: number): void =>
        flushSync(() => rearrange(store, path, next, opened));
      if (action === 'add' || action === 'duplicate') {
        const blank =
          path.at(-1) === 'fields'
            ? newField(set.format)
            : emptyValueAt(set.format.metaSchema, [...path, 0]);
        apply(
          items.toSpliced(index + 1, 0, {
            added: action === 'add' ? blank : renamedCopy(list[index] ?? null, list),
          }),
          index + 1,
        );
        const keys = Object.keys(isObject(blank) ? blank : {});
        focusAt([...path, index + 1, keys.includes('name') ? 'name' : (keys[0] ?? '')]);
      } else if (action === 'remove') {
        // The meta-schema may refuse an optional list that is empty.
        if (list.length === 1 && goesWhenEmpty) flushSync(() => setValue(store, path, undefined));
        else apply(items.toSpliced(index, 1));
        announce(`Removed ${textAt(list[index], 'name') || `the ${noun}`}. Undo brings it back.`);
        (
          document.getElementById(inputId([...path, index])) ??
          document.getElementById(`${inputId(path)}-add`)
        )?.focus();
      } else {
        const target = index + (action === 'up' ? -1 : 1);
        if (target < 0 || target >= list.length) return;
        const wasOnButton = document.activeElement?.id === rowButtonId([...path, index], action);
        apply(items.with(index, { from: target }).with(target, { from: index }));
        announce(`Moved to position ${target + 1} of ${list.length}.`);
        document
          .getElementById(
            wasOnButton ? rowButtonId([...path, target], action) : inputId([...path, target]),
          )
          ?.focus();
      }
    },
    [store, set, path, noun, goesWhenEmpty],
  );

  return (
    <>
      {entries.length > 0 && (
        <ol className="entry-list">
          {entries.map((entry, index) => (
            <EntryRow
              key={index}
              listPath={path}
              index={index}
              entry={entry}
              noun={noun}
              isLast={index === entries.length - 1}
              severity={severities.get(index)}
              onAction={act}
            >
              {index === open ? <EntryForm list={props} index={index} /> : undefined}
            </EntryRow>
          ))}
        </ol>
      )}
      <button
        type="button"
        id={`${inputId(path)}-add`}
        onClick={() => act('add', entries.length - 1)}
      >
        Add {/^[aeiou]/.test(noun) ? 'an' : 'a'} {noun}
      </button>
      <span className="visually-hidden" role="status">
        {announcement}
      </span>
    </>
  );
}
