import { memo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { readDependency, readField } from '../../../core/class/model.ts';
import { countWords, displayConstraints, displayValue } from '../../../core/format/display.ts';
import type { Format } from '../../../core/format/format.ts';
import { startingValues } from '../../../core/format/new-entry.ts';
import { isUsualTerm } from '../../../core/format/term-sub-fields.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { toPointer, type JsonPath } from '../../../core/json/path.ts';
import { isObject, textAt, type Json } from '../../../core/json/value.ts';
import { leavesOf } from '../../../core/phrase.ts';
import { isError, type Finding } from '../../../core/rules/finding.ts';
import { count } from '../../../core/text/wording.ts';
import { afterClick } from '../../ui/after-click.ts';
import { Badge } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { Icon } from '../../ui/icon.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { placeAt } from '../draft/entry-tree.ts';
import { useEditing, useEntry } from '../editor-context.ts';
import { inputId } from '../inputs/control.tsx';
import { RowCell } from './row-cell.tsx';
import type { RowColumn } from './row-columns.ts';

export type EntryAction = 'up' | 'down' | 'duplicate' | 'remove' | 'next';

export function rowButtonId(path: JsonPath, action: EntryAction): string {
  return `${inputId(path)}-${action}`;
}

/** What a closed entry holds beyond its row. */
function hiddenFacts(format: Format, listPath: JsonPath, entry: Json): string {
  if (listPath[0] === 'depends_on') {
    const dependency = readDependency(entry);
    const classes = dependency.classes.join(' or ');
    return [classes && `to ${classes}`, dependency.multiple && countWords(dependency)]
      .filter(Boolean)
      .join(' · ');
  }
  if (listPath[0] !== 'fields') return '';
  const field = readField(entry);
  const { default_value: usual } = startingValues(format, field.type, field.mustBeScalar);
  const hasDefault = ![usual, null, '', [], {}].some((empty) =>
    jsonEqual(field.defaultValue, empty),
  );
  const subFields = isUsualTerm(format, field) ? [] : field.fields.map(({ name }) => name);
  return [
    subFields.length > 0 && `${count(subFields.length, 'sub-field')}: ${subFields.join(', ')}`,
    ...displayConstraints(format, field),
    hasDefault && `default ${displayValue(format, field, field.defaultValue)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

interface Props {
  listPath: JsonPath;
  index: number;
  id: string;
  noun: string;
  columns: readonly RowColumn[];
  isLast: boolean;
  isLazy: boolean;
  /** All those within the entry. */
  findings: readonly Finding[];
  onAction: (action: EntryAction, id: string) => void;
  /** The rest of the entry's form, when it is open. */
  children?: ReactNode;
}

function Row({
  listPath,
  index,
  id,
  noun,
  columns,
  isLast,
  isLazy,
  findings,
  onAction,
  children,
}: Props): ReactNode {
  const { store, set, isPainted } = useEditing();
  const own = useEntry(id);
  const [isWriting, setWriting] = useState(false);
  if (!own) return null;
  const [path, entry] = [[...listPath, index], own.json];
  const isOpen = children !== undefined;
  const name = textAt(entry, 'name') || textAt(entry, 'field') || `New ${noun}`;
  const cells = isObject(entry) ? columns : [];
  const findingsAt = (key: string): Finding[] =>
    findings.filter(({ pointer }) => pointer === toPointer([...path, key]));
  const inRow = cells.flatMap(({ key }) => findingsAt(key));
  const inside = findings.filter((finding) => !inRow.includes(finding));
  const severity = inside.some(isError) ? 'error' : inside[0]?.severity;
  const facts = isOpen ? '' : hiddenFacts(set.format, listPath, entry);

  const toggle = (row: HTMLElement): void => {
    // An entry that closes above this one would pull it from under the pointer.
    const { top } = row.getBoundingClientRect();
    flushSync(() =>
      store.show({ open: isOpen ? placeAt(activeClass(store.state).root, listPath).entry : id }),
    );
    scrollBy(0, row.getBoundingClientRect().top - top);
  };
  // After the click that moves the focus, so that its target stays where it is.
  const follow = (): void =>
    afterClick(() =>
      setTimeout(() =>
        setWriting(document.activeElement?.id === inputId([...path, 'documentation'])),
      ),
    );
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!event.altKey || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    onAction(event.key === 'ArrowUp' ? 'up' : 'down', id);
  };
  const tool = (action: Exclude<EntryAction, 'next'>, label: string, isOff = false): ReactNode =>
    isPainted && (
      <IconButton
        id={rowButtonId(path, action)}
        icon={action}
        label={label}
        aria-disabled={isOff || undefined}
        onClick={() => onAction(action, id)}
      />
    );
  return (
    <li className={['entry', isOpen && 'open', isWriting && 'writing'].filter(Boolean).join(' ')}>
      <div role="group" aria-label={`${noun} ${textAt(entry, 'name')}`}>
        <div className="entry-row">
          <button
            type="button"
            id={inputId(path)}
            className={cells.length > 0 ? 'entry-toggle' : 'entry-toggle titled'}
            title={isOpen ? undefined : `More about this ${noun}`}
            aria-expanded={isOpen}
            aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
            onClick={({ currentTarget }) => toggle(currentTarget)}
            onKeyDown={onKeyDown}
          >
            <Icon name="caret" />
            <span className={cells.length > 0 ? 'visually-hidden' : 'entry-title'}>{name}</span>
            <span className="visually-hidden"> details</span>
          </button>
          <div
            className={
              cells.some(({ key }) => key === 'documentation')
                ? 'entry-cells documented'
                : 'entry-cells'
            }
            onFocus={follow}
            onBlur={follow}
          >
            {cells.map((column) => (
              <RowCell
                key={column.key}
                column={column}
                path={path}
                entry={own}
                findings={findingsAt(column.key)}
                isLazy={isLazy}
                onEnter={() => onAction('next', id)}
              />
            ))}
            {!isOpen && (facts || severity) && (
              <p className="row-note entry-facts">
                {severity && <Badge tone={severity}>{severity} inside</Badge>} {facts}
              </p>
            )}
          </div>
          <div className="entry-tools">
            {tool('up', `Move ${name} up`, index === 0)}
            {tool('down', `Move ${name} down`, isLast)}
            {tool('duplicate', `Duplicate ${name}`)}
            {tool('remove', `Remove ${name}`)}
          </div>
        </div>
        {isOpen && <div className="entry-form">{children}</div>}
      </div>
    </li>
  );
}

function sameFindings(a: readonly Finding[], b: readonly Finding[]): boolean {
  const contentOf = (findings: readonly Finding[]): string =>
    JSON.stringify(findings.map((finding) => [finding.pointer, leavesOf(finding)]));
  return a === b || contentOf(a) === contentOf(b);
}

/** Each review makes its findings anew, which must not redraw every row. */
export const EntryRow = memo(Row, (a, b) =>
  (Object.keys(a) as (keyof Props)[]).every((key) =>
    key === 'findings' ? sameFindings(a.findings, b.findings) : a[key] === b[key],
  ),
);
