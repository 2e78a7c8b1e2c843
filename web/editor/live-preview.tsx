import { use, useDeferredValue, useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { allFields } from '../../core/class/model.ts';
import { isWithin, toPointer, type JsonPath } from '../../core/json/path.ts';
import { classesIn } from '../../core/proposal/class/operation.ts';
import { fieldAnchor } from '../site/routes.ts';
import { ClassPreview } from '../viewer/class-preview.tsx';
import { activeClass, openPath } from './draft/draft-store.ts';
import { classesOf } from './draft/draft.ts';
import { useEditorState } from './editor-context.ts';
import { ReviewContext } from './live-review.tsx';

const ANCHOR_PREFIX = 'preview-';

export function LivePreview({ onPick }: { onPick: (path: JsonPath) => void }): ReactNode {
  // Deferred, so that rendering the preview never delays typing.
  const review = useDeferredValue(use(ReviewContext));
  const at = useEditorState((state) => classesOf(state.draft).indexOf(activeClass(state)));
  const reviewed = review && classesIn(review)[at];
  const openPointer = useEditorState((state) => toPointer(openPath(state)));
  const open = allFields(reviewed?.model?.fields ?? []).findLast(({ path }) =>
    isWithin(openPointer, toPointer(path)),
  );
  const anchor = open && ANCHOR_PREFIX + fieldAnchor(open.dottedName);
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    // The preview follows the open field. `scrollIntoView` would move the page too.
    const row = anchor && document.getElementById(anchor);
    if (!row || !panel.current) return;
    const below = row.getBoundingClientRect().top - panel.current.getBoundingClientRect().top;
    if (below < 0 || below + row.offsetHeight > panel.current.clientHeight)
      panel.current.scrollBy(0, below - panel.current.clientHeight / 4);
  }, [anchor]);
  // The keyboard gets here through each row's link.
  const pick = (event: MouseEvent): void => {
    const target = event.target instanceof Element ? event.target : undefined;
    const id = target?.closest('tr')?.id;
    const picked = allFields(reviewed?.model?.fields ?? []).find(
      ({ dottedName }) => ANCHOR_PREFIX + fieldAnchor(dottedName) === id,
    );
    if (!picked || target?.closest('a:not(.entry-name), summary')) return;
    event.preventDefault();
    onPick(picked.path);
  };
  return (
    <section onClick={pick} className="live-preview" aria-label="Preview" tabIndex={0} ref={panel}>
      <h2 className="class-name">{reviewed?.file.name || 'Preview'}</h2>
      {review && reviewed && (
        <ClassPreview set={review.after} reviewed={reviewed} anchorPrefix={ANCHOR_PREFIX} />
      )}
    </section>
  );
}
