import { lazy, useState, type ReactNode } from 'react';
import { Dialog } from '../../ui/dialog.tsx';
import { WhenLoaded } from '../../ui/when-loaded.tsx';
import type { MergeCause } from './load-flow.ts';

const MergeSteps = lazy(() => import('./merge-steps.tsx'));

function titleOf(occasion: MergeCause): string {
  if (occasion.kind === 'taken') return `Make this an edit of ${occasion.named.name}`;
  return occasion.kind === 'detach'
    ? 'Make this a new submission'
    : `Update submission #${occasion.issue}`;
}

/** Gives the one dialog of all merges, and what opens it. It opens before its code has loaded, so that nothing is edited meanwhile. */
export function useMergeDialog(): [dialog: ReactNode, start: (occasion: MergeCause) => void] {
  const [occasion, setOccasion] = useState<MergeCause>();
  const close = (): void => setOccasion(undefined);
  const dialog = occasion && (
    <Dialog wide title={titleOf(occasion)} onClose={close}>
      <WhenLoaded what="merge">
        <MergeSteps occasion={occasion} onClose={close} />
      </WhenLoaded>
    </Dialog>
  );
  return [dialog, setOccasion];
}
