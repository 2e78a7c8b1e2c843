import { useEffect, useRef, useState, type ReactNode } from 'react';
import { hostedUrl } from '../site/index-links.ts';
import type { LoadedSet } from '../site/load-set.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import type { Sent } from '../submit/send-proposal.ts';
import { SentPage } from '../submit/sent-page.tsx';
import { Autosave, type SaveState } from './draft/autosave.ts';
import { discardDraft } from './draft/draft-storage.ts';
import { DraftStore } from './draft/draft-store.ts';
import type { Opened } from './draft/open-draft.ts';
import { EditStep } from './edit-step.tsx';
import { EditorContext } from './editor-context.ts';
import { SaveNotice } from './notices.tsx';
import { ReviewStep } from './review/review-step.tsx';
import { forgetOpenSubmissions } from './open-submissions.tsx';

type Step = { kind: 'edit' } | { kind: 'review' } | { kind: 'sent'; sent: Sent };

/** The review has an entry in the browser's history, so that Back leads to the form. */
const REVIEW_ENTRY = 'review';

function stepInHistory(): Step {
  return { kind: history.state === REVIEW_ENTRY ? 'review' : 'edit' };
}

export function Editor({ loaded, opened }: { loaded: LoadedSet; opened: Opened }): ReactNode {
  const { site, root } = useSite();
  const [editing] = useState(() => ({
    ...loaded,
    store: new DraftStore(opened.draft, opened.active),
  }));
  const [step, setStep] = useState(stepInHistory);
  const [saveState, setSaveState] = useState<SaveState>(
    opened.slot.text === null ? 'unchanged' : 'saved',
  );
  const autosave = useRef<Autosave>(null);
  const { slot, notes } = opened;

  useEffect(() => {
    const started = (autosave.current = new Autosave(
      editing.store,
      site,
      { ...slot },
      setSaveState,
    ));
    return () => started.close();
  }, [editing, site, slot]);
  useEffect(() => {
    const follow = (): void =>
      step.kind === 'sent' ? location.reload() : setStep(stepInHistory());
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, [step]);

  const review = (): void => {
    history.pushState(REVIEW_ENTRY, '');
    setStep({ kind: 'review' });
  };
  const back = (): void => {
    history.replaceState(null, '');
    setStep({ kind: 'edit' });
  };
  const discard = (id: string): void => {
    if (id !== autosave.current?.id) return discardDraft(site, id);
    autosave.current.discard();
    location.reload();
  };
  const finish = (sent: Sent): void => {
    autosave.current?.discard();
    forgetOpenSubmissions(site);
    // A reload must not bring back the form that was just sent.
    history.replaceState(null, '', hostedUrl(root + routes.submissions(sent.number)));
    setStep({ kind: 'sent', sent });
  };

  if (step.kind === 'sent') return <SentPage sent={step.sent} />;
  return (
    <EditorContext value={editing}>
      <SaveNotice state={saveState} />
      {step.kind === 'review' && <ReviewStep onBack={back} onSent={finish} />}
      {step.kind === 'edit' && (
        <EditStep notes={notes} saveState={saveState} onDiscard={discard} onReview={review} />
      )}
    </EditorContext>
  );
}
