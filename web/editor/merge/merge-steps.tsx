/** @file What the dialog of a merge shows, from loading the other side to the last question. */
import { useCallback, useState, type ReactNode } from 'react';
import { compareProposals } from '../../../core/proposal/describe.ts';
import { sentences } from '../../../core/report/report.ts';
import { quote } from '../../../core/text/quote.ts';
import { Pending } from '../../github/pending.tsx';
import { ReportView } from '../../review/report-view.tsx';
import { useSite } from '../../site/site-context.ts';
import { Notice } from '../../ui/notice.tsx';
import { useLoaded } from '../../ui/use-loaded.ts';
import type { Draft, DraftNote } from '../draft/draft.ts';
import { baseTextsOf, toOperations } from '../draft/to-proposal.ts';
import { useEditing } from '../editor-context.ts';
import { loadFlow, type Flow, type MergeCause } from './load-flow.ts';
import { MergePanel } from './merge-panel.tsx';

function Losses({ submitted, mine }: { submitted: Draft; mine: Draft }): ReactNode {
  const { format } = useEditing().set;
  const revisions = compareProposals(
    format,
    { operations: toOperations(submitted.items, format) },
    { operations: toOperations(mine.items, format) },
    baseTextsOf([...submitted.items, ...mine.items]),
  );
  const [earlier, own] = [submitted.rationale.trim(), mine.rationale.trim()];
  return (
    <>
      <ReportView
        report={revisions.flatMap(({ name, change, report }) =>
          change === 'removed' ? sentences(`All of ${quote(name)} would go.`) : report,
        )}
      />
      {earlier && own && !own.includes(earlier) && (
        <>
          <p>Its rationale would go:</p>
          <pre>{earlier}</pre>
        </>
      )}
    </>
  );
}

function Steps({ flow, onClose }: { flow: Flow; onClose: () => void }): ReactNode {
  const { store } = useEditing();
  const { set, run, caution, submitted } = flow;
  const [step, setStep] = useState<'choose' | 'merge' | 'replace'>(
    (caution ?? submitted) ? 'choose' : 'merge',
  );
  const take = (draft: Draft, notes?: DraftNote[]): void => {
    store.restart(draft, notes);
    onClose();
  };
  const button = (label: string, onClick: () => void, className?: string): ReactNode => (
    <button type="button" className={className} onClick={onClick}>
      {label}
    </button>
  );

  if (step === 'merge') return <MergePanel set={set} run={run} onMerged={take} />;
  if (!submitted)
    return (
      <>
        <Notice tone="warning">
          <p>{caution}</p>
        </Notice>
        {button('Continue all the same', () => setStep('merge'))}
      </>
    );
  if (step === 'replace') {
    const mine = store.state.draft;
    const replacement = {
      ...mine,
      rationale: mine.rationale.trim() || submitted.rationale,
      revised: submitted.revised,
    };
    return (
      <>
        <p>Replacing the submission with this draft changes it as follows.</p>
        <Losses submitted={submitted} mine={mine} />
        <div className="actions">
          {button('Replace it', () => take(replacement), 'primary')}
          {button('Back', () => setStep('choose'))}
        </div>
      </>
    );
  }
  return (
    <>
      <p>
        Adding keeps all that the submission has, and merges this draft into it field by field. You
        see the result before anything is sent.
      </p>
      <div className="actions">
        {button('Add this draft to it', () => setStep('merge'), 'primary')}
        {button('Replace it instead…', () => setStep('replace'))}
      </div>
    </>
  );
}

export default function MergeSteps({
  occasion,
  onClose,
}: {
  occasion: MergeCause;
  onClose: () => void;
}): ReactNode {
  const data = useSite();
  const { set, store } = useEditing();
  const loaded = useLoaded(
    useCallback(
      () => loadFlow(data, set, store.state.draft, occasion),
      [data, set, store, occasion],
    ),
  );
  return loaded.kind === 'loaded' ? (
    <Steps flow={loaded.value} onClose={onClose} />
  ) : (
    <Pending what="submission" loaded={loaded} />
  );
}
