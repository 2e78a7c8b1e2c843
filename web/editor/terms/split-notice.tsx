import { useState, type ReactNode } from 'react';
import { MAX_BODY_LENGTH } from '../../../core/issue/write-issue.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { termJson } from '../../../core/proposal/term/issue-block.ts';
import { MOST_TERMS, type TermOperation } from '../../../core/proposal/term/operation.ts';
import { count } from '../../../core/text/wording.ts';
import { routes } from '../../site/routes.ts';
import { useSite } from '../../site/site-context.ts';
import { Notice } from '../../ui/notice.tsx';
import { storeAsNewDraft } from '../draft/draft-storage.ts';
import { activeItem } from '../draft/draft-store.ts';
import { editList } from '../draft/edits.ts';
import {
  TERMS,
  datasetOf,
  draftTerms,
  filledTerms,
  operationOf,
  termsOf,
} from '../draft/term-item.ts';
import { useEditing, useEditorState } from '../editor-context.ts';

/** What an issue has beside its terms and its rationale. */
const FRAME_LENGTH = 2_500;

function termsPerIssue(operations: readonly TermOperation[], rationale: string): number {
  let room = MAX_BODY_LENGTH - FRAME_LENGTH - rationale.length;
  const tooMany = operations.findIndex(
    (operation, at) =>
      at === MOST_TERMS || (room -= printJson(termJson(operation), COMPACT).length + 2) < 0,
  );
  return tooMany < 0 ? operations.length : Math.max(tooMany, 1);
}

/** Says that the terms are too many for one issue while there is still time to split them. */
export function SplitNotice(): ReactNode {
  const { store } = useEditing();
  const { site, root } = useSite();
  const item = useEditorState(activeItem);
  const [moved, setMoved] = useState<{ id: string | undefined }>();
  const terms = filledTerms(termsOf(item));
  const size = termsPerIssue(terms.map(operationOf), store.state.draft.rationale);
  const split = (): void => {
    const rest = draftTerms(terms.slice(size), datasetOf(item));
    const id = storeAsNewDraft(site, { items: [rest], rationale: store.state.draft.rationale });
    if (id)
      editList(store, { entry: item.root.id, path: [...TERMS, size] }, (all) => all.slice(0, size));
    setMoved({ id });
  };
  if (size < terms.length) {
    return (
      <Notice tone="warning">
        <p>
          One issue takes the first {size} of these {terms.length.toLocaleString('en')} terms.
          Submit those, and the rest as another proposal.{' '}
          {moved &&
            !moved.id &&
            "They could not be moved, because this browser's storage is full or blocked."}
        </p>
        <button type="button" onClick={split}>
          Move the last {count(terms.length - size, 'term')} to a new draft
        </button>
      </Notice>
    );
  }
  return (
    moved?.id && (
      <Notice>
        <p>
          The rest is in <a href={root + routes.newTerm({ draft: moved.id })}>a draft of its own</a>
          , which is under "Drafts". Submit it after this one.
        </p>
      </Notice>
    )
  );
}
