import { lazy, type ComponentType, type ReactNode } from 'react';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import { ClassStep } from './class-step.tsx';
import type { SaveState } from './draft/autosave.ts';
import type { Part } from './draft/draft.ts';
import type { DraftNote } from './draft/rebase.ts';
import { useEditing, useEditorState } from './editor-context.ts';
import { EditorHeading } from './editor-heading.tsx';
import type { FormProps } from './form-props.ts';
import { useKeptFocus, useUndoKeys } from './keyboard.ts';
import { LiveReview } from './live-review.tsx';
import { DraftNotes } from './notices.tsx';
import { PartTabs } from './part-tabs.tsx';
import { Toolbar } from './toolbar.tsx';

const FORMS: Record<Part['kind'], ComponentType<FormProps>> = {
  class: ClassStep,
  term: lazy(() => import('./terms/terms-step.tsx')),
};

interface Props {
  notes: readonly DraftNote[];
  /** The notices of other drafts and submissions that touch the same. */
  overlaps: ReactNode;
  saveState: SaveState;
  onDiscard: (id: string) => void;
  onReview: () => void;
  preview: FormProps['preview'];
}

export function EditStep({
  notes,
  overlaps,
  saveState,
  onDiscard,
  onReview,
  preview,
}: Props): ReactNode {
  const { store } = useEditing();
  useUndoKeys(store);
  useKeptFocus(store);
  const Form = FORMS[useEditorState(({ draft, active }) => draft.parts[active]?.kind ?? 'class')];
  return (
    <LiveReview>
      <WhenLoaded what="form">
        <Form
          heading={(title, actions, more = []) => (
            <>
              <EditorHeading title={title} onDiscard={onDiscard}>
                {actions}
              </EditorHeading>
              <DraftNotes notes={[...notes, ...more]} />
              {overlaps}
              <PartTabs />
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
