import type { ReactNode } from 'react';
import { IconButton } from '../ui/icon-button.tsx';
import type { SaveState } from './draft/autosave.ts';
import { useEditing, useEditorState } from './editor-context.ts';

const SAVE_WORDS: Record<SaveState, string> = {
  unchanged: '',
  saved: 'Draft saved',
  forked: 'Draft saved',
  removed: 'Not saved',
  full: 'Not saved',
  blocked: 'Not saved',
};

interface Props {
  saveState: SaveState;
  onReview: () => void;
  /** The choice of view. */
  children: ReactNode;
}

export function Toolbar({ saveState, onReview, children }: Props): ReactNode {
  const { store } = useEditing();
  const canUndo = useEditorState(() => store.canUndo);
  const canRedo = useEditorState(() => store.canRedo);
  return (
    <div className="editor-toolbar">
      {children}
      <IconButton icon="undo" label="Undo" aria-disabled={!canUndo} onClick={() => store.undo()} />
      <IconButton icon="redo" label="Redo" aria-disabled={!canRedo} onClick={() => store.redo()} />
      <span className={`save-state save-${saveState}`} role="status">
        {SAVE_WORDS[saveState]}
      </span>
      <button type="button" className="primary" aria-label="Review and submit" onClick={onReview}>
        <span>
          Review<span className="when-roomy"> and submit</span>
        </span>
      </button>
    </div>
  );
}
