import { useMemo, useState, type ReactNode } from 'react';
import { isError, messageOf } from '../../core/rules/finding.ts';
import { count } from '../../core/text/wording.ts';
import { download } from '../ui/download.ts';
import { Prose } from '../ui/prose.tsx';
import type { Draft } from './draft/draft.ts';
import { useEditing, useEditorState } from './editor-context.ts';

/** Each item as the file it would become, or its unfinished JSON as it stands. */
export function DownloadButton(): ReactNode {
  const { store, set, review } = useEditing();
  const [given, setGiven] = useState<{ items: Draft['items']; isPartial: boolean }>();
  const isCurrent = useEditorState(({ draft }) => draft.items === given?.items);
  const errors = useMemo(
    () =>
      (given &&
        review?.(given.items)
          .findings.filter(isError)
          .filter(({ rule }) => rule !== 'no-change')) ??
      [],
    [given, review],
  );
  const downloadAll = async (): Promise<void> => {
    const { operationsFor } = await import('./draft/to-proposal.ts');
    const { items } = store.state.draft;
    const files = items.map((item) => operationsFor(item).file(item, set));
    setGiven({ items, isPartial: files.some((file) => file.isPartial) });
    for (const { name, text } of files) download(name, text);
  };
  const [first] = errors;
  const remarks = [
    given?.isPartial && 'The file leaves out the inputs that are unfinished.',
    first &&
      `The file has ${count(errors.length, 'error')}, and would be refused as it is. ${messageOf(first)}`,
  ].filter(Boolean);
  return (
    <>
      <button type="button" onClick={() => void downloadAll()}>
        Download JSON
      </button>
      {isCurrent && remarks.length > 0 && (
        <p className="inline-finding download-remark tone-warning" role="status">
          <Prose text={remarks.join(' ')} />
        </p>
      )}
    </>
  );
}
