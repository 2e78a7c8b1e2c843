import { createContext, useDeferredValue, useMemo, type ReactNode } from 'react';
import { entryPointer } from '../../core/class/place.ts';
import { fromPointer, isWithin, toPointer, valueAt } from '../../core/json/path.ts';
import type { Review } from '../../core/review/review.ts';
import type { Finding } from '../../core/rules/finding.ts';
import { useDebounced } from '../ui/use-debounced.ts';
import { activeClass, type EditorState } from './draft/draft-store.ts';
import { nameOf } from './draft/draft.ts';
import { reviewClasses } from './draft/to-proposal.ts';
import { unfinishedInputs } from './draft/unfinished.ts';
import { FindingsContext, SetAfterContext, useEditing, useEditorState } from './editor-context.ts';

const PAUSE_MS = 200;

export const ReviewContext = createContext<Review | undefined>(undefined);

/** Hides findings on empty inputs that nobody has touched yet. The review step shows them. */
function shownFindings(review: Review, state: EditorState): Finding[] {
  const active = activeClass(state);
  const isUntouched = ({ pointer }: Finding): boolean =>
    !state.touched.has(pointer) && (valueAt(active.value, fromPointer(pointer)) ?? '') === '';
  // An input that is in view says itself that it is unfinished.
  const isOutOfView = ({ pointer }: Finding): boolean => {
    const entry = entryPointer(pointer);
    return entry !== undefined && !isWithin(toPointer(state.openPath), entry);
  };
  return [
    ...unfinishedInputs(active).filter(isOutOfView),
    ...review.findings.filter(
      (finding) =>
        finding.className === nameOf(active) &&
        finding.rule !== 'no-change' &&
        !isUntouched(finding),
    ),
  ];
}

/** Reviews the draft whenever the typing pauses. */
export function LiveReview({ children }: { children: ReactNode }): ReactNode {
  const editing = useEditing();
  const now = useEditorState((state) => state);
  const debounced = useDebounced(now, PAUSE_MS);
  // The findings of one class must never show beside the inputs of another.
  const state = debounced.active === now.active ? debounced : now;
  // The first review reads every class of the set, which the form need not wait for.
  const isShown = useDeferredValue(true, false);
  const classes = isShown ? state.draft.classes : undefined;
  const review = useMemo(() => classes && reviewClasses(editing, classes), [editing, classes]);
  const findings = useMemo(() => (review ? shownFindings(review, state) : []), [review, state]);
  return (
    <ReviewContext value={review}>
      <SetAfterContext value={review?.after}>
        <FindingsContext value={findings}>{children}</FindingsContext>
      </SetAfterContext>
    </ReviewContext>
  );
}
