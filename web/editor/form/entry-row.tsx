import { memo, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { readDependency, readField } from '../../../core/class/model.ts';
import { isUsualTerm } from '../../../core/format/term-parts.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { textAt, type Json } from '../../../core/json/value.ts';
import type { Severity } from '../../../core/rules/finding.ts';
import { count } from '../../../core/text/wording.ts';
import { Badge } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { Icon } from '../../ui/icon.tsx';
import { countWords } from '../../viewer/entry-tables.tsx';
import { useEditing } from '../editor-context.ts';
import { inputId } from '../inputs/control.tsx';

export type EntryAction = 'up' | 'down' | 'duplicate' | 'remove';

export function rowButtonId(path: JsonPath, action: EntryAction): string {
  return `${inputId(path)}-${action}`;
}

interface Props {
  listPath: JsonPath;
  index: number;
  entry: Json;
  noun: string;
  isLast: boolean;
  severity: Severity | undefined;
  onAction: (action: EntryAction, index: number) => void;
  /** The entry's form, when it is open. */
  children?: ReactNode;
}

export const EntryRow = memo(function EntryRow({
  listPath,
  index,
  entry,
  noun,
  isLast,
  severity,
  onAction,
  children,
}: Props): ReactNode {
  const { store, set } = useEditing();
  const path = [...listPath, index];
  const isOpen = children !== undefined;
  const name = textAt(entry, 'name') || textAt(entry, 'field') || `New ${noun}`;
  const field = listPath[0] === 'fields' ? readField(entry) : undefined;
  const subFields = field && !isUsualTerm(set.format, field) ? field.fields.length : 0;
  const dependency = listPath[0] === 'depends_on' ? readDependency(entry) : undefined;
  const facts = [
    textAt(entry, 'type'),
    subFields > 0 && count(subFields, 'sub-field'),
    (field?.mustBeNonEmpty ?? dependency?.required) && 'required',
    dependency?.multiple && countWords(dependency),
  ];

  const toggle = (row: HTMLElement): void => {
    // An entry that closes above this one would pull it from under the pointer.
    const { top } = row.getBoundingClientRect();
    flushSync(() => store.show({ openPath: isOpen ? listPath : path }));
    scrollBy(0, row.getBoundingClientRect().top - top);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!event.altKey || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    onAction(event.key === 'ArrowUp' ? 'up' : 'down', index);
  };
  const tool = (action: EntryAction, label: string, isOff = false): ReactNode => (
    <IconButton
      id={rowButtonId(path, action)}
      icon={action}
      label={label}
      aria-disabled={isOff || undefined}
      onClick={() => onAction(action, index)}
    />
  );
  return (
    <li className={isOpen ? 'entry open' : 'entry'}>
      <div className="entry-row">
        <button
          type="button"
          id={inputId(path)}
          className="entry-toggle"
          aria-expanded={isOpen}
          aria-keyshortcuts="Alt+ArrowUp Alt+ArrowDown"
          onClick={({ currentTarget }) => toggle(currentTarget)}
          onKeyDown={onKeyDown}
        >
          <Icon name="caret" />
          <span className="entry-title">{name}</span>{' '}
          <span className="entry-facts">{facts.filter(Boolean).join(', ')}</span>{' '}
          {severity && <Badge tone={severity}>{severity}</Badge>}
        </button>
        <div className="entry-tools">
          {tool('up', `Move ${name} up`, index === 0)}
          {tool('down', `Move ${name} down`, isLast)}
          {tool('duplicate', `Duplicate ${name}`)}
          {tool('remove', `Remove ${name}`)}
        </div>
      </div>
      {isOpen && (
        <div className="entry-form" role="group" aria-label={`${noun} ${textAt(entry, 'name')}`}>
          {children}
        </div>
      )}
    </li>
  );
});
