import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startDemoCommand } from './demo-command.ts';
import { repoIn, type TempRepo } from './repo.ts';

export * from './repo.ts';

/** An empty folder that is removed when the current test ends, so call it inside a test. */
export function tempFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'did-studio-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A repository that is removed when the current test ends. */
export function tempRepo(options?: Parameters<typeof repoIn>[1]): TempRepo {
  return repoIn(tempFolder(), options);
}

/** A demo that runs until the current test ends. */
export const runDemo: typeof startDemoCommand = async (...args) => {
  const demo = await startDemoCommand(...args);
  onTestFinished(async () => void (await demo.stop()));
  return demo;
};
