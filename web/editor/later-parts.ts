/** @file What the form can start without. It loads together with the whole set. */
export { reviewParts } from './draft/review-parts.ts';
export { LivePreview } from './live-preview.tsx';
export { ReviewStep } from './review/review-step.tsx';
export { SentPage } from '../submit/sent-page.tsx';
export { setFor } from '../site/load-terms.ts';
export { forgetOpenSubmissions } from '../github/open-submissions.ts';
export { OpenSubmissionsNotice } from './open-submissions.tsx';
