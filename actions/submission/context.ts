import type { GitHub } from './github/client.ts';
import type { Workspace } from './workspace.ts';

export interface Context {
  github: GitHub;
  workspace: Workspace;
  defaultBranch: string;
  /** With an App's token, a pull request's checks start by themselves. */
  checksStart: boolean;
}
