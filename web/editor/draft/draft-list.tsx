import { useState, type ReactNode } from 'react';
import { routes } from '../../site/routes.ts';
import { useSite } from '../../site/site-context.ts';
import { download } from '../../ui/download.ts';
import { Timestamp } from '../../ui/timestamp.tsx';
import { listDrafts, type StoredDraft } from './draft-storage.ts';
import { nameOf, type Draft } from './draft.ts';
import { titleOf } from './parts.ts';

function draftTitle({ parts, issue }: Draft): string {
  const names = parts.map(titleOf).join(', ');
  return issue === undefined ? names : `${names} (revises #${issue})`;
}

function Description({ stored }: { stored: StoredDraft }): ReactNode {
  const { root } = useSite();
  if (stored.kind === 'unreadable') return <span>{stored.message}</span>;
  const [first] = stored.draft.parts;
  const edited = first?.kind === 'class' && first.base && nameOf(first);
  const query = { draft: stored.id };
  const start = first?.kind === 'term' ? routes.newTerm : routes.new;
  return (
    <span>
      <a href={root + (edited ? routes.edit(edited, query) : start(query))}>
        {draftTitle(stored.draft)}
      </a>{' '}
      <span className="muted">
        {edited ? 'edit' : 'new'}, saved <Timestamp at={stored.savedAt} />
      </span>
    </span>
  );
}

export default function DraftList({ onDiscard }: { onDiscard: (id: string) => void }): ReactNode {
  const { site } = useSite();
  const [drafts, setDrafts] = useState(() => listDrafts(site));
  const [confirmingId, setConfirmingId] = useState<string>();
  const discard = (id: string): void => {
    onDiscard(id);
    setDrafts(listDrafts(site));
  };
  if (drafts.length === 0)
    return <p>There are none. A draft saves itself as soon as you change something.</p>;
  return (
    <ul className="draft-list">
      {drafts.map((stored) => (
        <li key={stored.id}>
          <Description stored={stored} />
          <button type="button" onClick={() => download(`draft-${stored.id}.json`, stored.text)}>
            Download
          </button>
          <button
            type="button"
            onClick={() =>
              confirmingId === stored.id ? discard(stored.id) : setConfirmingId(stored.id)
            }
          >
            {confirmingId === stored.id ? 'Discard permanently' : 'Discard'}
          </button>
        </li>
      ))}
    </ul>
  );
}
