import { useEffect, useRef, useState, type ReactNode } from 'react';
import { explainFailure } from '../github/failure.ts';
import { CopyButton } from '../ui/copy.tsx';
import { Notice } from '../ui/notice.tsx';
import { runDeviceFlow, type DeviceCode } from './device-flow.ts';
import type { Credentials } from '../github/session.ts';

type Step =
  | { kind: 'idle' }
  | { kind: 'asking' }
  | ({ kind: 'waiting' } & DeviceCode)
  | { kind: 'failed'; message: string };

interface Props {
  app: { clientId: string; relayUrl: string };
  onGranted: (credentials: Credentials, signal: AbortSignal) => Promise<void>;
}

function ShownCode({ code, url }: DeviceCode): ReactNode {
  return (
    <>
      <p>Enter this code on GitHub. This page continues once you have.</p>
      <p className="device-code" id="device-code" role="status">
        {code}
      </p>
      <div className="actions">
        <CopyButton source="device-code" label="Copy code" />
        <a className="button primary" href={url} target="_blank" rel="noreferrer">
          Open GitHub
        </a>
        <span className="muted">{url}</span>
      </div>
    </>
  );
}

export function DeviceSignIn({ app, onGranted }: Props): ReactNode {
  const [step, setStep] = useState<Step>({ kind: 'idle' });
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  const start = (): void => {
    const { signal } = (running.current = new AbortController());
    setStep({ kind: 'asking' });
    runDeviceFlow(app, (code) => setStep({ kind: 'waiting', ...code }), signal)
      .then((credentials) => onGranted(credentials, signal))
      .catch(
        (error: unknown) =>
          !signal.aborted && setStep({ kind: 'failed', message: explainFailure(error) }),
      );
  };
  const cancel = (): void => {
    running.current?.abort();
    setStep({ kind: 'idle' });
  };
  const isRunning = step.kind === 'asking' || step.kind === 'waiting';

  return (
    <>
      {step.kind === 'idle' && (
        <p>
          You get a short code to enter on GitHub. This site can then write issues in your name in
          the schema repository, until you close the tab.
        </p>
      )}
      {step.kind === 'asking' && <p role="status">Asking GitHub for a code…</p>}
      {step.kind === 'waiting' && <ShownCode {...step} />}
      {step.kind === 'failed' && (
        <Notice tone="error">
          <p>{step.message}</p>
        </Notice>
      )}
      <button
        type="button"
        className={isRunning ? undefined : 'primary'}
        onClick={isRunning ? cancel : start}
        autoFocus
      >
        {isRunning ? 'Cancel' : 'Get a code'}
      </button>
    </>
  );
}
