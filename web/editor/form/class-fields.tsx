import type { FieldProps } from '@rjsf/utils';
import type { ReactNode } from 'react';
import { readClass, splitClassList } from '../../../core/class/model.ts';
import { isObject, textAt, textsIn } from '../../../core/json/value.ts';
import { isRetired } from '../../../core/set/dispositions.ts';
import {
  ancestorModels,
  descendantsOf,
  inheritedEntries,
  subclassesOf,
} from '../../../core/set/inheritance.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { count } from '../../../core/text/wording.ts';
import { activeClass } from '../draft/draft-store.ts';
import { nameOf } from '../draft/draft.ts';
import { useEditing, useEditorState, useSetAfter, useInput } from '../editor-context.ts';
import { PickedChips } from '../inputs/chips.tsx';
import { classOption, memberNames } from '../inputs/class-picker.tsx';
import type { Option } from '../inputs/combobox.tsx';
import { Control } from '../inputs/control.tsx';
import { WHOLE_NUMBER } from '../inputs/formats.ts';
import { ParsedInput } from '../inputs/parsed-input.tsx';

function classOptions(set: SchemaSet): Option<string>[] {
  return [...set.classes.values()].map((file) => classOption(set, file, file.name));
}

function Inherited({ set, superclasses }: { set: SchemaSet; superclasses: string[] }): ReactNode {
  const ancestors = ancestorModels(set, { ...readClass({}), superclasses }).map((model) => ({
    name: model.name,
    members: memberNames(model),
  }));
  // The line is kept while the set loads, so that the form below does not move.
  if (!useEditing().isWhole) return <p className="inherited-summary muted">Inherits…</p>;
  if (ancestors.length === 0) return null;
  const total = ancestors.reduce((sum, { members }) => sum + members.length, 0);
  return (
    <details className="inherited-summary">
      <summary>Inherits {count(total, 'entry', 'entries')}</summary>
      {ancestors.map(({ name, members }) => (
        <p key={name} className="help">
          From <strong>{name}</strong>:{' '}
          {members.length > 0 ? <code>{members.join(', ')}</code> : 'nothing'}
        </p>
      ))}
    </details>
  );
}

export function SuperclassesField({ fieldPathId: { path } }: FieldProps): ReactNode {
  const [set, { value, set: write }] = [useSetAfter(), useInput(path)];
  const ownName = useEditorState((state) => nameOf(activeClass(state)));
  const references = Array.isArray(value) ? value : [];
  const names = references.map((reference) => textAt(reference, 'class_name'));
  const options = (): Option<string>[] => {
    const cyclic = new Set([ownName, ...descendantsOf(set, ownName)]);
    return classOptions(set).filter(
      ({ value: name }) => !cyclic.has(name) && !isRetired(set, name),
    );
  };
  const change = (next: string[]): void =>
    write(next.map((name) => references[names.indexOf(name)] ?? { class_name: name }));
  return (
    <>
      <PickedChips
        path={path}
        names={names}
        options={options}
        placeholder="Add a superclass"
        onChange={change}
      />
      <Inherited set={set} superclasses={names} />
    </>
  );
}

/** Class names, which the format keeps in one text with commas. */
export function ClassListField({ fieldPathId: { path } }: FieldProps): ReactNode {
  const [set, { value, set: write }] = [useSetAfter(), useInput(path)];
  return (
    <PickedChips
      path={path}
      names={splitClassList(typeof value === 'string' ? value : '')}
      options={() => classOptions(set)}
      placeholder="Add a class"
      onChange={(names) => write(names.join(','))}
    />
  );
}

export function RequireInheritedField({ fieldPathId: { path } }: FieldProps): ReactNode {
  const { store } = useEditing();
  const [set, { value, set: write }] = [useSetAfter(), useInput(path)];
  const options = (): Option<string>[] =>
    [...inheritedEntries(set, readClass(activeClass(store.state).root.json))]
      .filter(([, { required }]) => !required)
      .map(([name, { kind, owner }]) => ({
        value: name,
        label: name,
        detail: `${kind} of ${owner}`,
      }));
  return (
    <PickedChips
      path={path}
      names={textsIn(value)}
      options={options}
      placeholder="Add an inherited field or dependency"
      onChange={(names) => write(names.length > 0 ? names : undefined)}
    />
  );
}

/** Removing the class removes the whole key, because the meta-schema requires both of its sub-keys. */
export function ValueKindField({ fieldPathId: { path } }: FieldProps): ReactNode {
  const [set, { value, set: write }] = [useSetAfter(), useInput(path)];
  const root = textAt(value, 'root');
  const choose = (name: string | undefined): void =>
    write(
      name === undefined
        ? undefined
        : { root: name, count: 1, ...(isObject(value) && { ...value, root: name }) },
    );
  return (
    <>
      <PickedChips
        path={path}
        names={root ? [root] : []}
        options={() =>
          classOptions(set).filter(({ value: name }) => subclassesOf(set, name).length > 0)
        }
        placeholder="Choose a class"
        onChange={(names) => choose(names.at(-1))}
      />
      {value !== undefined && (
        <Control path={[...path, 'count']} label="How many of its subclasses">
          <ParsedInput path={[...path, 'count']} format={WHOLE_NUMBER} />
        </Control>
      )}
    </>
  );
}
