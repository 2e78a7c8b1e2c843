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
        Tell the reviewers why this is needed: what data it describes, and why no class does so yet.
      </p>
      <textarea
        id="rationale"
        aria-describedby="rationale-help"
        rows={4}
        value={rationale}
        onChange={({ target }) =>
          store.edit({ draft: { ...store.state.draft, rationale: target.value } }, 'rationale')
        }
      />
    </section>
  );
}

/** Lets a revision become a new submission, for when the issue is closed or is someone else's. */
export function RevisionNote(): ReactNode {
  const { store } = useEditing();
  const issue = useEditorState(({ draft }) => draft.issue);
  if (issue === undefined) return null;
  return (
    <p>
      This revises submission #{issue}, which only its author can do. It then needs a new approval.{' '}
      <button
        type="button"
        className="link-button"
        onClick={() =>
          store.edit({ draft: { ...store.state.draft, issue: undefined, issueDigest: undefined } })
        }
      >
        Make it a new submission
      </button>
    </p>
  );
}
