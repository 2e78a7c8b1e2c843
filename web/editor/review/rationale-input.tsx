import type { ReactNode } from 'react';
import { useEditing, useEditorState } from '../editor-context.ts';

export function RationaleInput(): ReactNode {
  const { store } = useEditing();
  const rationale = useEditorState(({ draft }) => draft.rationale);
  return (
    <section className="control">
      <h2>
        <label htmlFor="rationale">Rationale</label>
      </h2>
      <p className="muted" id="rationale-help">
        Tell the reviewers why this is needed: what data it describes, and why nothing in the set
        does so yet.
      </p>
      <textarea
        id="rationale"
        aria-describedby="rationale-help"
        rows={4}
        value={rationale}
        onChange={({ target }) => store.write(() => ({ rationale: target.value }))}
      />
    </section>
  );
}

/** The note on a revision. It can also become a new submission, for when the issue is closed or is someone else's. */
export function RevisionNote({ onDetach }: { onDetach: (issue: number) => void }): ReactNode {
  const { store } = useEditing();
  const { revised, note = '' } = useEditorState(({ draft }) => draft);
  if (!revised) return null;
  const { issue } = revised;
  return (
    <>
      <p>
        This revises submission #{issue}, which its author or a maintainer can do. It then needs a
        new approval.{' '}
        <button type="button" className="link-button" onClick={() => onDetach(issue)}>
          Make it a new submission
        </button>
      </p>
      <div className="control">
        <div className="label-row">
          <label htmlFor="revision-note">Note on this revision</label>
        </div>
        <textarea
          id="revision-note"
          aria-describedby="revision-note-help"
          rows={2}
          value={note}
          onChange={({ target }) => store.write(() => ({ note: target.value }))}
        />
        <p className="help" id="revision-note-help">
          Optional. The reviewers get it with a list of what you changed.
        </p>
      </div>
    </>
  );
}
