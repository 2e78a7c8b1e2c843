import { spawnSync } from 'node:child_process';

/** What git printed, or undefined when it failed, is not installed, or `repo` is not a repository. */
export function gitBytes(
  repo: string,
  args: readonly string[],
  input?: string,
): Buffer | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd: repo, input, maxBuffer: 2 ** 30 });
  return status === 0 ? stdout : undefined;
}

export function gitText(repo: string, args: readonly string[]): string | undefined {
  return gitBytes(repo, args)?.toString().trim();
}

/** False for a folder inside some other repository, whose remote and commits are not the set's. */
export function isGitRoot(root: string): boolean {
  return gitText(root, ['rev-parse', '--show-prefix']) === '';
}

/** Blobs by id, in one call. An id that git does not know as a blob is left out. */
export function readBlobs(repo: string, ids: readonly string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  const output = ids.length > 0 && gitBytes(repo, ['cat-file', '--batch'], `${ids.join('\n')}\n`);
  for (let at = 0; output && at < output.length;) {
    const lineEnd = output.indexOf('\n', at);
    const [id = '', type, size] = output.toString('utf8', at, lineEnd).split(' ');
    at = lineEnd + 1;
    if (size === undefined) continue;
    if (type === 'blob') blobs.set(id, output.subarray(at, at + Number(size)));
    at += Number(size) + 1;
  }
  return blobs;
}
