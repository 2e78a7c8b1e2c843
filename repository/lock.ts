import { mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const LOCK_FOLDER = '.did-studio-lock';
const PATIENCE_MS = 3_000;

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * Waits until no other command works in `folder`, and returns the function that ends our turn.
 * Each process leaves a file with its id and then looks for others, so a killed one blocks nobody.
 */
export function lockFolder(folder: string, onWait: (message: string) => void): () => void {
  const locks = join(folder, LOCK_FOLDER);
  const own = String(process.pid);
  const release = (): void => {
    try {
      rmSync(join(locks, own), { force: true });
      rmdirSync(locks);
    } catch {
      // Another command is using the folder, and will remove it.
    }
  };
  let tellAt = Date.now() + PATIENCE_MS;
  for (;;) {
    let others: string[];
    try {
      mkdirSync(locks);
    } catch (error) {
      // Where nothing can be written there is nothing to guard, and the command says why it fails.
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') return release;
    }
    try {
      writeFileSync(join(locks, own), '');
      others = readdirSync(locks).filter((name) => name !== own);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') continue;
      return release;
    }
    const holder = others.find((name) => isRunning(Number(name)));
    if (holder === undefined) {
      for (const name of others) rmSync(join(locks, name), { force: true, recursive: true });
      return release;
    }
    release();
    if (Date.now() > tellAt) {
      onWait(`Waiting for process ${holder}. If that is not did-studio, delete ${locks}.`);
      tellAt = Infinity;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20 + Math.random() * 80);
  }
}
