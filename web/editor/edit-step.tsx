import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Finding } from '../../core/rules/finding.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { Notice } from '../ui/notice.tsx';
import { Switcher } from '../ui/switcher.tsx';
import { AddClassButton, ClassTabs } from './class-tabs.tsx';
import type { SaveState } from './draft/autosave.ts';
import { activeClass } from './draft/draft-store.ts';
import type { DraftNote } from './draft/rebase.ts';
import { useEditing, useEditorState } from './editor-context.ts';
import { EditorHeading } from './editor-heading.tsx';
import { FindingSummary } from './finding-summary.tsx';
import { ClassForm } from './form/class-form.tsx';
import { jumpTo } from './form/jump.ts';
import { JsonView } from './json-view.tsx';
import { useKeptFocus, useUndoKeys } from './keyboard.ts';
import { LivePreview } from './live-preview.tsx';
import { LiveReview } from './live-review.tsx';
import { DraftNotes } from './notices.tsx';
import { OpenSubmissionsNotice } from './open-submissions.tsx';
import { SideComments } from './side-comments.tsx';
import { Toolbar } from './toolbar.tsx';

type View = 'form' | 'json' | 'preview';

const wideScreen = matchMedia('(width >= 1200px)');

function onResize(listener: () => void): () => void {
  wideScreen.addEventListener('change', listener);
  return () => wideScreen.removeEventListener('change', listener);
}

function GuardedForm(): ReactNode {
  const active = useEditorState((state) => state.active);
  const crashed = (cause: string, retry: () => void): ReactNode => (
    <Notice tone="error">
      <p>
        The form crashed ({cause}). Your draft is safe. Undo the last change and try again, or
        continue under "JSON".
      </p>
      <button type="button" onClick={retry}>
        Try again
      </button>
    </Notice>
  );
  return (
    <ErrorBoundary key={active} fallback={crashed}>
      <ClassForm />
    </ErrorBoundary>
  );
}

interface Props {
  notes: readonly DraftNote[];
  saveState: SaveState;
  onDiscard: (id: string) => void;
  onReview: () => void;
}

export function EditStep({ notes, saveState, onDiscard, onReview }: Props): ReactNode {
  const { store } = useEditing();
  useUndoKeys(store);
  useKeptFocus(store);
  const isWide = useSyncExternalStore(onResize, () => wideScreen.matches);
  const [chosen, setChosen] = useState<View>('form');
  // The form would edit a class that the unfinished JSON is about to replace.
  const isJsonUnfinished = useEditorState((state) => '' in activeClass(state).typed);
  const view = isJsonUnfinished ? 'json' : isWide && chosen === 'preview' ? 'form' : chosen;
  const views = { form: 'Form', json: 'JSON', ...(!isWide && { preview: 'Preview' }) } as Record<
    View,
    string
  >;
  const jump = ({ pointer }: Finding): void => {
    flushSync(() => setChosen('form'));
    jumpTo(store, pointer);
  };

  return (
    <LiveReview>
      <EditorHeading onDiscard={onDiscard} />
      <DraftNotes notes={notes} />
      <OpenSubmissionsNotice />
      <ClassTabs />
      <Toolbar saveState={saveState} onReview={onReview}>
        <Switcher label="View" options={views} value={view} onChange={setChosen} />
      </Toolbar>
      <div className="editor-columns">
        <div>
          {view === 'form' && <GuardedForm />}
          {view === 'json' && <JsonView onEdit={() => setChosen('json')} />}
          {view === 'preview' && <LivePreview />}
          <AddClassButton />
        </div>
        <div className="side-panel">
          <SideComments />
          <FindingSummary onJump={jump} />
          {isWide && <LivePreview />}
        </div>
      </div>
    </LiveReview>
  );
}
