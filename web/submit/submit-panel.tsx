import { useRef, useState, type ReactNode } from 'react';
import { splitAdvice, writeIssue } from '../../core/issue/write-issue.ts';
import { explainFailure } from '../github/failure.ts';
import { currentSession, useLogin } from '../github/session.ts';
import { SignInDialog } from '../sign-in/account.tsx';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { ManualSubmit } from './manual-submit.tsx';
import { RationaleChoice } from './rationale-choice.tsx';
import {
  RationaleConflict,
  sendProposal,
  type Outgoing,
  type Revised,
  type Sent,
} from './send-proposal.ts';

type Step =
  | { kind: 'ready' }
  | { kind: 'signing-in' }
  | { kind: 'sending' }
  | { kind: 'conflict'; conflict: RationaleConflict }
  | { kind: 'failed'; message: string };

interface Props {
  outgoing: Outgoing;
  /** A button that downloads the proposal. */
  download: ReactNode;
  /** Called when the contributor has chosen between two rationales. */
  onRationale: (settled: Revised & { rationale: string }) => void;
  onSent: (sent: Sent) => void;
}

export default function SubmitPanel({ outgoing, download, onRationale, onSent }: Props): ReactNode {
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

  const send = (as: string): void => {
    if (isSending.current) return;
    isSending.current = true;
    setStep({ kind: 'sending' });
    sendProposal(site, as, outgoing)
      .then(onSent, (error: unknown) =>
        setStep(
          error instanceof RationaleConflict
            ? { kind: 'conflict', conflict: error }
            : { kind: 'failed', message: explainFailure(error) },
        ),
      )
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
            onRationale({ ...step.conflict.live, rationale });
            setStep({ kind: 'ready' });
          }}
        />
      )}
      {step.kind === 'failed' && (
        <Notice tone="error">
          <p>
            <Prose text={step.message} /> Your draft is kept.
          </p>
        </Notice>
      )}
      <details open={step.kind === 'failed' || !(login ?? (site.clientId && site.relayUrl))}>
        <summary>Submit without signing in here</summary>
        <ManualSubmit outgoing={outgoing} text={text} />
        <p className="muted">Your draft stays in this browser until you discard it.</p>
      </details>
      {step.kind === 'signing-in' && <SignInDialog onClose={afterSignIn} />}
    </>
  );
}
