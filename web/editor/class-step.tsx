import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { toPointer } from '../../core/json/path.ts';
import type { Finding } from '../../core/rules/finding.ts';
import { useSite } from '../site/site-context.ts';
import { readStored, storageKey, writeStored } from '../site/storage.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { Name } from '../ui/name.tsx';
import { Notice } from '../ui/notice.tsx';
import { Switcher } from '../ui/switcher.tsx';
import { activeClass } from './draft/draft-store.ts';
import { nameOf, pendingJson } from './draft/draft.ts';
import { useEditing, useEditorState } from './editor-context.ts';
import { FindingSummary } from './finding-summary.tsx';
import type { FormProps } from './form-props.ts';
import { ClassForm } from './form/class-form.tsx';
import { jumpTo } from './form/jump.ts';
import { ImportButton, ImportProvider, WaitingImport } from './import/import-button.tsx';
import { JsonView } from './json-view.tsx';
import { useLinkedField } from './linked-field.ts';
import { AddItemButtons } from './item-tabs.tsx';
import { SideComments } from './side-comments.tsx';

type View = 'form' | 'json' | 'preview';

const wideScreen = matchMedia('(width >= 1200px)');

function onResize(listener: () => void): () => void {
  wideScreen.addEventListener('change', listener);
  return () => wideScreen.removeEventListener('change', listener);
}

function useShownKeys(): [boolean, (isShown: boolean) => void] {
  const key = storageKey(useSite().site, 'json-keys');
  const [isShown, setShown] = useState(() => readStored('localStorage', key) === true);
  const show = (next: boolean): void => {
    writeStored('localStorage', key, next || undefined);
    setShown(next);
  };
  return [isShown, show];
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

export function ClassStep({ heading, toolbar, preview }: FormProps): ReactNode {
  const { store, CopiesOffer } = useEditing();
  const isWide = useSyncExternalStore(onResize, () => wideScreen.matches);
  const [chosen, setChosen] = useState<View>('form');
  // The form would edit a class that the unfinished JSON is about to replace.
  const isJsonUnfinished = useEditorState((state) => pendingJson(activeClass(state)) !== undefined);
  const view = isJsonUnfinished ? 'json' : isWide && chosen === 'preview' ? 'form' : chosen;
  const views = { form: 'Form', json: 'JSON', ...(!isWide && { preview: 'Preview' }) } as Record<
    View,
    string
  >;
  const jump = ({ pointer }: Pick<Finding, 'pointer'>): void => {
    flushSync(() => setChosen('form'));
    jumpTo(store, pointer);
  };
  const livePreview = preview((path) => jump({ pointer: toPointer([...path, 'name']) }));
  const linkNotes = useLinkedField(store);
  const [showsKeys, setShowsKeys] = useShownKeys();

  const editedName = useEditorState(
    (state) => activeClass(state).base && nameOf(activeClass(state)),
  );
  const title =
    editedName === null ? (
      'New class'
    ) : (
      <>
        Edit <Name text={editedName} />
      </>
    );

  return (
    <ImportProvider>
      {heading(title, <ImportButton label="Import or copy" />, linkNotes)}
      <WaitingImport />
      {toolbar(
        <>
          <Switcher label="View" options={views} value={view} onChange={setChosen} />
          <label className="keys-toggle">
            <input
              type="checkbox"
              checked={showsKeys}
              onChange={({ target }) => setShowsKeys(target.checked)}
            />{' '}
            Show JSON keys
          </label>
        </>,
      )}
      <div className={showsKeys ? 'editor-columns shows-keys' : 'editor-columns'}>
        <div>
          {view === 'form' && <GuardedForm />}
          {view === 'json' && <JsonView onEdit={() => setChosen('json')} />}
          {view === 'preview' && livePreview}
          <AddItemButtons />
        </div>
        <div className="side-panel">
          <SideComments />
          {CopiesOffer && editedName !== null && <CopiesOffer />}
          <FindingSummary onJump={jump} />
          {isWide && livePreview}
        </div>
      </div>
    </ImportProvider>
  );
}
