/** @file The places of a class's page that a script fills on request. */

export const REGISTRY_ID = 'registry';
export const SUBMISSIONS_ID = 'class-submissions';
