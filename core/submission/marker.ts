/** Starts the review comment. Anyone can type it, so it counts only in a comment by a bot. */
export const REVIEW_MARKER = '<!-- did-studio:review -->';
