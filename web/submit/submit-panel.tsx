import { useRef, useState, type ReactNode } from 'react';
import { splitAdvice, writeIssue } from '../../core/issue/write-issue.ts';
import { proposalDigest } from '../../core/submission.ts';
import { explainFailure, statusOf } from '../github/failure.ts';
import { currentSession, useLogin } from '../github/session.ts';
import type { Submission } from '../github/submission-issues.ts';
import { SignInDialog } from '../sign-in/account.tsx';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { Amendment } from './amendment.tsx';
import { ManualSubmit } from './manual-submit.tsx';
import { RationaleChoice } from './rationale-choice.tsx';
import {
  EditedMeanwhile,
  RationaleConflict,
  sendProposal,
  UnconfirmedAmendment,
  type Outgoing,
  type Revised,
  type Sent,
} from './send-proposal.ts';

type Step =
  | { kind: 'ready' }
  | { kind: 'signing-in' }
  | { kind: 'sending' }
  | { kind: 'conflict'; conflict: RationaleConflict }
  | { kind: 'amending'; submission: Submission }
  | { kind: 'failed'; message: string; canMerge: boolean };

interface Props {
  outgoing: Outgoing;
  /** A button that downloads the proposal. */
  download: ReactNode;
  /** Called with what the draft has to remember of its submission. */
  onSettled: (settled: Revised & { rationale?: string }) => void;
  /** Merges the draft with its submission, which has been edited meanwhile. */
  onMerge: () => void;
  onSent: (sent: Sent) => void;
}

function stepAfter(error: unknown): Step {
  if (error instanceof RationaleConflict) return { kind: 'conflict', conflict: error };
  if (error instanceof UnconfirmedAmendment)
    return { kind: 'amending', submission: error.submission };
  // After a server error, GitHub may have taken it all the same.
  const lead =
    (statusOf(error) ?? 500) < 500 || error instanceof EditedMeanwhile ? 'Not sent. ' : '';
  return {
    kind: 'failed',
    message: lead + explainFailure(error),
    canMerge: error instanceof EditedMeanwhile,
  };
}

export default function SubmitPanel({
  outgoing,
  download,
  onSettled,
  onMerge,
  onSent,
}: Props): ReactNode {
  const { site } = useSite();
  const login = useLogin();
  const [step, setStep] = useState<Step>({ kind: 'ready' });
  const isSending = useRef(false);
  const { proposal, review, issue } = outgoing;
  const text = writeIssue(proposal, review);
  const advice = splitAdvice(proposal, review);
  if (!site.repository || advice) {
    return (
      <Notice tone="warning">
        <p>
          <Prose
            text={
              (site.repository && advice) ??
              'This site was built without a GitHub repository, so it cannot submit. Download the JSON and send it to a maintainer.'
            }
          />
        </p>
        {download}
      </Notice>
    );
  }

  const send = (as: string, isAmendment = false): void => {
    if (isSending.current) return;
    isSending.current = true;
    setStep({ kind: 'sending' });
    sendProposal(site, as, { ...outgoing, isAmendment })
      .then(onSent, (error: unknown) => setStep(stepAfter(error)))
      .finally(() => (isSending.current = false));
  };
  const afterSignIn = (): void => {
    const session = currentSession(site);
    if (session) send(session.login);
    else setStep({ kind: 'ready' });
  };

  return (
    <>
      <p>
        {issue === undefined ? 'This opens a public issue' : `This updates issue #${issue}`} in{' '}
        {site.repository}
        {login ? `, as @${login}.` : '. You are asked to sign in with GitHub first.'}
      </p>
      <div className="actions">
        <button
          type="button"
          className="primary"
          aria-disabled={step.kind === 'sending'}
          onClick={() => (login ? send(login) : setStep({ kind: 'signing-in' }))}
        >
          {issue === undefined ? 'Submit for review' : 'Update the submission'}
        </button>
        {download}
        <span role="status">{step.kind === 'sending' && 'Sending…'}</span>
      </div>
      {step.kind === 'conflict' && (
        <RationaleChoice
          conflict={step.conflict}
          mine={proposal.rationale}
          onChosen={(rationale) => {
            onSettled({ ...step.conflict.live, rationale });
            setStep({ kind: 'ready' });
          }}
        />
      )}
      {step.kind === 'amending' && login && (
        <Amendment
          submission={step.submission}
          outgoing={outgoing}
          onConfirm={() => send(login, true)}
        />
      )}
      {step.kind === 'failed' && (
        <Notice tone="error">
          <p>
            <Prose text={step.message} /> Your draft is kept.
          </p>
          {step.canMerge && (
            <button
              type="button"
              onClick={() => {
                setStep({ kind: 'ready' });
                onMerge();
              }}
            >
              Merge the two…
            </button>
          )}
        </Notice>
      )}
      <details
        open={
          (step.kind === 'failed' && !step.canMerge) || !(login ?? (site.clientId && site.relayUrl))
        }
      >
        <summary>Submit without signing in here</summary>
        <ManualSubmit
          outgoing={outgoing}
          text={text}
          onCopy={() =>
            issue !== undefined && onSettled({ copiedDigest: proposalDigest(proposal) })
          }
        />
        <p className="muted">Your draft stays in this browser until you discard it.</p>
      </details>
      {step.kind === 'signing-in' && <SignInDialog onClose={afterSignIn} />}
    </>
  );
}
