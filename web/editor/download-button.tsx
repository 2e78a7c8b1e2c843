import { useState, type ReactNode } from 'react';
import { fileText } from '../../core/review/file-text.ts';
import { download } from '../ui/download.ts';
import { nameOf } from './draft/draft.ts';
import { versioned } from './draft/to-proposal.ts';
import { useEditing } from './editor-context.ts';

/** Each class as the file it would become, or its unfinished JSON as it stands. */
export function DownloadButton(): ReactNode {
  const { store, set } = useEditing();
  const [isPartial, setPartial] = useState(false);
  const downloadAll = (): void => {
    setPartial(store.state.draft.classes.some(({ typed }) => Object.keys(typed).some(Boolean)));
    for (const one of store.state.draft.classes) {
      const name = nameOf(one);
      const previous = one.base ? set.classes.get(name) : undefined;
      download(
        `${name || 'class'}.json`,
        one.typed[''] ?? fileText(set, versioned(one, set.format), previous),
      );
    }
  };
  return (
    <>
      <button type="button" onClick={downloadAll}>
        Download JSON
      </button>
      {isPartial && (
        <span className="inline-finding tone-warning" role="status">
          The file leaves out the inputs that are unfinished.
        </span>
      )}
    </>
  );
}
