export const LABELS = {
  submission: 'schema-submission',
  approved: 'approved',
  invalid: 'invalid-schema',
  breaking: 'breaking-change',
} as const;

export type Label = (typeof LABELS)[keyof typeof LABELS];
