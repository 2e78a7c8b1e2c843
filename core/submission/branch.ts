const PREFIX = 'schema-submission/';

export function submissionBranch(issueNumber: number): string {
  return `${PREFIX}${issueNumber}`;
}

/** Takes a branch name, with or without `refs/heads/`. */
export function issueOfBranch(ref: string): number | undefined {
  const branch = ref.replace(/^refs\/heads\//, '');
  const digits = branch.startsWith(PREFIX) ? branch.slice(PREFIX.length) : '';
  return /^[1-9]\d{0,14}$/.test(digits) ? Number(digits) : undefined;
}
