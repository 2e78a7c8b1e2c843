import { useState, type ReactNode } from 'react';
import { download } from '../ui/download.ts';
import { useEditing } from './editor-context.ts';

/** Each part as the file it would become, or its unfinished JSON as it stands. */
export function DownloadButton(): ReactNode {
  const { store, set } = useEditing();
  const [isPartial, setPartial] = useState(false);
  const downloadAll = async (): Promise<void> => {
    const { operationsFor } = await import('./draft/to-proposal.ts');
    const files = store.state.draft.parts.map((part) => operationsFor(part).file(part, set));
    setPartial(files.some((file) => file.isPartial));
    for (const { name, text } of files) download(name, text);
  };
  return (
    <>
      <button type="button" onClick={() => void downloadAll()}>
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
