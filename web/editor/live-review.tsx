import {
  createContext,
  startTransition,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { fromPointer, isWithin, toPointer, valueAt } from '../../core/json/path.ts';
import type { Review } from '../../core/proposal/review.ts';
import type { Finding } from '../../core/rules/finding.ts';
import { afterClick } from '../ui/after-click.ts';
import { type EditorState, activeItem, openPath } from './draft/draft-store.ts';
import { entriesIn, placeAt, placeKey } from './draft/entry-tree.ts';
import { kindOf } from './draft/items.ts';
import { unfinishedInputs } from './draft/unfinished.ts';
import {
  FindingsContext,
  SetAfterContext,
  ToDoContext,
  useEditing,
  useEditorState,
} from './editor-context.ts';
import { useOntologyFindings } from './use-ontology-findings.ts';

const PAUSE_MS = 200;

export const ReviewContext = createContext<Review | undefined>(undefined);

/** False for a moment after entries have come, gone or moved. */
export const IsReviewCurrentContext = createContext(false);

/** Findings on empty inputs that nobody has touched yet are still to do, and do not show beside them. */
function sortFindings(review: Review, state: EditorState): { shown: Finding[]; toDo: Finding[] } {
  const active = activeItem(state);
  const isUntouched = ({ pointer }: Finding): boolean => {
    const path = fromPointer(pointer);
    return (
      !state.touched.has(placeKey(placeAt(active.root, path))) &&
      (valueAt(active.root.json, path) ?? '') === ''
    );
  };
  const unfinished = unfinishedInputs(active);
  // An input that is in view says itself that it is unfinished, so it is only still to do.
  const isOutOfView = ({ pointer }: Finding): boolean => {
    const entry = entriesIn(active.root).get(placeAt(active.root, fromPointer(pointer)).entry);
    return !isWithin(toPointer(openPath(state)), toPointer(entry?.path ?? []));
  };
  const own = kindOf(active)
    .findingsOf(active, review.findings)
    .filter(({ rule }) => rule !== 'no-change');
  return {
    shown: [...unfinished.filter(isOutOfView), ...own.filter((finding) => !isUntouched(finding))],
    toDo: [...unfinished.filter((finding) => !isOutOfView(finding)), ...own.filter(isUntouched)],
  };
}

interface Reviewed {
  state: EditorState;
  review: Review;
}

/** Findings point to positions, so they hold only while each entry is where it was. */
function hasSameEntries(a: EditorState, b: EditorState): boolean {
  const idsOf = (state: EditorState): string =>
    [...entriesIn(activeItem(state).root).keys()].join();
  return idsOf(a) === idsOf(b);
}

/**
 * The review runs in a timer. During a render, each key would interrupt it and start it again.
 * The longer it takes, the longer a pause it waits for, so that it seldom holds up a key.
 */
function useReviewed(now: EditorState): Reviewed | undefined {
  const { review: run } = useEditing();
  const [reviewed, setReviewed] = useState<Reviewed>();
  const last = useRef<Reviewed & { duration: number }>(undefined);
  useEffect(() => {
    if (!run) return undefined;
    const before = last.current;
    const update = (): void => {
      const start = performance.now();
      const isSame = before?.state.draft.items === now.draft.items;
      const next = isSame
        ? { ...before, state: now }
        : { state: now, review: run(now.draft.items), duration: performance.now() - start };
      last.current = next;
      startTransition(() => setReviewed(next));
    };
    const pause =
      before && hasSameEntries(before.state, now) ? Math.max(PAUSE_MS, 5 * before.duration) : 0;
    const timer = setTimeout(() => afterClick(update), pause);
    return () => clearTimeout(timer);
  }, [run, now]);
  return reviewed;
}

/** Reviews the draft whenever the typing pauses. */
export function LiveReview({ children }: { children: ReactNode }): ReactNode {
  const now = useEditorState((state) => state);
  const reviewed = useReviewed(now);
  const current = reviewed && hasSameEntries(reviewed.state, now) ? reviewed.state : undefined;
  const review = useOntologyFindings(reviewed?.review);
  const { shown, toDo } = useMemo(
    () => (current && review ? sortFindings(review, current) : { shown: [], toDo: [] }),
    [current, review],
  );
  return (
    <ReviewContext value={review}>
      <IsReviewCurrentContext value={current !== undefined}>
        <SetAfterContext value={review?.after}>
          <FindingsContext value={shown}>
            <ToDoContext value={toDo}>{children}</ToDoContext>
          </FindingsContext>
        </SetAfterContext>
      </IsReviewCurrentContext>
    </ReviewContext>
  );
}
