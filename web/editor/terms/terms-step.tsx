import { use, useCallback, useMemo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { CuriePrefixes } from '../../../core/format/prefixes.ts';
import { termsIn } from '../../../core/proposal/term/operation.ts';
import { USED_IN } from '../../../core/terms/term.ts';
import { useGivenFiles } from '../../intake/use-given-files.ts';
import { type Given, useIntake } from '../../intake/use-intake.ts';
import { loadTerms, type TermData } from '../../site/load-terms.ts';
import type { PageData } from '../../site/page-data.ts';
import { useSite } from '../../site/site-context.ts';
import { TermsPending } from '../../terms/term-components.tsx';
import { useLoaded } from '../../ui/use-loaded.ts';
import { activeItem } from '../draft/draft-store.ts';
import { editList, setIntake } from '../draft/edits.ts';
import {
  TABLE_KEY,
  TERMS,
  filledTerms,
  newTerm,
  operationOf,
  termEntry,
  termsOf,
} from '../draft/term-item.ts';
import { useEditing, useEditorState, useSetAfter } from '../editor-context.ts';
import type { FormProps } from '../form-props.ts';
import { focusAt } from '../form/jump.ts';
import { Control } from '../inputs/control.tsx';
import { BoundText } from '../inputs/text-input.tsx';
import { AddItemButtons } from '../item-tabs.tsx';
import { IsReviewCurrentContext, ReviewContext } from '../live-review.tsx';
import { SideComments } from '../side-comments.tsx';
import { openTerm } from './edits.ts';
import { SplitNotice } from './split-notice.tsx';
import { TermBatch } from './term-batch.tsx';
import { TermRow } from './term-row.tsx';
import { termTableKind } from './term-table-kind.ts';
import '../registries/registries.css';
import './terms-form.css';

/** With the prefixes that the draft proposes. It stays the same object while those do. */
function useTermData(published: TermData): TermData {
  const prefixes = JSON.stringify(useSetAfter().format.prefixes);
  return useMemo(
    () => ({ ...published, prefixes: JSON.parse(prefixes) as CuriePrefixes }),
    [published, prefixes],
  );
}

function TermsForm({ published }: { published: TermData }): ReactNode {
  const { store } = useEditing();
  const data = useTermData(published);
  const { root, intake } = useEditorState(activeItem);
  const [terms, open] = [termsOf({ root }), useEditorState(openTerm)];
  const [review, isCurrent] = [use(ReviewContext), use(IsReviewCurrentContext)];
  const reviewed = review && isCurrent ? termsIn(review) : [];
  const kind = useMemo(() => termTableKind(data), [data]);
  const batch = useIntake(kind, intake, (next) => setIntake(store, root.id, next));
  const give = (given: Given): void => {
    batch.give(given);
    setTimeout(() => focusAt([TABLE_KEY], 'start'));
  };
  useGivenFiles(give);

  const add = (): void => {
    const [added, path] = [termEntry(newTerm()), [...TERMS, filledTerms(terms).length]];
    flushSync(() =>
      editList(store, { entry: root.id, path }, (all) => [...filledTerms(all), added], {
        open: added.id,
      }),
    );
    focusAt([...path, 'name']);
  };
  const asksDataset =
    data.registry.keys.includes(USED_IN) &&
    terms.map(operationOf).some(({ base, usedIn }) => !base && !usedIn);
  // A blank form above a table would only be in the way.
  const shown = batch.sheet ? filledTerms(terms) : terms;

  return (
    <>
      <SplitNotice />
      {shown.length > 0 && (
        <ul className="term-rows" aria-label="Proposed terms">
          {shown.map((entry, at) => (
            <TermRow
              key={entry.id}
              entry={entry}
              index={at}
              reviewed={reviewed[at]}
              data={data}
              onTable={entry.id === open ? give : undefined}
            />
          ))}
        </ul>
      )}
      {!batch.sheet && (
        <div className="actions">
          <button type="button" onClick={add}>
            {terms.length > 0 ? 'Add another term' : 'Add a term'}
          </button>
        </div>
      )}
      {asksDataset && shown.length > 0 && (
        <Control
          path={[USED_IN]}
          label="Dataset or paper"
          help="The one that needs the new terms. The registry records where each was first used."
        >
          <BoundText path={[USED_IN]} isProse />
        </Control>
      )}
      <TermBatch control={batch} data={data} />
    </>
  );
}

/** With it, the form is there at once when someone comes back from the review to one of its inputs. */
let kept: TermData | undefined;

async function loadKept(page: PageData): Promise<TermData> {
  return (kept = await loadTerms(page));
}

export default function TermsStep({ heading, toolbar }: FormProps): ReactNode {
  const page = useSite();
  const active = useEditorState((state) => state.active);
  const loaded = useLoaded(useCallback(() => loadKept(page), [page]));
  const data = loaded.kind === 'loaded' ? loaded.value : kept;
  return (
    <div className="terms-step">
      {heading('Propose terms')}
      {toolbar()}
      <SideComments />
      {data ? <TermsForm key={active} published={data} /> : <TermsPending loaded={loaded} />}
      <AddItemButtons />
    </div>
  );
}
