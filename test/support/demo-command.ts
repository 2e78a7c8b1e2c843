import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { loopbackEnv } from './repo.ts';

export interface DemoCommand {
  siteUrl: string;
  sandboxUrl: string;
  /** As Ctrl+C does. Gives the exit code. */
  stop: () => Promise<number | null>;
}

/** Below the range from which the system hands out ports, and above 10080, which browsers refuse. */
export function randomPort(): number {
  return 11_000 + 2 * randomInt(10_000);
}

/** Runs `demo` of the command in `script` on free ports. */
export async function startDemoCommand(
  script: string,
  cwd: string,
  env: NodeJS.ProcessEnv = {},
  flags: string[] = [],
): Promise<DemoCommand> {
  const args = [script, 'demo', '--port', String(randomPort()), ...flags];
  const child = spawn(process.execPath, args, { cwd, env: { ...loopbackEnv(), ...env } });
  const exited = once(child, 'exit');
  const stop = async () => (child.kill('SIGINT'), (await exited)[0]);
  const said = String(
    await Promise.race([child.stdout, child.stderr].map((from) => once(from, 'data'))),
  );
  if (said.includes('is in use')) return startDemoCommand(script, cwd, env, flags);
  const [, siteUrl, sandboxUrl] = /Site: +(\S+)\s+Sandbox GitHub: +(\S+)/.exec(said) ?? [];
  if (!siteUrl || !sandboxUrl) throw new Error(said, { cause: await stop() });
  return { siteUrl, sandboxUrl, stop };
}
