import type { ReactNode } from 'react';
import { SUMMARY_SEPARATOR, summaryPhrases } from '../../core/proposal/describe.ts';
import { hasErrors, isBreaking, type Review } from '../../core/proposal/review.ts';
import type { Tone } from '../ui/badge.tsx';
import { Prose } from '../ui/prose.tsx';
import './review.css';

export function ReviewSummary({
  review,
  children,
}: {
  review: Review;
  children?: ReactNode;
}): ReactNode {
  const tone: Tone = hasErrors(review) ? 'error' : isBreaking(review) ? 'warning' : 'good';
  return (
    <p className={`review-summary tone-${tone}`}>
      <Prose text={summaryPhrases(review).join(SUMMARY_SEPARATOR)} />
      {children && SUMMARY_SEPARATOR}
      {children}
    </p>
  );
}
