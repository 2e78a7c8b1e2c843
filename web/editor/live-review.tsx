import {
  createContext,
  startTransition,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { entryPointer } from '../../core/class/place.ts';
import { fromPointer, isWithin, toPointer, valueAt } from '../../core/json/path.ts';
import type { Review } from '../../core/proposal/review.ts';
import type { Finding } from '../../core/rules/finding.ts';
import { afterClick } from '../ui/after-click.ts';
import { classPart } from './draft/class-part.ts';
import { activeClass, type EditorState } from './draft/draft-store.ts';
import { unfinishedInputs } from './draft/unfinished.ts';
import {
  FindingsContext,
  SetAfterContext,
  ToDoContext,
  useEditing,
  useEditorState,
} from './editor-context.ts';

const PAUSE_MS = 200;

export const ReviewContext = createContext<Review | undefined>(undefined);

/** Findings on empty inputs that nobody has touched yet are still to do, and do not show beside them. */
function sortFindings({ review, state }: Reviewed): { shown: Finding[]; toDo: Finding[] } {
  const active = activeClass(state);
  const isUntouched = ({ pointer }: Finding): boolean =>
    !state.touched.has(pointer) && (valueAt(active.value, fromPointer(pointer)) ?? '') === '';
  const unfinished = unfinishedInputs(active);
  // An input that is in view says itself that it is unfinished, so it is only still to do.
  const isOutOfView = ({ pointer }: Finding): boolean => {
    const entry = entryPointer(pointer);
    return entry !== undefined && !isWithin(toPointer(state.openPath), entry);
  };
  const own = review.findings.filter(
    (finding) => classPart.owns(active, finding) && finding.rule !== 'no-change',
  );
  return {
    shown: [...unfinished.filter(isOutOfView), ...own.filter((finding) => !isUntouched(finding))],
    toDo: [...unfinished.filter((finding) => !isOutOfView(finding)), ...own.filter(isUntouched)],
  };
}

interface Reviewed {
  state: EditorState;
  review: Review;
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
      const isSame = before?.state.draft.parts === now.draft.parts;
      const next = isSame
        ? { ...before, state: now }
        : { state: now, review: run(now.draft.parts), duration: performance.now() - start };
      last.current = next;
      startTransition(() => setReviewed(next));
    };
    const pause = before?.state.active === now.active ? Math.max(PAUSE_MS, 5 * before.duration) : 0;
    const timer = setTimeout(() => afterClick(update), pause);
    return () => clearTimeout(timer);
  }, [run, now]);
  return reviewed;
}

/** Reviews the draft whenever the typing pauses. */
export function LiveReview({ children }: { children: ReactNode }): ReactNode {
  const now = useEditorState((state) => state);
  const reviewed = useReviewed(now);
  // The findings of one class must never show beside the inputs of another.
  const current = reviewed?.state.active === now.active ? reviewed : undefined;
  const review = reviewed?.review;
  const { shown, toDo } = useMemo(
    () => (current ? sortFindings(current) : { shown: [], toDo: [] }),
    [current],
  );
  return (
    <ReviewContext value={review}>
      <SetAfterContext value={review?.after}>
        <FindingsContext value={shown}>
          <ToDoContext value={toDo}>{children}</ToDoContext>
        </FindingsContext>
      </SetAfterContext>
    </ReviewContext>
  );
}
