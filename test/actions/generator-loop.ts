import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { tempFolder } from '../support/cli.ts';
import { GENERATE, generatorFiles } from '../support/generator.ts';
import type { LoopOptions } from './harness.ts';
import { openLoop } from './open-loop.ts';

/** `runs` tells how often the command was started. */
export async function loopWith(
  generate: Partial<typeof GENERATE> & object = {},
  more: LoopOptions = {},
) {
  const log = join(tempFolder(), 'runs');
  const command = `echo >> ${log}; ${generate.command ?? GENERATE.command}`;
  const files = { ...generatorFiles({ ...generate, command }), ...more.files };
  const loop = await openLoop({ ...more, files });
  return { loop, runs: () => (existsSync(log) ? readFileSync(log).length : 0) };
}

/** The command waits, while the file `closed` is there. */
export function gate() {
  const [closed, reached] = ['closed', 'reached'].map((name) => join(tempFolder(), name));
  const command = `while [ -s ${closed} ]; do touch ${reached}; sleep 0.05; done; ${GENERATE.command}`;
  async function during(start: () => Promise<unknown>, meanwhile: () => unknown) {
    writeFileSync(closed!, 'yes');
    const started = start();
    await expect.poll(() => existsSync(reached!), { timeout: 30_000 }).toBe(true);
    await meanwhile();
    writeFileSync(closed!, '');
    await started;
  }
  return { command, during };
}
