import { createContext } from 'react';
import type { TermBinding } from '../../core/terms/bindings.ts';

export interface MembersView {
  /** Long structures and inherited fields are folded. */
  isFolded: boolean;
  /** Each field links to the editor. */
  isEditable: boolean;
  /** The rows of the binding registry, where they are at hand. */
  bindings?: readonly TermBinding[];
}

/** A preview folds nothing, so that no change is hidden. */
export const MembersViewContext = createContext<MembersView>({
  isFolded: false,
  isEditable: false,
});
