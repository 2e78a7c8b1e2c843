/** @file What the form can start without. It loads together with the whole set. */
export { forgetOpenSubmissions } from '../github/open-submissions.ts';
export { setFor } from '../site/load-registries.ts';
export { SentPage } from '../submit/sent-page.tsx';
export { reviewItems } from './draft/review-items.ts';
export { BindingInput } from './form/binding-input.tsx';
export { TermInput } from './inputs/term-input.tsx';
export { LivePreview } from './live-preview.tsx';
export { OpenSubmissionsNotice } from './open-submissions.tsx';
export { OtherDrafts } from './other-drafts.tsx';
export { CopiesOffer } from './refactor/copies-offer.tsx';
export { ReviewStep } from './review/review-step.tsx';
export { ontologyChecks } from './terms/ontology-checks.ts';
