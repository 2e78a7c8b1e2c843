import type { ReactNode } from 'react';
import { groupEdits } from '../../core/proposal/class/group-edits.ts';
import { classesIn } from '../../core/proposal/class/operation.ts';
import type { ClassReview } from '../../core/proposal/class/review-classes.ts';
import { reviewSections } from '../../core/proposal/describe.ts';
import { notesFor } from '../../core/proposal/review-notes.ts';
import type { Review } from '../../core/proposal/review.ts';
import { ReportView } from '../review/report-view.tsx';
import { ReviewFindings } from '../review/review-findings.tsx';
import { useSite } from '../site/site-context.ts';
import { commentHtml } from '../ui/markdown.ts';
import { Name } from '../ui/name.tsx';
import { Notice } from '../ui/notice.tsx';
import { Lines } from '../ui/prose.tsx';
import { ClassPreview } from '../viewer/class-preview.tsx';
import type { ShownReview } from './load-review.ts';

export function ProposalChanges({ set, review }: ShownReview): ReactNode {
  const notes = notesFor(review, useSite().site.reviewNotes ?? {});
  return (
    <>
      <section aria-labelledby="changes">
        <h2 id="changes">Changes</h2>
        <ReportView set={set} report={reviewSections(review).flatMap(({ report }) => report)} />
      </section>
      <ReviewFindings review={review} />
      {notes.length > 0 && (
        <section aria-labelledby="review-notes">
          <h2 id="review-notes">For reviewers</h2>
          <Lines lines={notes} />
        </section>
      )}
    </>
  );
}

/** Of classes with the same edit, the first stands for all. */
function shownClasses(review: Review): ClassReview[] {
  return groupEdits(classesIn(review)).flatMap(({ kind, classes }) =>
    kind === 'sweep' ? classes.slice(0, 1) : classes,
  );
}

/** Each class as its page would show it. Other kinds are shown whole among the changes. */
export function ProposalPreview({ review }: { review: Review }): ReactNode {
  return (
    <div id="preview">
      {shownClasses(review).map((reviewed, index) => (
        <article key={index} className="proposed-class">
          <h2>
            Preview of{' '}
            <span className="class-name">
              <Name text={reviewed.file.name || 'an unnamed class'} />
            </span>
          </h2>
          <ClassPreview
            set={review.after}
            reviewed={reviewed}
            anchorPrefix={`class-${index + 1}-`}
          />
        </article>
      ))}
    </div>
  );
}

/** In place of the site's own review, where that is of an older set. */
export function ActionReview({ body }: { body: string }): ReactNode {
  return (
    <section aria-labelledby="changes">
      <h2 id="changes">The Action's review</h2>
      <Notice tone="warning">
        <p>
          The set has moved since this site was built, and that changes the review. This is the
          Action's, against the set as it is now.
        </p>
      </Notice>
      <div className="action-review" dangerouslySetInnerHTML={{ __html: commentHtml(body) }} />
    </section>
  );
}
