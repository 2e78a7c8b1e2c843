import { lazy, type ReactNode } from 'react';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { Pending } from '../github/pending.tsx';
import { loadClasses, loadSet, type LoadedSet } from '../site/load-set.ts';
import type { PageData } from '../site/page-data.ts';
import type { Loaded } from '../ui/use-loaded.ts';
import { baseModel } from './draft/draft.ts';
import { classesToOpen, openDraft, type OpenResult } from './draft/open-draft.ts';
import './editor.css';
import type { Opened } from './draft/opened.ts';
import { operationOf, termsOf } from './draft/term-item.ts';
import { Editor } from './editor.tsx';

const UnknownClass = lazy(() => import('../viewer/unknown-class.tsx'));
const UpToDate = lazy(() => import('./merge/up-to-date.tsx'));

export type Start = Loaded<{ loaded: LoadedSet; result: OpenResult }>;

/** Loads what the address needs. It runs before React, which saves drawing a page that only waits. */
export async function startEditor(data: PageData): Promise<Start> {
  try {
    const query = new URLSearchParams(location.search);
    const names = classesToOpen(data, query);
    const loaded = await (names ? loadClasses(data, names) : loadSet(data));
    return { kind: 'loaded', value: { loaded, result: await openDraft(data, loaded.set, query) } };
  } catch (error) {
    return { kind: 'failed', error };
  }
}

/** Only a registry can tell about a change to one of its rows, and that is not loaded yet. */
function mayBeOutdated({ draft, slot }: Opened, { classes }: SchemaSet): boolean {
  const isResumed = slot.text !== null || draft.revised !== undefined;
  return draft.items.some((item) =>
    item.kind === 'class'
      ? item.base && classes.get(baseModel(item.base).name)?.blobId !== item.base.blobId
      : isResumed &&
        (item.kind === 'term'
          ? termsOf(item).some((entry) => operationOf(entry).base)
          : item.published),
  );
}

export function EditorPage({ start }: { start: Start }): ReactNode {
  if (start.kind === 'loaded' && start.value.result.kind === 'opened') {
    const { loaded, result } = start.value;
    const Form = mayBeOutdated(result, loaded.set) ? UpToDate : Editor;
    return <Form loaded={loaded} opened={result} />;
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
