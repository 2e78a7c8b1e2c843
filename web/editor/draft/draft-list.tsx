import { useState, type ReactNode } from 'react';
import { useSite } from '../../site/site-context.ts';
import { bringBack, keepDiscarded, listDiscarded } from './discarded.ts';
import { downloadDraft, DraftLink, draftTitle } from './draft-link.tsx';
import { listDrafts } from './draft-storage.ts';

export default function DraftList({ onDiscard }: { onDiscard: (id: string) => void }): ReactNode {
  const { site } = useSite();
  // A discarded draft keeps its row, so that a second click cannot hit the next one.
  const [rows, setRows] = useState(() => [
    ...listDrafts(site).map((stored) => ({ stored, isDiscarded: false })),
    ...listDiscarded(site).map((stored) => ({ stored, isDiscarded: true })),
  ]);
  const [isFull, setFull] = useState(false);
  const toggle = (index: number, { stored, isDiscarded }: (typeof rows)[number]): void => {
    if (isDiscarded) {
      const id = bringBack(site, stored);
      setFull(id === undefined);
      if (id) setRows(rows.with(index, { stored: { ...stored, id }, isDiscarded: false }));
      return;
    }
    const latest = listDrafts(site).find(({ id }) => id === stored.id) ?? stored;
    if (
      !keepDiscarded(site, latest) &&
      !confirm('There is no room to keep a copy. Discard this draft for good?')
    )
      return;
    setRows(rows.with(index, { stored: latest, isDiscarded: true }));
    onDiscard(stored.id);
  };
  if (rows.length === 0)
    return <p>There are none. A draft saves itself as soon as you change something.</p>;
  return (
    <>
      <ul className="draft-list">
        {rows.map((row, index) => {
          const { stored, isDiscarded } = row;
          return (
            <li key={index}>
              {isDiscarded ? (
                <span className="muted">
                  <s>{stored.kind === 'draft' ? draftTitle(stored.draft) : stored.message}</s>{' '}
                  discarded
                </span>
              ) : (
                <DraftLink stored={stored} />
              )}
              <button type="button" onClick={() => downloadDraft(stored)}>
                Download
              </button>
              <button type="button" className="draft-toggle" onClick={() => toggle(index, row)}>
                {isDiscarded ? 'Bring back' : 'Discard'}
              </button>
            </li>
          );
        })}
      </ul>
      <p className="help" role="status">
        {isFull && "This browser's storage is full. Download the draft, or discard another. "}
        {rows.some(({ isDiscarded }) => isDiscarded) &&
          'A discarded draft can be brought back until you close this tab.'}
      </p>
    </>
  );
}
