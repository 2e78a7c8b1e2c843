/** @file Writes to GitHub in steps, and says how far it got. A failure is kept for the tab, since a reload or an expired sign-in draws the page anew. */
import { useEffect, useState } from 'react';
import { type Connection, connect } from '../github/connect.ts';
import { explainFailure, isUnsent, statusOf } from '../github/failure.ts';
import { useSite } from '../site/site-context.ts';
import { readStored, storageKey, writeStored } from '../site/storage.ts';

export interface WriteStep {
  /** A clause for when a later step fails, such as "Your comment is posted". A step that only reads has none. */
  done?: string;
  run: (github: Connection) => Promise<unknown>;
}

interface Failure {
  message: string;
  /** Some step may have taken effect. */
  mayBeWritten: boolean;
}

export interface Writes {
  failure: Failure | undefined;
  isBusy: boolean;
  setFailure: (failure: Failure | undefined) => void;
  /** Resolves to whether all steps are done. `label` names the button that tries again. */
  write: (label: string, steps: readonly WriteStep[]) => Promise<boolean>;
}

function failureOf(
  error: unknown,
  label: string,
  done: readonly string[],
  failed: WriteStep,
): Failure {
  const cause = explainFailure(error);
  const again = `Choose ${label} again. Nothing is sent twice.`;
  if (done.length > 0)
    return {
      message: `${done.join(', and ')}, but the rest failed. ${cause} ${again}`,
      mayBeWritten: true,
    };
  const isUnsure = failed.done !== undefined && (statusOf(error) ?? 500) >= 500 && !isUnsent(error);
  return isUnsure
    ? { message: `This may not have been sent. ${cause} ${again}`, mayBeWritten: true }
    : { message: `Not sent. ${cause}`, mayBeWritten: false };
}

export function useWrites(name: string): Writes {
  const { site } = useSite();
  const key = storageKey(site, name);
  const [failure, show] = useState(() => readStored('sessionStorage', key) as Failure | undefined);
  const [isBusy, setBusy] = useState(false);
  const setFailure = (next: Failure | undefined): void => {
    writeStored('sessionStorage', key, next);
    dispatchEvent(new CustomEvent(key, { detail: next }));
  };
  // A sign-out replaces the component while its request is still under way.
  useEffect(() => {
    const reread = (event: Event): void =>
      show((event as CustomEvent<Failure | null>).detail ?? undefined);
    addEventListener(key, reread);
    return () => removeEventListener(key, reread);
  }, [key]);

  const write = async (label: string, steps: readonly WriteStep[]): Promise<boolean> => {
    if (isBusy) return false;
    setBusy(true);
    const [github, done] = [connect(site), [] as string[]];
    for (const step of steps) {
      try {
        await step.run(github);
      } catch (error) {
        const next = failureOf(error, label, done, step);
        setFailure({ ...next, mayBeWritten: next.mayBeWritten || failure?.mayBeWritten === true });
        setBusy(false);
        return false;
      }
      if (step.done) done.push(step.done);
    }
    setFailure(undefined);
    setBusy(false);
    return true;
  };
  return { failure, isBusy, setFailure, write };
}
