import type { GitHub } from './github/client.ts';
import type { Workspace } from './workspace.ts';

export interface Context {
  github: GitHub;
  workspace: Workspace;
  /** The checkout as GitHub has it now. Undefined if it cannot be fetched. */
  updateWorkspace: () => Workspace | undefined;
  defaultBranch: string;
  /** With an App's token, a pull request's checks start by themselves. */
  checksStart: boolean;
  /** In UTC, as `2026-10-21`. */
  today: string;
  runUrl: string;
}
