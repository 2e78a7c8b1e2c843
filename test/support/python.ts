import { spawnSync } from 'node:child_process';

export const hasPython = spawnSync('python3', ['--version']).status === 0;

if (!hasPython && process.env.DID_STUDIO_REQUIRE_FIXTURES)
  throw new Error('python3 is not installed.');

const DUMP =
  'import json, sys; json.dump([json.dumps(json.loads(t), **json.loads(sys.argv[1])) + "\\n" for t in json.loads(sys.stdin.buffer.read())], sys.stdout)';

/** Each JSON text as Python's `json.dumps` writes it with these options, with a newline. */
export function pythonDumps(texts: readonly string[], options: object = { indent: 4 }): string[] {
  const { stdout, stderr, status } = spawnSync('python3', ['-c', DUMP, JSON.stringify(options)], {
    input: JSON.stringify(texts),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
