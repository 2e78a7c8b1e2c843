import { Fragment, useState, type ReactNode } from 'react';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { StepTitle } from '../ui/step-title.tsx';
import type { SaveState } from './draft/autosave.ts';
import { DownloadButton } from './download-button.tsx';
import { useEditing, useEditorState } from './editor-context.ts';

export function SaveNotice({ state }: { state: SaveState }): ReactNode {
  if (state === 'removed') {
    return (
      <Notice tone="warning">
        <p>
          This draft was submitted or discarded in another tab. It is saved again only if you change
          it here.
        </p>
      </Notice>
    );
  }
  if (state === 'forked') {
    return (
      <Notice>
        <p>
          Another tab changed this draft at the same moment. Each now has its own, and both are
          under "Drafts".
        </p>
      </Notice>
    );
  }
  if (state === 'saved-without-table') {
    return (
      <Notice tone="warning">
        <p>
          This browser's storage has no room for the table. The rest of your draft is saved. Add its
          rows before you close the tab.
        </p>
      </Notice>
    );
  }
  if (state !== 'full' && state !== 'blocked') return null;
  return (
    <Notice tone="error">
      <p>
        Your draft is not saved, because this browser's storage is {state}.{' '}
        {state === 'full' && 'Discarding other drafts makes room. '}
        Submit or download it before you close the tab.
      </p>
      <DownloadButton />
    </Notice>
  );
}

/** Stands in for the form, so that nothing is typed into a draft that is out of date. */
export function HandedOver(): ReactNode {
  return (
    <div className="narrow">
      <StepTitle>This draft is open in another tab</StepTitle>
      <p>
        It has been changed there, and all that you did here is in it. One tab at a time edits a
        draft.
      </p>
      <button type="button" className="primary" onClick={() => location.reload()}>
        Continue here
      </button>
    </div>
  );
}

/** What happened while the draft was opened or merged. `more` are the notes of the form in view. */
export function DraftNotes({ more }: { more: readonly string[] }): ReactNode {
  const { store } = useEditing();
  const [isRead, setRead] = useState(false);
  const notes = [...useEditorState((state) => state.notes), ...(isRead ? [] : more)];
  if (notes.length === 0) return null;
  const dismiss = (): void => {
    store.show({ notes: [] });
    setRead(true);
  };
  return (
    <Notice>
      {notes.map((note, index) => (
        <Fragment key={index}>
          <p>
            <Prose text={typeof note === 'string' ? note : note.message} />
          </p>
          {typeof note !== 'string' && <pre>{note.text}</pre>}
        </Fragment>
      ))}
      <button type="button" onClick={dismiss}>
        Dismiss
      </button>
    </Notice>
  );
}
