import type { JsonPath } from '../../../core/json/path.ts';
import type { Slot } from './autosave.ts';
import { newDraftId } from './draft-storage.ts';
import type { Draft } from './draft.ts';
import type { DraftNote } from './rebase.ts';

export interface Opened {
  kind: 'opened';
  draft: Draft;
  /** Which of its parts to show. */
  active?: number;
  /** And which entry of that. */
  openPath?: JsonPath;
  slot: Slot;
  notes: DraftNote[];
}

export function fresh(draft: Draft, notes: string[]): Opened {
  return { kind: 'opened', draft, slot: { id: newDraftId(), text: null }, notes };
}
