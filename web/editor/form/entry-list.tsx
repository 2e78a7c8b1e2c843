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
import { ENTRY_LISTS } from '../../../core/class/place.ts';
import { schemaAt } from '../../../core/format/meta-schema.ts';
import { toPointer, valueAt, type JsonPath, isWithin } from '../../../core/json/path.ts';
import { textAt } from '../../../core/json/value.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { Prose } from '../../ui/prose.tsx';
import { activeClass, openPath } from '../draft/draft-store.ts';
import { entriesAt } from '../draft/entry-tree.ts';
import { FindingsContext, useEditing, useEditorState } from '../editor-context.ts';
import { ImportButton } from '../import/import-button.tsx';
import { BoundField } from './bound-field.tsx';
import { EntryRow, type EntryAction } from './entry-row.tsx';
import { act, addButtonId, addEntry } from './list-actions.ts';
import { cellClass } from './row-cell.tsx';
import { rowColumns, type RowColumn } from './row-columns.ts';
import { UsualDependencies } from './usual-dependencies.tsx';

/** With more rows than this, the options of all their selects would slow the page. */
const MAX_EAGER_ROWS = 30;
const NO_FINDINGS: readonly Finding[] = [];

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
  // Each row follows its own entry, so a key draws one row and leaves the list alone.
  const joinedIds = useEditorState((state) =>
    entriesAt(activeClass(state).root, path)
      .map(({ id }) => id)
      .join(),
  );
  const entries = joinedIds ? joinedIds.split(',') : [];
  const { entry: given } = getUiOptions(props.uiSchema);
  const noun = typeof given === 'string' ? given : 'entry';
  const owner = useEditorState((state) =>
    textAt(valueAt(activeClass(state).root.json, path.slice(0, -1)), 'name'),
  );
  const goesWhenEmpty = !props.required && !ENTRY_LISTS.has(props.name);
  const open = useEditorState((state) => {
    const opened = openPath(state);
    return isWithin(toPointer(opened), toPointer(path)) ? opened[path.length] : undefined;
  });
  const findings = use(FindingsContext);
  const byEntry = useMemo(() => findingsByEntry(findings, path), [findings, path]);
  const entryUi = entryUiOf(props);
  const { format } = set;
  const columns = useMemo(() => rowColumns(format, path, entryUi), [format, path, entryUi]);
  const [announcement, announce] = useState('');

  const hasRowInputs = columns.length > 0;
  const list = useMemo(
    () => ({ store, path, noun, goesWhenEmpty, hasRowInputs }),
    [store, path, noun, goesWhenEmpty, hasRowInputs],
  );
  const onAction = useCallback(
    (action: EntryAction, id: string) => announce(act(list, action, id) ?? ''),
    [list],
  );

  // In steps, so that a key seldom lays out every row again.
  const longest = useEditorState((state) => {
    const lengths = entriesAt(activeClass(state).root, path).map(
      ({ json }) => textAt(json, 'name').length,
    );
    return Math.ceil(Math.max(20, ...lengths) / 4) * 4;
  });
  return (
    <div className="entries-input" style={{ '--longest-name': longest } as CSSProperties}>
      {path.join() === 'depends_on' && <UsualDependencies />}
      {entries.length > 0 && columns.length > 0 && <ColumnTitles columns={columns} />}
      {entries.length > 0 && (
        <ol className="entry-list">
          {entries.map((id, index) => (
            <EntryRow
              key={id}
              listPath={path}
              index={index}
              id={id}
              noun={noun}
              isLast={index === entries.length - 1}
              columns={columns}
              isLazy={entries.length > MAX_EAGER_ROWS}
              findings={byEntry.get(index) ?? NO_FINDINGS}
              onAction={onAction}
            >
              {index === open ? <EntryForm list={props} index={index} /> : undefined}
            </EntryRow>
          ))}
        </ol>
      )}
      <div className="actions">
        <button type="button" id={addButtonId(path)} onClick={() => addEntry(list)}>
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
