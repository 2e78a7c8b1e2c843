import { lazy, use, useState, type ReactNode } from 'react';
import { isError } from '../../core/rules/finding.ts';
import { replaceQuery } from '../site/address.ts';
import { MOVE_KEY, VALUE_KIND_KEY } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Switcher } from '../ui/switcher.tsx';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import { activeClass, activeItem, type EditorState } from './draft/draft-store.ts';
import type { Item } from './draft/draft.ts';
import { addItem, removeItem } from './draft/edits.ts';
import { listOf } from './draft/entry.ts';
import { kindOf, titleOf } from './draft/items.ts';
import { draftTerms } from './draft/term-item.ts';
import { useEditing, useEditorState } from './editor-context.ts';
import { ReviewContext } from './live-review.tsx';

const ValueKindForm = lazy(() => import('./registries/value-kind-form.tsx'));
const MoveFieldForm = lazy(() => import('./refactor/move-field-form.tsx'));
const AddClassChoices = lazy(() => import('./add-class-choices.tsx'));

/** More would fill the screen, as after a change to all copies. */
const MAX_TABS = 10;

export function AddItemButtons(): ReactNode {
  const { store } = useEditing();
  const { hasTerms, hasGuide } = useSite().site;
  const [isAdding, setAdding] = useState(false);
  const [kindName, setKindName] = useState(() =>
    new URLSearchParams(location.search).get(VALUE_KIND_KEY),
  );
  const [isMoving, setMoving] = useState(() => new URLSearchParams(location.search).has(MOVE_KEY));
  const hasFields = useEditorState(
    (state) => listOf(activeClass(state).root, ['fields']).length > 0,
  );
  const closeMove = (): void => {
    setMoving(false);
    replaceQuery({ [MOVE_KEY]: '' });
  };
  const has =
    (kind: Item['kind']) =>
    ({ draft }: EditorState): boolean =>
      draft.items.some((item) => item.kind === kind);
  const [withClass, withTerms] = [useEditorState(has('class')), useEditorState(has('term'))];
  const words = withClass ? 'Add another class' : 'Add a class';
  const close = (): void => setAdding(false);
  const closeKind = (): void => {
    setKindName(null);
    replaceQuery({ [VALUE_KIND_KEY]: '' });
  };
  return (
    <div className="class-tabs">
      <button type="button" className="link-button" onClick={() => setAdding(true)}>
        {words} to this proposal
      </button>
      {hasTerms && !withTerms && (
        <button type="button" className="link-button" onClick={() => addItem(store, draftTerms())}>
          Add terms to this proposal
        </button>
      )}
      {hasGuide && (
        <button type="button" className="link-button" onClick={() => setKindName('')}>
          Add a value kind
        </button>
      )}
      {hasFields && (
        <button type="button" className="link-button" onClick={() => setMoving(true)}>
          Move or copy a field
        </button>
      )}
      {isMoving && hasFields && (
        <Dialog title="Move or copy a field" onClose={closeMove}>
          <WhenLoaded what="form">
            <MoveFieldForm onClose={closeMove} />
          </WhenLoaded>
        </Dialog>
      )}
      {kindName !== null && (
        <Dialog title="Add a value kind" onClose={closeKind}>
          <WhenLoaded what="form">
            <ValueKindForm start={kindName} onClose={closeKind} />
          </WhenLoaded>
        </Dialog>
      )}
      {isAdding && (
        <Dialog title={words} onClose={close}>
          <WhenLoaded what="classes">
            <AddClassChoices onClose={close} />
          </WhenLoaded>
        </Dialog>
      )}
    </div>
  );
}

export function ItemTabs(): ReactNode {
  const { store } = useEditing();
  const active = useEditorState((state) => state.active);
  // The tabs change only with their titles.
  useEditorState(({ draft }) =>
    JSON.stringify(draft.items.map((item) => [item.root.id, titleOf(item)])),
  );
  const { items } = store.state.draft;
  const findings = use(ReviewContext)?.findings ?? [];
  if (items.length === 1) return null;
  const { kind } = activeItem(store.state);

  const labelOf = (item: Item): string => {
    const hasErrors =
      item.root.id !== active && kindOf(item).findingsOf(item, findings).some(isError);
    return titleOf(item) + (hasErrors ? ' (has errors)' : '');
  };
  return (
    <div className="class-tabs">
      {items.length > MAX_TABS ? (
        <label>
          {items.length} items in this proposal{' '}
          <select
            value={active}
            onChange={({ target }) => store.show({ active: target.value, open: undefined })}
          >
            {items.map((item) => (
              <option key={item.root.id} value={item.root.id}>
                {labelOf(item)}
              </option>
            ))}
          </select>
        </label>
      ) : (
        <Switcher
          label="Items in this proposal"
          options={Object.fromEntries(items.map((item) => [item.root.id, labelOf(item)]))}
          value={active}
          onChange={(id) => store.show({ active: id, open: undefined })}
        />
      )}
      <button type="button" className="link-button" onClick={() => removeItem(store, active)}>
        {kind === 'refactoring'
          ? 'Take this out of the proposal'
          : `Remove ${kind === 'term' ? 'these terms' : `this ${kind}`}`}
      </button>
    </div>
  );
}
