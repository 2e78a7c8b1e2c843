/** Starts the review comment. Anyone can type it, so it counts only from `github-actions[bot]`. */
export const REVIEW_MARKER = '<!-- did-studio:review -->';
