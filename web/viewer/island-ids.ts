/** @file The places of a rendered page that a script fills or works on. */

export const REGISTRY_ID = 'registry';
export const SUBMISSIONS_ID = 'class-submissions';
export const EXAMPLE_ID = 'example-text';
export const EXAMPLE_KIND_ID = 'example-kind';
export const EXPAND_ID = 'expand-all';
export const PLANNER_ID = 'planner';
