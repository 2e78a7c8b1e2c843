import {
  getUiOptions,
  toFieldPathId,
  type FieldProps,
  type RJSFSchema,
  type UiSchema,
} from '@rjsf/utils';
import {
  memo,
  use,
  useCallback,
  useMemo,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import { ENTRY_LISTS } from '../../../core/class/place.ts';
import { emptyValueAt, schemaAt } from '../../../core/format/meta-schema.ts';
import { newField } from '../../../core/format/new-entry.ts';
import { toPointer, valueAt, withValue, type JsonPath } from '../../../core/json/path.ts';
import { isObject, textAt, type Json } from '../../../core/json/value.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { Prose } from '../../ui/prose.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { rearrange, setValue, type ListItem } from '../draft/edits.ts';
import { FindingsContext, useEditing, useEditorState, useValue } from '../editor-context.ts';
import { ImportButton } from '../import/import-button.tsx';
import { inputId } from '../inputs/control.tsx';
import { BoundField } from './bound-field.tsx';
import { EntryRow, rowButtonId, type EntryAction } from './entry-row.tsx';
import { focusAt } from './jump.ts';
import { cellClass } from './row-cell.tsx';
import { rowColumns, type RowColumn } from './row-columns.ts';
import { UsualDependencies } from './usual-dependencies.tsx';

/** With more rows than this, the options of all their selects would slow the page. */
const MAX_EAGER_ROWS = 30;

/** The findings within each entry, by its position. */
function findingsByEntry(findings: readonly Finding[], path: JsonPath): Map<number, Finding[]> {
  const prefix = `${toPointer(path)}/`;
  const groups = new Map<number, Finding[]>();
  for (const finding of findings.filter(({ pointer }) => pointer.startsWith(prefix))) {
    const index = parseInt(finding.pointer.slice(prefix.length));
    groups.set(index, [...(groups.get(index) ?? []), finding]);
  }
  return groups;
}

/** Sub-fields at every depth have the layout of the class's own fields. */
function entryUiOf({ registry, uiSchema, name }: FieldProps): UiSchema | undefined {
  const { uiSchema: rootUi } = registry.formContext as {
    uiSchema: Record<string, UiSchema | undefined>;
  };
  return (uiSchema?.items ?? rootUi[name]?.items) as UiSchema | undefined;
}

function ColumnTitles({ columns }: { columns: readonly RowColumn[] }): ReactNode {
  return (
    <>
      {columns
        .filter(({ hasOwnHelp }) => hasOwnHelp)
        .map(({ key, title, help }) => (
          <p key={key} className="help">
            {title}: <Prose text={help} />
          </p>
        ))}
      <div className="entry-cells column-titles" aria-hidden="true">
        {columns.map((column) => (
          <span key={column.key} className={cellClass(column)} title={column.help}>
            {column.title} <code className="json-key">{column.key}</code>
          </span>
        ))}
      </div>
    </>
  );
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
  const { registry, schema } = list;
  const fieldPathId = toFieldPathId(index, registry.globalFormOptions, list.fieldPathId);
  // From the root, because RJSF stops at a schema that refers to itself, as a field's does.
  const entrySchema = schemaAt(registry.rootSchema, fieldPathId.path) ?? schema.items;
  const entryUi = { ...entryUiOf(list), 'ui:label': false };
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
  const owner = useEditorState((state) =>
    textAt(valueAt(activeClass(state).value, path.slice(0, -1)), 'name'),
  );
  const goesWhenEmpty = !props.required && !ENTRY_LISTS.has(props.name);
  const open = useEditorState(({ openPath }) =>
    path.every((step, at) => String(step) === String(openPath[at]))
      ? Number(openPath[path.length] ?? -1)
      : -1,
  );
  const findings = use(FindingsContext);
  const byEntry = useMemo(() => findingsByEntry(findings, path), [findings, path]);
  const entryUi = entryUiOf(props);
  const { format } = set;
  const columns = useMemo(() => rowColumns(format, path, entryUi), [format, path, entryUi]);
  const [announcement, announce] = useState('');

  const act = useCallback(
    (action: EntryAction | 'add', index: number): void => {
      const now = valueAt(activeClass(store.state).value, path);
      const list = Array.isArray(now) ? now : [];
      const items: ListItem[] = list.map((_, from) => ({ from }));
      const apply = (next: ListItem[], openPath?: JsonPath): void =>
        flushSync(() => rearrange(store, path, next, openPath));
      if (action === 'next' && index < list.length - 1) {
        document.getElementById(inputId([...path, index + 1, 'name']))?.focus();
      } else if (action === 'next' && !textAt(list[index], 'name')) {
        announce(`Give this ${noun} a name first.`);
      } else if (action === 'add' || action === 'next' || action === 'duplicate') {
        const blank =
          path.at(-1) === 'fields'
            ? newField(format)
            : emptyValueAt(format.metaSchema, [...path, 0]);
        const added = action === 'duplicate' ? renamedCopy(list[index] ?? null, list) : blank;
        // An entry with no inputs in its row opens at once.
        apply(
          items.toSpliced(index + 1, 0, { added }),
          columns.length > 0 ? path : [...path, index + 1],
        );
        const keys = Object.keys(isObject(blank) ? blank : {});
        focusAt([...path, index + 1, keys.includes('name') ? 'name' : (keys[0] ?? '')], 'nearest');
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
    [store, format, path, noun, goesWhenEmpty, columns],
  );

  // In steps, so that a key seldom lays out every row again.
  const longest =
    Math.ceil(
      entries.reduce<number>((most, one) => Math.max(most, textAt(one, 'name').length), 20) / 4,
    ) * 4;
  return (
    <div className="entries-input" style={{ '--longest-name': longest } as CSSProperties}>
      {path.join() === 'depends_on' && <UsualDependencies />}
      {entries.length > 0 && columns.length > 0 && <ColumnTitles columns={columns} />}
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
              columns={columns}
              isLazy={entries.length > MAX_EAGER_ROWS}
              findings={byEntry.get(index) ?? []}
              onAction={act}
            >
              {index === open ? <EntryForm list={props} index={index} /> : undefined}
            </EntryRow>
          ))}
        </ol>
      )}
      <div className="actions">
        <button
          type="button"
          id={`${inputId(path)}-add`}
          onClick={() => act('add', entries.length - 1)}
        >
          <span>
            Add {/^[aeiou]/.test(noun) ? 'an' : 'a'} {noun}
            {owner && (
              <>
                {' '}
                to <code>{owner}</code>
              </>
            )}
          </span>
        </button>
        {path.join() === 'fields' && <ImportButton label="Paste from a spreadsheet" />}
      </div>
      <span className="visually-hidden" role="status">
        {announcement}
      </span>
    </div>
  );
}
