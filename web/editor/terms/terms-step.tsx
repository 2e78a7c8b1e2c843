import { useCallback, useDeferredValue, useMemo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { say } from '../../../core/phrase.ts';
import { judgeTerms } from '../../../core/proposal/term/review-terms.ts';
import { USED_IN } from '../../../core/terms/registry.ts';
import { loadTerms, type TermData } from '../../site/load-terms.ts';
import type { PageData } from '../../site/page-data.ts';
import { useSite } from '../../site/site-context.ts';
import { TermsPending } from '../../terms/term-parts.tsx';
import { useLoaded } from '../../ui/use-loaded.ts';
import { filledTerms, newTerm } from '../draft/term-part.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import type { FormProps } from '../form-props.ts';
import { focusAt } from '../form/jump.ts';
import { AddPartButtons } from '../part-tabs.tsx';
import { SideComments } from '../side-comments.tsx';
import { activeTerms, editTerms, openIndex } from './edits.ts';
import { SplitNotice } from './split-notice.tsx';
import { TermBatch } from './term-batch.tsx';
import { TermRow } from './term-row.tsx';
import { TextField } from './text-field.tsx';
import { useBatch } from './use-batch.ts';
import './terms-form.css';

function TermsForm({ data }: { data: TermData }): ReactNode {
  const { store } = useEditing();
  const part = useEditorState(activeTerms);
  const open = useEditorState(openIndex);
  const { terms, usedIn } = part;
  const settled = useDeferredValue(terms);
  const verdicts = useMemo(
    () => judgeTerms(filledTerms({ terms: settled }), data.registry, data.prefixes),
    [settled, data],
  );
  const batch = useBatch(data);
  const add = (): void => {
    const filled = filledTerms(part);
    flushSync(() =>
      editTerms(store, { terms: [...filled, newTerm()] }, { openPath: [filled.length] }),
    );
    focusAt([filled.length, 'name']);
  };
  const asksDataset =
    data.registry.keys.includes(USED_IN) && terms.some((one) => !one.base && !one.usedIn);
  // A blank form above a table would only be in the way.
  const shown = part.table ? filledTerms(part) : terms;
  return (
    <>
      <SplitNotice />
      {shown.length > 0 && (
        <ul className="term-rows" aria-label="Proposed terms">
          {shown.map((operation, index) => (
            <TermRow
              key={index}
              {...{ index, operation, data }}
              verdict={settled.length === terms.length ? verdicts[index] : undefined}
              isOpen={index === open}
              onTable={batch.give}
            />
          ))}
        </ul>
      )}
      {!part.table && (
        <div className="actions">
          <button type="button" onClick={add}>
            {terms.length > 0 ? 'Add another term' : 'Add a term'}
          </button>
        </div>
      )}
      {asksDataset && shown.length > 0 && (
        <TextField
          path={[USED_IN]}
          label="Dataset or paper"
          help="The one that needs the new terms. The registry records where each was first used."
          value={usedIn}
          findings={
            usedIn.trim()
              ? []
              : [['term-dataset', [], say`Name the dataset or paper that needs the new terms.`]]
          }
          onChange={(text) => editTerms(store, { usedIn: text }, {}, USED_IN)}
        />
      )}
      <TermBatch batch={batch} data={data} />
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
  const loaded = useLoaded(useCallback(() => loadKept(page), [page]));
  const data = loaded.kind === 'loaded' ? loaded.value : kept;
  return (
    <div className="terms-step">
      {heading('Propose terms')}
      {toolbar()}
      <SideComments />
      {data ? <TermsForm data={data} /> : <TermsPending loaded={loaded} />}
      <AddPartButtons />
    </div>
  );
}
