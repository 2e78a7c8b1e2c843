/** @file Joins a draft with an open submission: one of the contributor's that touches the same, or its own after an edit. */
import { useCallback, useState, type ReactNode } from 'react';
import { compareProposals } from '../../../core/proposal/describe.ts';
import { sentences } from '../../../core/report/report.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { quote } from '../../../core/text/quote.ts';
import { Pending } from '../../github/pending.tsx';
import { ReportView } from '../../review/report-view.tsx';
import type { PageData } from '../../site/page-data.ts';
import { useSite } from '../../site/site-context.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { useLoaded } from '../../ui/use-loaded.ts';
import { ConflictChooser } from '../draft/conflict-chooser.tsx';
import { classesOf, type Draft } from '../draft/draft.ts';
import { viewOfPart } from '../draft/edits.ts';
import { draftFromSubmission } from '../draft/from-submission.ts';
import { joinDrafts } from '../draft/join-drafts.ts';
import { rebase, type Choices } from '../draft/rebase.ts';
import { toProposal } from '../draft/to-proposal.ts';
import { useEditing } from '../editor-context.ts';

interface Props {
  issue: number;
  onClose: () => void;
}

interface Submitted {
  submitted: Draft;
  /** As it was when the draft began. */
  start: Draft | undefined;
}

async function loadSubmitted(
  data: PageData,
  set: SchemaSet,
  issue: number,
  { issueBody }: Draft,
): Promise<Submitted> {
  const { draft, conflicts } = rebase(await draftFromSubmission(data, set, issue), set);
  if (draft.issue === undefined) throw new Error(`Submission #${issue} has been closed.`);
  if (conflicts.length > 0 || classesOf(draft).some(({ typed }) => '' in typed))
    throw new Error(`Submission #${issue} has errors. Revise it in the editor first.`);
  const began = issueBody
    ? await draftFromSubmission(data, set, issue, issueBody).catch(() => undefined)
    : undefined;
  return { submitted: draft, start: began && rebase(began, set).draft };
}

function Losses({ submitted, mine }: { submitted: Draft; mine: Draft }): ReactNode {
  const { format } = useEditing().set;
  const revisions = compareProposals(
    format,
    toProposal(submitted, format),
    toProposal(mine, format),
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

function Choice({ submitted, start, onClose }: Submitted & { onClose: () => void }): ReactNode {
  const { store, set } = useEditing();
  const mine = store.state.draft;
  const [step, setStep] = useState<'choose' | 'conflicts' | 'replace'>('choose');
  const take = (draft: Draft): void => {
    store.edit({ draft, ...viewOfPart(0) });
    onClose();
  };
  const join = (choices?: Choices): ReturnType<typeof joinDrafts> =>
    joinDrafts(set.format, submitted, mine, start, choices);

  if (step === 'conflicts') {
    return (
      <>
        <p>
          The submission and this draft differ here. Choose what to keep; all the rest is merged.
        </p>
        <ConflictChooser
          conflicts={join().conflicts}
          otherSide="Keep the submitted one"
          onChosen={(choices) => take(join(choices).draft)}
        />
      </>
    );
  }
  if (step === 'replace') {
    const rationale = mine.rationale.trim() || submitted.rationale;
    return (
      <>
        <p>Replacing the submission with this draft changes it as follows.</p>
        <Losses submitted={submitted} mine={mine} />
        <div className="actions">
          <button
            type="button"
            className="primary"
            onClick={() => take({ ...submitted, parts: mine.parts, rationale, note: mine.note })}
          >
            Replace it
          </button>
          <button type="button" onClick={() => setStep('choose')}>
            Back
          </button>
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
        <button
          type="button"
          className="primary"
          onClick={() => (join().conflicts.length > 0 ? setStep('conflicts') : take(join().draft))}
        >
          Add this draft to it
        </button>
        <button type="button" onClick={() => setStep('replace')}>
          Replace it instead…
        </button>
      </div>
    </>
  );
}

export default function OwnSubmissionDialog({ issue, onClose }: Props): ReactNode {
  const data = useSite();
  const { set, store } = useEditing();
  const loaded = useLoaded(
    useCallback(
      () => loadSubmitted(data, set, issue, store.state.draft),
      [data, set, issue, store],
    ),
  );
  return (
    <Dialog wide title={`Update your submission #${issue}`} onClose={onClose}>
      {loaded.kind === 'loaded' ? (
        <Choice {...loaded.value} onClose={onClose} />
      ) : (
        <Pending what="submission" loaded={loaded} />
      )}
    </Dialog>
  );
}
