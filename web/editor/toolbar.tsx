import type { ReactNode } from 'react';
import { IconButton } from '../ui/icon-button.tsx';
import type { SaveState } from './draft/autosave.ts';
import { useEditing, useEditorState } from './editor-context.ts';
import { travel } from './form/jump.ts';

const SAVE_WORDS: Record<SaveState, string> = {
  unchanged: '',
  saved: 'Draft saved',
  'saved-without-table': 'Draft saved',
  forked: 'Draft saved',
  'handed-over': '',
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
  const canUndo = useEditorState(() => store.can('undo'));
  const canRedo = useEditorState(() => store.can('redo'));
  return (
    <div className="editor-toolbar">
      {children}
      <IconButton
        icon="undo"
        label="Undo"
        aria-disabled={!canUndo}
        data-repeats
        onClick={() => travel(store, 'undo')}
      />
      <IconButton
        icon="redo"
        label="Redo"
        aria-disabled={!canRedo}
        data-repeats
        onClick={() => travel(store, 'redo')}
      />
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
