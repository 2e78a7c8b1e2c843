import type { ReactNode } from 'react';
import { routes } from '../../site/routes.ts';
import { useSite } from '../../site/site-context.ts';
import { download } from '../../ui/download.ts';
import { Timestamp } from '../../ui/timestamp.tsx';
import type { StoredDraft } from './draft-storage.ts';
import { nameOf, type Draft } from './draft.ts';
import { titleOf } from './items.ts';

export function draftTitle({ items, revised }: Draft): string {
  const names = items.map(titleOf).join(', ');
  return revised ? `${names} (revises #${revised.issue})` : names;
}

function editedName({ items: [first] }: Draft): string | undefined {
  return first?.kind === 'class' && first.base ? nameOf(first) : undefined;
}

export function draftRoute(id: string, draft: Draft): string {
  const edited = editedName(draft);
  if (edited) return routes.edit(edited, { draft: id });
  return (
    draft.items.some(({ kind }) => kind === 'term') && draft.items[0]?.kind !== 'class'
      ? routes.newTerm
      : routes.new
  )({ draft: id });
}

export function downloadDraft({ id, text }: StoredDraft): void {
  download(`draft-${id}.json`, text);
}

export function DraftLink({ stored }: { stored: StoredDraft }): ReactNode {
  const { root } = useSite();
  if (stored.kind === 'unreadable') return <span>{stored.message}</span>;
  const { id, draft, savedAt } = stored;
  return (
    <span>
      <a href={root + draftRoute(id, draft)}>{draftTitle(draft)}</a>{' '}
      <span className="muted">
        {editedName(draft) ? 'edit' : 'new'}, saved <Timestamp at={savedAt} />
        {id === new URLSearchParams(location.search).get('draft') && ', open here'}
      </span>
    </span>
  );
}
