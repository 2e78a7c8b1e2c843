import { lazy, useState, type ReactNode } from 'react';
import { useSite } from '../site/site-context.ts';
import { Dialog } from '../ui/dialog.tsx';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import { DownloadButton } from './download-button.tsx';
import { listDrafts } from './draft/draft-storage.ts';
import { useEditorState } from './editor-context.ts';

const DraftList = lazy(() => import('./draft/draft-list.tsx'));

interface Props {
  title: ReactNode;
  onDiscard: (id: string) => void;
  /** Further buttons. */
  children: ReactNode;
}

export function EditorHeading({ title, onDiscard, children }: Props): ReactNode {
  const { site } = useSite();
  const issue = useEditorState(({ draft }) => draft.revised?.issue);
  const [storedCount] = useState(() => listDrafts(site).length);
  const [isListing, setListing] = useState(false);
  return (
    <div className="editor-heading">
      <h1 tabIndex={-1} id="editor-title">
        {title}
        {issue !== undefined && <span className="muted"> in submission #{issue}</span>}
      </h1>
      <div className="actions">
        {children}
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
          <WhenLoaded what="drafts">
            <DraftList onDiscard={onDiscard} />
          </WhenLoaded>
        </Dialog>
      )}
    </div>
  );
}
