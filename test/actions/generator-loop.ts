import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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
