import { lazy, use, useState, type ReactNode } from 'react';
import { isError } from '../../core/rules/finding.ts';
import { useSite } from '../site/site-context.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Switcher } from '../ui/switcher.tsx';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import type { EditorState } from './draft/draft-store.ts';
import type { Part } from './draft/draft.ts';
import { addPart, setParts, viewOfPart } from './draft/edits.ts';
import { kindOf, titleOf } from './draft/parts.ts';
import { draftTerms } from './draft/term-part.ts';
import { useEditing, useEditorState } from './editor-context.ts';
import { ReviewContext } from './live-review.tsx';

const AddClassChoices = lazy(() => import('./add-class-choices.tsx'));

export function AddPartButtons(): ReactNode {
  const { store } = useEditing();
  const { hasTerms } = useSite().site;
  const [isAdding, setAdding] = useState(false);
  const has =
    (kind: Part['kind']) =>
    ({ draft }: EditorState): boolean =>
      draft.parts.some((part) => part.kind === kind);
  const [withClass, withTerms] = [useEditorState(has('class')), useEditorState(has('term'))];
  const words = withClass ? 'Add another class' : 'Add a class';
  const close = (): void => setAdding(false);
  return (
    <div className="class-tabs">
      <button type="button" className="link-button" onClick={() => setAdding(true)}>
        {words} to this proposal
      </button>
      {hasTerms && !withTerms && (
        <button type="button" className="link-button" onClick={() => addPart(store, draftTerms())}>
          Add terms to this proposal
        </button>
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

export function PartTabs(): ReactNode {
  const { store } = useEditing();
  const active = useEditorState((state) => state.active);
  const joined = useEditorState(({ draft }) => JSON.stringify(draft.parts.map(titleOf)));
  const names = JSON.parse(joined) as string[];
  const findings = use(ReviewContext)?.findings ?? [];
  if (names.length === 1) return null;
  const hasErrors = (part: Part | undefined): boolean =>
    findings.some((finding) => isError(finding) && part && kindOf(part).owns(part, finding));
  const remove = (): void =>
    setParts(store, store.state.draft.parts.toSpliced(active, 1), Math.max(active - 1, 0));
  return (
    <div className="class-tabs">
      <Switcher
        label="Parts of this proposal"
        options={Object.fromEntries(
          names.map((name, index) => [
            index,
            name +
              (index !== active && hasErrors(store.state.draft.parts[index])
                ? ' (has errors)'
                : ''),
          ]),
        )}
        value={String(active)}
        onChange={(index) => store.show(viewOfPart(Number(index)))}
      />
      <button type="button" className="link-button" onClick={remove}>
        Remove {store.state.draft.parts[active]?.kind === 'class' ? 'this class' : 'these terms'}
      </button>
    </div>
  );
}
