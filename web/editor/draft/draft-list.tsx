import { useState, type ReactNode } from 'react';
import { routes } from '../../site/routes.ts';
import { useSite } from '../../site/site-context.ts';
import { download } from '../../ui/download.ts';
import { Timestamp } from '../../ui/timestamp.tsx';
import { listDrafts, type StoredDraft } from './draft-storage.ts';
import { classesOf, nameOf, type Draft } from './draft.ts';
import { titleOf } from './parts.ts';

function draftTitle({ parts, issue }: Draft): string {
  const names = parts.map(titleOf).join(', ');
  return issue === undefined ? names : `${names} (revises #${issue})`;
}

function Description({ stored }: { stored: StoredDraft }): ReactNode {
  const { root } = useSite();
  if (stored.kind === 'unreadable') return <span>{stored.message}</span>;
  const [first] = classesOf(stored.draft);
  const query = { draft: stored.id };
  return (
    <span>
      <a href={root + (first?.base ? routes.edit(nameOf(first), query) : routes.new(query))}>
        {draftTitle(stored.draft)}
      </a>{' '}
      <span className="muted">
        {first?.base ? 'edit' : 'new'}, saved <Timestamp at={stored.savedAt} />
      </span>
    </span>
  );
}

export function DraftList({ onDiscard }: { onDiscard: (id: string) => void }): ReactNode {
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
