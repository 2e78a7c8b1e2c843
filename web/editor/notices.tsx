import { Fragment, useState, type ReactNode } from 'react';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import type { SaveState } from './draft/autosave.ts';
import { DownloadButton } from './download-button.tsx';
import type { DraftNote } from './draft/rebase.ts';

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

/** What happened while the draft was opened. */
export function DraftNotes({ notes }: { notes: readonly DraftNote[] }): ReactNode {
  const [isRead, setRead] = useState(false);
  if (isRead || notes.length === 0) return null;
  return (
    <Notice>
      {notes.map((note, index) => (
        <Fragment key={index}>
          <p>
            <Prose text={typeof note === 'string' ? note : note.message} />
          </p>
          {typeof note !== 'string' && <pre>{note.typed}</pre>}
        </Fragment>
      ))}
      <button type="button" onClick={() => setRead(true)}>
        Dismiss
      </button>
    </Notice>
  );
}
