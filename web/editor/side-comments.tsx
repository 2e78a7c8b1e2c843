import { lazy, type ReactNode } from 'react';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import { useEditorState } from './editor-context.ts';

const RevisionComments = lazy(() => import('../submissions/revision-comments.tsx'));

/** What the reviewers said, while their requests are being worked in. */
export function SideComments(): ReactNode {
  const issue = useEditorState(({ draft }) => draft.revised?.issue);
  if (issue === undefined) return null;
  return (
    <section className="side-comments" aria-label="Comments" tabIndex={0} data-own-undo>
      <div>
        <h2>Comments on #{issue}</h2>
        <WhenLoaded what="comments">
          <RevisionComments issue={issue} />
        </WhenLoaded>
      </div>
    </section>
  );
}
