import { useState, type ReactNode } from 'react';
import { connect } from '../github/connect.ts';
import { explainFailure } from '../github/failure.ts';
import { closeSubmission } from '../github/submission-issues.ts';
import { useSite } from '../site/site-context.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';

export function WithdrawButton({
  issue,
  onDone,
}: {
  issue: number;
  onDone: () => void;
}): ReactNode {
  const { site } = useSite();
  const [asking, setAsking] = useState<{ failure?: string }>();
  const withdraw = (): void => {
    closeSubmission(connect(site), issue).then(onDone, (error: unknown) =>
      setAsking({ failure: explainFailure(error) }),
    );
  };
  return (
    <>
      <button type="button" onClick={() => setAsking({})}>
        Withdraw
      </button>
      {asking && (
        <Dialog title={`Withdraw submission #${issue}?`} onClose={() => setAsking(undefined)}>
          <p>
            This closes the issue, and its pull request if it has one. You can reopen the issue on
            GitHub.
          </p>
          {asking.failure && (
            <Notice tone="error">
              <p>
                <Prose text={asking.failure} />
              </p>
            </Notice>
          )}
          <div className="actions">
            <button type="button" className="primary" onClick={withdraw}>
              Withdraw it
            </button>
            <button type="button" data-autofocus onClick={() => setAsking(undefined)}>
              Keep it
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
