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
import {
  EditedMeanwhile,
  sendProposal,
  UnconfirmedAmendment,
  type Outgoing,
  type Sent,
} from './send-proposal.ts';
import { type SubmissionCheck, useSubmissionCheck } from './use-submission-check.ts';

type Step =
  | { kind: 'ready' }
  | { kind: 'signing-in' }
  | { kind: 'sending' }
  | { kind: 'edited'; issue: number }
  | { kind: 'amending'; submission: Submission }
  | { kind: 'failed'; message: string };

interface Props {
  outgoing: Outgoing;
  /** A button that downloads the proposal. */
  download: ReactNode;
  /** Called with the digest of a revision whose text was copied, and with the issue's. */
  onCopy: (digest: string, issueDigest?: string) => void;
  /** Merges the draft with a submission that has changes of its own. */
  onMerge: (issue: number) => void;
  onSent: (sent: Sent) => void;
}

const CAUTIONS: Partial<Record<SubmissionCheck, string>> = {
  checking: 'Looking at the issue…',
  unknown:
    'The issue could not be read just now. Look at it before you paste: this text would undo any edit that was made there since you began.',
  closed: 'The issue has been closed. Make this a new submission instead.',
  edited: 'Merge the two first.',
};

function stepAfter(error: unknown): Step {
  if (error instanceof EditedMeanwhile) return { kind: 'edited', issue: error.issue };
  if (error instanceof UnconfirmedAmendment)
    return { kind: 'amending', submission: error.submission };
  // After a server error, GitHub may have taken it all the same.
  const lead = (statusOf(error) ?? 500) < 500 ? 'Not sent. ' : '';
  return {
    kind: 'failed',
    message: lead + explainFailure(error),
  };
}

export default function SubmitPanel({
  outgoing,
  download,
  onCopy,
  onMerge,
  onSent,
}: Props): ReactNode {
  const { site } = useSite();
  const login = useLogin();
  const [step, setStep] = useState<Step>({ kind: 'ready' });
  const isSending = useRef(false);
  const [check, issueDigest] = useSubmissionCheck(outgoing);
  const { proposal, review, revised: { issue } = {} } = outgoing;
  const edited = step.kind === 'edited' ? step.issue : check === 'edited' ? issue : undefined;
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
      {edited !== undefined && (
        <Notice tone={step.kind === 'edited' ? 'error' : 'warning'}>
          <p>
            {step.kind === 'edited' && 'Not sent. '}
            {new EditedMeanwhile(edited).message} Your draft is kept.
          </p>
          <button
            type="button"
            onClick={() => {
              setStep({ kind: 'ready' });
              onMerge(edited);
            }}
          >
            Merge the two…
          </button>
        </Notice>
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
        </Notice>
      )}
      <details open={step.kind === 'failed' || !(login ?? (site.clientId && site.relayUrl))}>
        <summary>Submit without signing in here</summary>
        {CAUTIONS[check] && (
          <p className={check === 'checking' ? 'muted' : 'inline-finding tone-warning'}>
            {CAUTIONS[check]}
          </p>
        )}
        {edited === undefined && (check === 'unchanged' || check === 'unknown') && (
          <ManualSubmit
            outgoing={outgoing}
            text={text}
            onCopy={() => onCopy(proposalDigest(proposal), issueDigest)}
          />
        )}
        <p className="muted">Your draft stays in this browser until you discard it.</p>
      </details>
      {step.kind === 'signing-in' && <SignInDialog onClose={afterSignIn} />}
    </>
  );
}
