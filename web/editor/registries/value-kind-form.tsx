import { use, useCallback, useId, useState, type ReactNode, type SyntheticEvent } from 'react';
import { toSnakeCase } from '../../../core/class/names.ts';
import { kindNameError, kindUnitError, usualUnit } from '../../../core/guide/new-value-kind.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { quote } from '../../../core/text/quote.ts';
import { Pending } from '../../github/pending.tsx';
import { setFor } from '../../site/load-registries.ts';
import { useSite } from '../../site/site-context.ts';
import { useLoaded } from '../../ui/use-loaded.ts';
import { classesOf, nameOf } from '../draft/draft.ts';
import { useEditing } from '../editor-context.ts';
import { InputError } from '../inputs/parsed-input.tsx';
import { ReviewContext } from '../live-review.tsx';
import { withKind } from './edits.ts';

interface Props {
  start: string;
  onClose: () => void;
}

function Form({ set, start, onClose }: Props & { set: SchemaSet }): ReactNode {
  const { store } = useEditing();
  const [nameText, setName] = useState(start);
  const [unitText, setUnit] = useState<string>();
  const [isJudged, setJudged] = useState(start !== '');
  const id = useId();
  const name = toSnakeCase(nameText);
  const unit = unitText ?? usualUnit(set, name);
  const isProposed = classesOf(store.state.draft).some(
    (item) => !item.base && nameOf(item) === name,
  );
  const nameError =
    name === ''
      ? 'Give it a name.'
      : isProposed
        ? `This proposal has ${quote(name)} already. Close this, and choose its tab.`
        : kindNameError(set, name);
  const unitError =
    unit.trim() === '' ? 'Give its canonical unit.' : kindUnitError(set, name, unit.trim());
  const free = Object.keys(set.format.types).filter(
    (type) => usualUnit(set, type) && !kindNameError(set, type),
  );

  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    setJudged(true);
    if (nameError ?? unitError) return;
    onClose();
    store.edit(({ items }) => withKind(items, set, name, unit.trim()));
  };

  return (
    <form onSubmit={submit}>
      <p>
        A value kind is for a quantity that no other kind can hold. A new measurement of a length or
        a time needs only a term.
      </p>
      <div className="control">
        <div className="label-row">
          <label htmlFor={`${id}-name`}>Name</label>
        </div>
        <input
          id={`${id}-name`}
          list={`${id}-types`}
          autoFocus
          autoComplete="off"
          autoCapitalize="off"
          value={nameText}
          onChange={({ target }) => setName(target.value)}
        />
        <datalist id={`${id}-types`}>
          {free.map((type) => (
            <option key={type} value={type} />
          ))}
        </datalist>
        {isJudged && nameError ? (
          <InputError text={nameError} />
        ) : (
          <p className="help">
            The quantity, such as <code>{free[0] ?? 'resistance'}</code>.
          </p>
        )}
      </div>
      <div className="control">
        <div className="label-row">
          <label htmlFor={`${id}-unit`}>Canonical unit</label>
        </div>
        <input
          id={`${id}-unit`}
          autoComplete="off"
          autoCapitalize="off"
          value={unit}
          onChange={({ target }) => setUnit(target.value)}
        />
        {isJudged && !nameError && unitError ? (
          <InputError text={unitError} />
        ) : (
          <p className="help">
            Every value is converted to it.{' '}
            {set.registry && 'If it is not a registered term, it joins this proposal as one.'}
          </p>
        )}
      </div>
      <div className="actions">
        <button type="submit" className="primary">
          Add the value kind
        </button>
      </div>
    </form>
  );
}

/** Asks for the little in which one kind of quantity differs from another. */
export default function ValueKindForm(props: Props): ReactNode {
  const [data, { set, isWhole }] = [useSite(), useEditing()];
  const review = use(ReviewContext);
  const loaded = useLoaded(useCallback(() => setFor(data, set, ['term']), [data, set]));
  if (!isWhole || loaded.kind !== 'loaded')
    return <Pending what="set" loaded={loaded.kind === 'failed' ? loaded : { kind: 'loading' }} />;
  // The review's set has the draft's classes, and its terms if it has any.
  const { registry = loaded.value.registry, classes } = review?.after ?? loaded.value;
  return <Form {...props} set={{ ...loaded.value, registry, classes }} />;
}
