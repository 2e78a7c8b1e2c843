import { lazy, use, useState, type ReactNode } from 'react';
import { isError } from '../../core/rules/finding.ts';
import { replaceQuery } from '../site/address.ts';
import { VALUE_KIND_KEY } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Switcher } from '../ui/switcher.tsx';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import { type EditorState, activeItem } from './draft/draft-store.ts';
import type { Item } from './draft/draft.ts';
import { addItem, removeItem } from './draft/edits.ts';
import { kindOf, titleOf } from './draft/items.ts';
import { draftTerms } from './draft/term-item.ts';
import { useEditing, useEditorState } from './editor-context.ts';
import { ReviewContext } from './live-review.tsx';

const ValueKindForm = lazy(() => import('./registries/value-kind-form.tsx'));
const AddClassChoices = lazy(() => import('./add-class-choices.tsx'));

export function AddItemButtons(): ReactNode {
  const { store } = useEditing();
  const { hasTerms, hasGuide } = useSite().site;
  const [isAdding, setAdding] = useState(false);
  const [kindName, setKindName] = useState(() =>
    new URLSearchParams(location.search).get(VALUE_KIND_KEY),
  );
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
      <Switcher
        label="Parts of this proposal"
        options={Object.fromEntries(items.map((item) => [item.root.id, labelOf(item)]))}
        value={active}
        onChange={(id) => store.show({ active: id, open: undefined })}
      />
      <button type="button" className="link-button" onClick={() => removeItem(store, active)}>
        Remove {kind === 'term' ? 'these terms' : `this ${kind}`}
      </button>
    </div>
  );
}
