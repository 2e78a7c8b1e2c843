import type { Connection } from '../github/connect.ts';
import { isMaintainer } from '../github/rights.ts';

/** Who is looking at the submissions. */
export interface Viewer {
  login: string | undefined;
  isMaintainer: boolean;
}

export async function loadViewer(github: Connection, login: string | undefined): Promise<Viewer> {
  return { login, isMaintainer: login !== undefined && (await isMaintainer(github, login)) };
}
