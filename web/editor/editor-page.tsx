import { lazy, useCallback, type ReactNode } from 'react';
import { Pending } from '../github/pending.tsx';
import { loadClasses, loadSet } from '../site/load-set.ts';
import { useSite } from '../site/site-context.ts';
import { useLoaded } from '../ui/use-loaded.ts';
import { baseModel, classesOf } from './draft/draft.ts';
import { classesToOpen, openDraft } from './draft/open-draft.ts';
import { Editor } from './editor.tsx';
import './editor.css';

const UnknownClass = lazy(() => import('../viewer/unknown-class.tsx'));
const UpToDate = lazy(() => import('./up-to-date.tsx'));

export default function EditorPage(): ReactNode {
  const data = useSite();
  const start = useLoaded(
    useCallback(async () => {
      const query = new URLSearchParams(location.search);
      const names = classesToOpen(data, query);
      const loaded = await (names ? loadClasses(data, names) : loadSet(data));
      return { loaded, result: await openDraft(data, loaded.set, query) };
    }, [data]),
  );
  if (start.kind === 'loaded' && start.value.result.kind === 'opened') {
    const { loaded, result } = start.value;
    const isCurrent = classesOf(result.draft).every(
      ({ base }) => !base || loaded.set.classes.get(baseModel(base).name)?.blobId === base.blobId,
    );
    const Start = isCurrent ? Editor : UpToDate;
    return <Start loaded={loaded} opened={result} />;
  }
  return (
    <div className="narrow">
      <h1>Editor</h1>
      {start.kind === 'loaded' && start.value.result.kind === 'unknown-class' ? (
        <UnknownClass
          name={start.value.result.name}
          known={[...start.value.loaded.set.classes.keys()]}
        />
      ) : (
        <Pending what="editor" loaded={start} />
      )}
    </div>
  );
}
