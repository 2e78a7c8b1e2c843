import { useId, useState, type ReactNode, type SyntheticEvent } from 'react';
import { isRetired } from '../../../core/set/dispositions.ts';
import { ancestorsOf, descendantsOf } from '../../../core/set/inheritance.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { quote } from '../../../core/text/quote.ts';
import { Notice } from '../../ui/notice.tsx';
import { Loading } from '../../ui/when-loaded.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { nameOf } from '../draft/draft.ts';
import { entryName, listOf } from '../draft/entry.ts';
import { useEditing, useEditorState, useSetAfter } from '../editor-context.ts';
import { InputError } from '../inputs/parsed-input.tsx';
import { withMovedField, type FieldMove } from './edits.ts';

/** Moves or copies one of the class's own fields, with all its keys. */
export default function MoveFieldForm({ onClose }: { onClose: () => void }): ReactNode {
  const { store, set, isWhole } = useEditing();
  const after = useSetAfter();
  const item = useEditorState(activeClass);
  const [name, fields, id] = [nameOf(item), listOf(item.root, ['fields']), useId()];
  const [{ field, to, isCopy }, setMove] = useState<FieldMove>({
    field: fields[0]?.id ?? '',
    to: '',
    isCopy: false,
  });
  if (!isWhole) return <Loading what="classes" />;

  const [ancestors, descendants] = [ancestorsOf(after, name), descendantsOf(after, name)];
  const usable = [...after.classes.keys()].filter(
    (other) => other !== name && modelOf(after.classes.get(other)) && !isRetired(after, other),
  );
  const groups = {
    Superclasses: ancestors.filter((other) => usable.includes(other)),
    Subclasses: usable.filter((other) => descendants.includes(other)),
    'Other classes': usable.filter(
      (other) => !ancestors.includes(other) && !descendants.includes(other),
    ),
  };
  const fieldName = entryName(fields.find((entry) => entry.id === field)?.json);
  const isTaken = modelOf(after.classes.get(to))?.fields.some((other) => other.name === fieldName);
  const isRelated = [...ancestors, ...descendants].includes(to);
  const error = isTaken
    ? `${quote(to)} has a field ${quote(fieldName)} already.`
    : isCopy &&
      isRelated &&
      'One of the two inherits from the other, and would have the field twice. Move it instead.';
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (error || to === '') return;
    onClose();
    store.edit((form) => withMovedField(form, set, { field, to, isCopy }));
  };

  return (
    <form onSubmit={submit}>
      {item.base && !isCopy && (
        <Notice tone="warning">
          <p>
            <strong>A move is a breaking change.</strong> Stored documents hold the field under{' '}
            <code>{name}</code>, and have to be migrated.
          </p>
        </Notice>
      )}
      <div className="control">
        <div className="label-row">
          <label htmlFor={`${id}-field`}>Field</label>
        </div>
        <select
          id={`${id}-field`}
          value={field}
          onChange={({ target }) => setMove({ field: target.value, to, isCopy })}
        >
          {fields.map((entry) => (
            <option key={entry.id} value={entry.id}>
              {entryName(entry.json)}
            </option>
          ))}
        </select>
      </div>
      <div className="control">
        <div className="label-row">
          <label htmlFor={`${id}-to`}>To the class</label>
        </div>
        <select
          id={`${id}-to`}
          required
          value={to}
          onChange={({ target }) => setMove({ field, to: target.value, isCopy })}
        >
          <option value="">Choose…</option>
          {Object.entries(groups).map(
            ([label, names]) =>
              names.length > 0 && (
                <optgroup key={label} label={label}>
                  {names.map((other) => (
                    <option key={other}>{other}</option>
                  ))}
                </optgroup>
              ),
          )}
        </select>
        {error && <InputError text={error} />}
      </div>
      <p>
        <label className="keep-choice">
          <input
            type="checkbox"
            checked={isCopy}
            onChange={({ target }) => setMove({ field, to, isCopy: target.checked })}
          />{' '}
          Keep it in {name || 'this class'} too
        </label>
      </p>
      <button type="submit" className="primary">
        {isCopy ? 'Copy' : 'Move'} the field
      </button>
    </form>
  );
}
