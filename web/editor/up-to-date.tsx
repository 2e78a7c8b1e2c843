import { useMemo, useState, type ReactNode } from 'react';
import type { LoadedSet } from '../site/load-set.ts';
import { ConflictChooser } from './draft/conflict-chooser.tsx';
import type { Opened } from './draft/opened.ts';
import { rebase, type Choices } from './draft/rebase.ts';
import { Editor } from './editor.tsx';

/** For a draft whose classes have changed since it began. */
export default function UpToDate({
  loaded,
  opened,
}: {
  loaded: LoadedSet;
  opened: Opened;
}): ReactNode {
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
