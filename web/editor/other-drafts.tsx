import { useEffect, useState, type ReactNode } from 'react';
import { member, type Json } from '../../core/json/value.ts';
import { hostedUrl } from '../site/index-links.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { useDebounced } from '../ui/use-debounced.ts';
import { bringBack, listDiscarded } from './draft/discarded.ts';
import { downloadDraft, DraftLink, draftRoute, draftTitle } from './draft/draft-link.tsx';
import { listDrafts, type StoredDraft } from './draft/draft-storage.ts';
import { classesOf, nameOf, type Draft } from './draft/draft.ts';
import type { Opened } from './draft/opened.ts';
import { useEditorState } from './editor-context.ts';

const MAX_OFFERED = 3;

function namesIn(draft: Draft): string[] {
  return classesOf(draft).map(nameOf).filter(Boolean);
}

function JustDiscarded({ stored }: { stored: StoredDraft }): ReactNode {
  const { site, root } = useSite();
  if (stored.kind !== 'draft') return null;
  const open = (): void => {
    const id = bringBack(site, stored);
    if (id) location.assign(hostedUrl(root + draftRoute(id, stored.draft)));
    else downloadDraft(stored);
  };
  return (
    <p>
      You discarded the draft {draftTitle(stored.draft)}.{' '}
      <button type="button" className="link-button" onClick={open}>
        Bring it back
      </button>
    </p>
  );
}

/** Points to drafts that the contributor may be about to write a second time. */
export function OtherDrafts({ opened }: { opened: Opened }): ReactNode {
  const { site } = useSite();
  const [drafts, setDrafts] = useState(() => listDrafts(site));
  useEffect(() => {
    const update = (): void => setDrafts(listDrafts(site));
    addEventListener('storage', update);
    return () => removeEventListener('storage', update);
  }, [site]);
  const [lost] = useState(() =>
    listDiscarded(site).find(({ id }) => id === member(history.state as Json, 'discarded')),
  );
  const [isRead, setRead] = useState(false);
  const names = useDebounced(
    useEditorState(({ draft }) => namesIn(draft).join()),
    500,
  ).split(',');
  const hasNewClass = (draft: Draft): boolean => classesOf(draft).some(({ base }) => !base);
  const beganBlank =
    opened.slot.text === null && !opened.draft.revised && hasNewClass(opened.draft);

  const own = new URLSearchParams(location.search).get('draft');
  const others = (test: (draft: Draft) => boolean): StoredDraft[] =>
    drafts.filter((stored) => stored.id !== own && stored.kind === 'draft' && test(stored.draft));
  const twins = others((draft) => namesIn(draft).some((name) => names.includes(name)));
  // It stays once typing begins, or the form would jump.
  const unfinished = others((draft) => beganBlank && hasNewClass(draft));
  const offered = (twins.length > 0 ? twins : unfinished).slice(0, MAX_OFFERED);
  if (isRead || (offered.length === 0 && !lost)) return null;
  return (
    <Notice tone={twins.length > 0 ? 'warning' : 'info'}>
      {lost && <JustDiscarded stored={lost} />}
      {offered.map((stored) => (
        <p key={stored.id}>
          {twins.length > 0
            ? 'Another draft in this browser has this class too: '
            : 'You have an unfinished draft: '}
          <DraftLink stored={stored} />
        </p>
      ))}
      <button type="button" onClick={() => setRead(true)}>
        Dismiss
      </button>
    </Notice>
  );
}
