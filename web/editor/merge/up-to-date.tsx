import { useCallback, useState, type ReactNode } from 'react';
import { Pending } from '../../github/pending.tsx';
import { setFor } from '../../site/load-registries.ts';
import type { LoadedSet } from '../../site/load-set.ts';
import { useSite } from '../../site/site-context.ts';
import { useLoaded } from '../../ui/use-loaded.ts';
import type { Opened } from '../draft/opened.ts';
import { Editor } from '../editor.tsx';
import { withSet } from './flows.ts';
import { MergePanel } from './merge-panel.tsx';
import type { Merge } from './merge.ts';

/** For a draft whose classes or terms may have changed since it began. */
export default function UpToDate({
  loaded,
  opened,
}: {
  loaded: LoadedSet;
  opened: Opened;
}): ReactNode {
  const data = useSite();
  const [merged, setMerged] = useState<Opened>();
  const set = useLoaded(
    useCallback(
      () =>
        setFor(
          data,
          loaded.set,
          opened.draft.items.map(({ kind }) => kind),
        ),
      [data, loaded, opened],
    ),
  );
  const run = useCallback((merge: Merge) => withSet(merge, opened.draft), [opened]);
  if (merged) return <Editor loaded={loaded} opened={merged} />;
  return (
    <div className="narrow">
      {set.kind === 'loaded' ? (
        <MergePanel
          set={set.value}
          run={run}
          onMerged={(draft, notes) =>
            setMerged({ ...opened, draft, notes: [...opened.notes, ...notes] })
          }
        >
          <h1>The set has changed</h1>
          <p>Someone changed the same things as your draft.</p>
        </MergePanel>
      ) : (
        <Pending what="terms" loaded={set} />
      )}
    </div>
  );
}
