import type { ReactNode } from 'react';
import { needsClassNames } from '../../core/proposal/describe.ts';
import type { Review } from '../../core/proposal/review.ts';
import { isError, type Finding } from '../../core/rules/finding.ts';
import { count } from '../../core/text/wording.ts';
import { FindingList } from '../ui/finding-list.tsx';

interface Props {
  review: Review;
  /** What follows a new finding's message. */
  action?: (finding: Finding) => ReactNode;
}

/** Errors in full, and the rest folded. */
export function ReviewFindings({ review, action }: Props): ReactNode {
  const { findings, oldFindings } = review;
  const [errors, warnings] = [
    findings.filter(isError),
    findings.filter((finding) => !isError(finding)),
  ];
  const withClass = needsClassNames(review, findings);
  if (findings.length + oldFindings.length === 0) return null;
  return (
    <section className="review-findings" aria-labelledby="review-findings">
      <h2 id="review-findings">Findings</h2>
      <FindingList findings={errors} withClass={withClass} action={action} />
      {warnings.length > 0 && (
        <details>
          <summary>{count(warnings.length, 'warning')}. Only errors stop a submission.</summary>
          <FindingList findings={warnings} withClass={withClass} action={action} />
        </details>
      )}
      {oldFindings.length > 0 && (
        <details>
          <summary>Already there before this edit: {count(oldFindings.length, 'finding')}</summary>
          <FindingList findings={oldFindings} withClass={review.operations.length > 1} />
        </details>
      )}
    </section>
  );
}
