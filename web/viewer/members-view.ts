import { createContext } from 'react';

export interface MembersView {
  /** Long structures and inherited fields are folded. */
  isFolded: boolean;
  /** Each field links to the editor. */
  isEditable: boolean;
}

/** A preview folds nothing, so that no change is hidden. */
export const MembersViewContext = createContext<MembersView>({
  isFolded: false,
  isEditable: false,
});
