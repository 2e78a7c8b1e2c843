import {
  useCallback,
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { member, type Json } from '../../core/json/value.ts';
import { Pending } from '../github/pending.tsx';
import { hostedUrl } from '../site/index-links.ts';
import { loadSet, type LoadedSet } from '../site/load-set.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import type { Sent } from '../submit/send-proposal.ts';
import { useAfterPaint } from '../ui/use-after-paint.ts';
import { useLoaded } from '../ui/use-loaded.ts';
import { Autosave, type SaveState } from './draft/autosave.ts';
import { removeDraft } from './draft/draft-storage.ts';
import { DraftStore } from './draft/draft-store.ts';
import type { Item, Revised } from './draft/draft.ts';
import { listOf } from './draft/entry.ts';
import type { Opened } from './draft/opened.ts';
import { EditStep } from './edit-step.tsx';
import { EditorContext, type Editing } from './editor-context.ts';
import { SaveNotice, HandedOver } from './notices.tsx';

type Step = { kind: 'edit' } | { kind: 'review' } | { kind: 'sent'; sent: Sent };

/** The review has an entry in the browser's history, so that Back leads to the form. */
const REVIEW_ENTRY = 'review';

function stepInHistory(): Step {
  // The search lays an entry of its own over this one.
  const entry = member(history.state as Json, 'below') ?? (history.state as Json);
  return { kind: entry === REVIEW_ENTRY ? 'review' : 'edit' };
}

/** Of classes, only a new value kind does: it has a canonical unit. */
function namesTerms(item: Item): boolean {
  return item.kind !== 'class' || (!item.base && listOf(item.root, ['canonical']).length > 0);
}

export function Editor({ loaded, opened }: { loaded: LoadedSet; opened: Opened }): ReactNode {
  const data = useSite();
  const { site, root } = data;
  const [store] = useState(
    () => new DraftStore(loaded.set.format, opened.draft, opened.view, opened.notes),
  );
  // The registries load together, so a further kind of item needs no further load.
  const kind = useSyncExternalStore(store.subscribe, () =>
    store.state.draft.items.some(namesTerms) ? 'term' : 'class',
  );
  const isPainted = useAfterPaint();
  const rest = useDeferredValue(
    useLoaded(
      useCallback(async () => {
        if (!isPainted) return [];
        const [all, later] = await Promise.all([loadSet(data), import('./deferred.ts')]);
        return [{ ...all, set: await later.setFor(data, all.set, [kind]) }, later] as const;
      }, [data, kind, isPainted]),
    ),
  );
  const [whole, later] = rest.kind === 'loaded' ? rest.value : [];
  const editing = useMemo(
    (): Editing => ({
      ...(whole ?? loaded),
      store,
      isPainted,
      termInputs: later,
      CopiesOffer: later?.CopiesOffer,
      review: whole && later && ((items) => later.reviewItems(whole, items)),
      ontology: later && site.ontologyUrl ? later.ontologyChecks(site.ontologyUrl) : undefined,
    }),
    [whole, later, loaded, store, isPainted, site],
  );
  const pending = <Pending what="schema set" loaded={rest} />;
  const [step, setStep] = useState(stepInHistory);
  const [saveState, setSaveState] = useState<SaveState>(
    opened.slot.text === null ? 'unchanged' : 'saved',
  );
  const autosave = useRef<Autosave>(null);
  const { slot } = opened;

  useEffect(() => {
    const started = (autosave.current = new Autosave(store, site, { ...slot }, setSaveState));
    return () => started.close();
  }, [store, site, slot]);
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
    if (id !== autosave.current?.id) return removeDraft(site, id);
    autosave.current.discard();
    history.replaceState({ discarded: id }, '');
    location.reload();
  };
  const finish = (sent: Sent, revised: Revised): void => {
    later?.forgetOpenSubmissions(site);
    const { items, rationale } = store.state.draft;
    // GitHub can be slow enough for someone to go on editing meanwhile.
    if (items !== revised.items || rationale !== revised.rationale) {
      store.write(() => ({ revised }));
      store.show({
        notes: [
          `Submission #${sent.number} was sent before your latest changes. This draft has them, and now revises it.`,
        ],
      });
      return back();
    }
    autosave.current?.discard();
    // A reload must not bring back the form that was just sent.
    history.replaceState(null, '', hostedUrl(root + routes.submissions(sent.number)));
    setStep({ kind: 'sent', sent });
  };

  if (step.kind === 'sent') return later && <later.SentPage sent={step.sent} />;
  if (saveState === 'handed-over') return <HandedOver />;
  return (
    <EditorContext value={editing}>
      <SaveNotice state={saveState} />
      {step.kind === 'review' &&
        (whole && later ? (
          <later.ReviewStep whole={whole} onBack={back} onSent={finish} />
        ) : (
          pending
        ))}
      {step.kind === 'edit' && (
        <EditStep
          overlaps={
            later && (
              <>
                <later.OtherDrafts opened={opened} />
                <later.OpenSubmissionsNotice />
              </>
            )
          }
          saveState={saveState}
          onDiscard={discard}
          onReview={review}
          preview={(onPick) => (later ? <later.LivePreview onPick={onPick} /> : pending)}
        />
      )}
    </EditorContext>
  );
}
