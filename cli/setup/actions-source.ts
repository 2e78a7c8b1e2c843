/** Where workflows fetch this package's actions from. */
export interface ActionsSource {
  repository: string;
  ref: string;
}

/** Reads `OWNER/REPO@REF`. */
export function parseActionsSource(text: string): ActionsSource | undefined {
  const [, repository, ref] = /^(\w[\w-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(text) ?? [];
  return repository && ref ? { repository, ref } : undefined;
}
