import type { Slot } from './autosave.ts';
import { newDraftId } from './draft-storage.ts';
import type { View } from './draft-store.ts';
import type { Draft, DraftNote } from './draft.ts';

export interface Opened {
  kind: 'opened';
  draft: Draft;
  view?: Partial<View>;
  slot: Slot;
  notes: DraftNote[];
}

export function fresh(draft: Draft, notes: string[]): Opened {
  return { kind: 'opened', draft, slot: { id: newDraftId(), text: null }, notes };
}
