import { lazy, type ComponentType, type ReactNode } from 'react';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import { ClassStep } from './class-step.tsx';
import type { SaveState } from './draft/autosave.ts';
import { activeItem } from './draft/draft-store.ts';
import type { Item } from './draft/draft.ts';
import { useEditing, useEditorState } from './editor-context.ts';
import { EditorHeading } from './editor-heading.tsx';
import type { FormProps } from './form-props.ts';
import { useKeptFocus, useUndoKeys } from './keyboard.ts';
import { LiveReview } from './live-review.tsx';
import { DraftNotes } from './notices.tsx';
import { ItemTabs } from './item-tabs.tsx';
import { Toolbar } from './toolbar.tsx';

const FORMS: Record<Item['kind'], ComponentType<FormProps>> = {
  class: ClassStep,
  term: lazy(() => import('./terms/terms-step.tsx')),
  binding: lazy(() => import('./registries/binding-step.tsx')),
  prefix: lazy(() => import('./registries/prefix-step.tsx')),
  refactoring: lazy(() => import('./refactor/refactoring-step.tsx')),
};

interface Props {
  /** The notices of other drafts and submissions that touch the same. */
  overlaps: ReactNode;
  saveState: SaveState;
  onDiscard: (id: string) => void;
  onReview: () => void;
  preview: FormProps['preview'];
}

export function EditStep({ overlaps, saveState, onDiscard, onReview, preview }: Props): ReactNode {
  const { store } = useEditing();
  useUndoKeys(store);
  useKeptFocus(store);
  const Form = FORMS[useEditorState((state) => activeItem(state).kind)];
  return (
    <LiveReview>
      <WhenLoaded what="form">
        <Form
          heading={(title, actions, more = []) => (
            <>
              <EditorHeading title={title} onDiscard={onDiscard}>
                {actions}
              </EditorHeading>
              <DraftNotes more={more} />
              {overlaps}
              <ItemTabs />
            </>
          )}
          toolbar={(children) => (
            <Toolbar saveState={saveState} onReview={onReview}>
              {children}
            </Toolbar>
          )}
          preview={preview}
        />
      </WhenLoaded>
    </LiveReview>
  );
}
