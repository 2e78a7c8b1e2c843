import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { Pending } from '../github/pending.tsx';
import { loadClasses, loadSet, type LoadedSet } from '../site/load-set.ts';
import { useSite } from '../site/site-context.ts';
import { useLoaded } from '../ui/use-loaded.ts';
import { UnknownClass } from '../viewer/unknown-class.tsx';
import { ConflictChooser } from './draft/conflict-chooser.tsx';
import { classesToOpen, openDraft } from './draft/open-draft.ts';
import type { Opened } from './draft/opened.ts';
import { rebase, type Choices } from './draft/rebase.ts';
import { Editor } from './editor.tsx';
import './editor.css';

function UpToDate({ loaded, opened }: { loaded: LoadedSet; opened: Opened }): ReactNode {
  const [choices, setChoices] = useState<Choices>();
  const { draft, conflicts, notes } = useMemo(
    () => rebase(opened.draft, loaded.set, choices),
    [opened, loaded, choices],
  );
  if (conflicts.length > 0) {
    return (
      <div className="narrow">
        <h1>The class has changed</h1>
        <p>
          Someone changed the same things as your draft. Choose what to keep; all other changes are
          merged for you.
        </p>
        <ConflictChooser
          conflicts={conflicts}
          otherSide="Use the published one"
          onChosen={setChoices}
        />
      </div>
    );
  }
  return (
    <Editor loaded={loaded} opened={{ ...opened, draft, notes: [...opened.notes, ...notes] }} />
  );
}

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
    return <UpToDate loaded={start.value.loaded} opened={start.value.result} />;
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
