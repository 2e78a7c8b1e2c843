import type { ReactNode } from 'react';
import type { Loaded } from '../ui/use-loaded.ts';
import { LoadFailure, Loading } from '../ui/when-loaded.tsx';
import { explainFailure } from './failure.ts';

/** Shows that something is loading from GitHub, or why it failed to load. */
export function Pending({ what, loaded }: { what: string; loaded: Loaded<unknown> }): ReactNode {
  return loaded.kind === 'failed' ? (
    <LoadFailure what={what} cause={explainFailure(loaded.error)} />
  ) : (
    <Loading what={what} />
  );
}
