import { spawnSync } from 'node:child_process';

/** `.ci/run` installs these programs, and there a missing one is an error. */
function has(program: string): boolean {
  const isHere = spawnSync('sh', ['-c', `command -v ${program}`]).status === 0;
  if (!isHere && process.env.DID_STUDIO_REQUIRE_FIXTURES)
    throw new Error(`${program} is not installed.`);
  return isHere;
}

export const hasRclone = has('rclone');
export const hasWebKit = has('WebKitWebDriver') && has('Xvfb');
