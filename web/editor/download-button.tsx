import type { ReactNode } from 'react';
import { fileText } from '../../core/review/place-class.ts';
import { download } from '../ui/download.ts';
import { nameOf } from './draft/draft.ts';
import { versioned } from './draft/to-proposal.ts';
import { useEditing } from './editor-context.ts';

/** Each class as the file it would become, or its unfinished JSON as it stands. */
export function DownloadButton(): ReactNode {
  const { store, set } = useEditing();
  const downloadAll = (): void => {
    for (const one of store.state.draft.classes) {
      const name = nameOf(one);
      const previous = one.base ? set.classes.get(name) : undefined;
      download(`${name || 'class'}.json`, one.typed[''] ?? fileText(set, versioned(one), previous));
    }
  };
  return (
    <button type="button" onClick={downloadAll}>
      Download JSON
    </button>
  );
}
