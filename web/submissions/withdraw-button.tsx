import { useState, type ReactNode } from 'react';
import { Dialog } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { closeIssue, stillOpen } from './steps.ts';
import { useWrites } from './use-writes.ts';
interface Props {
  issue: number;
  /** Without it, only a failure is shown, such as that of a sign-in that has expired since. */
  isOffered: boolean;
  onDone: () => void;
}

export function WithdrawButton({ issue, isOffered, onDone }: Props): ReactNode {
  const { failure, isBusy, setFailure, write } = useWrites(`withdraw-failure:${issue}`);
  const [isAsking, setAsking] = useState(false);
  const dismiss = (): void => {
    setAsking(false);
    setFailure(undefined);
  };
  const withdraw = async (): Promise<void> => {
    if (await write('Withdraw it', [stillOpen(issue), closeIssue(issue)])) setAsking(false);
    onDone();
  };
  return (
    <>
      {isOffered && (
        <button type="button" onClick={() => setAsking(true)}>
          Withdraw
        </button>
      )}
      {(isAsking || failure) && (
        <Dialog title={`Withdraw submission #${issue}?`} onClose={dismiss}>
          <p>
            This closes the issue, and its pull request if it has one. You can reopen the issue on
            GitHub.
          </p>
          {failure && !isBusy && (
            <Notice tone="error">
              <p>
                <Prose text={failure.message} />
              </p>
            </Notice>
          )}
          <div className="actions">
            {isOffered && (
              <button
                type="button"
                className="primary"
                aria-disabled={isBusy}
                onClick={() => void withdraw()}
              >
                Withdraw it
              </button>
            )}
            <button type="button" data-autofocus onClick={dismiss}>
              {isOffered ? 'Keep it' : 'Close'}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
