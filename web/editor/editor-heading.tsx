import { useState, type ReactNode } from 'react';
import { useSite } from '../site/site-context.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Name } from '../ui/name.tsx';
import { DownloadButton } from './download-button.tsx';
import { DraftList } from './draft/draft-list.tsx';
import { listDrafts } from './draft/draft-storage.ts';
import { activeClass } from './draft/draft-store.ts';
import { nameOf } from './draft/draft.ts';
import { useEditorState } from './editor-context.ts';
import { ImportButton } from './import/import-button.tsx';

export function EditorHeading({ onDiscard }: { onDiscard: (id: string) => void }): ReactNode {
  const { site } = useSite();
  const editedName = useEditorState(
    (state) => activeClass(state).base && nameOf(activeClass(state)),
  );
  const issue = useEditorState(({ draft }) => draft.issue);
  const [storedCount] = useState(() => listDrafts(site).length);
  const [isListing, setListing] = useState(false);
  return (
    <div className="editor-heading">
      <h1 tabIndex={-1} id="editor-title">
        {editedName === null ? (
          'New class'
        ) : (
          <>
            Edit <Name text={editedName} />
          </>
        )}
        {issue !== undefined && <span className="muted"> in submission #{issue}</span>}
      </h1>
      <div className="actions">
        <ImportButton label="Import or copy" />
        <DownloadButton />
        <button type="button" onClick={() => setListing(true)}>
          Drafts{' '}
          {storedCount > 0 && (
            <span className="has-drafts" role="img" aria-label="(some are saved)" />
          )}
        </button>
      </div>
      {isListing && (
        <Dialog title="Drafts in this browser" onClose={() => setListing(false)}>
          <DraftList onDiscard={onDiscard} />
        </Dialog>
      )}
    </div>
  );
}
