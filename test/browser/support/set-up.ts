import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import buildNodeHelpers from './build-node-helpers.ts';
import { serveEmptyGitHub } from './sites.ts';

/** Runs once, before the workers start. They find what they share by these variables. */
export default async function setUp(): Promise<() => Promise<void>> {
  await buildNodeHelpers();
  const folder = mkdtempSync(join(tmpdir(), 'did-studio-sites-'));
  const github = await serveEmptyGitHub();
  Object.assign(process.env, { SHARED_SITES: folder, SHARED_GITHUB: github.origin });
  return async () => {
    await github.close();
    rmSync(folder, { recursive: true, force: true });
  };
}
