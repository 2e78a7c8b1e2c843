import { isUtf8 } from 'node:buffer';
import type { Octokit, RestEndpointMethodTypes } from '@octokit/rest';
import type { CommitFile } from './client.ts';

type Entry = RestEndpointMethodTypes['git']['createTree']['parameters']['tree'][number];

/** GitHub times out on a tree of some 250 entries or 2.5 MB, so a large one is built in steps. */
const CHUNK = { entries: 50, bytes: 1_000_000 };

export async function createTree(
  { git }: Octokit['rest'],
  here: { owner: string; repo: string },
  baseTree: string,
  files: readonly CommitFile[],
): Promise<string> {
  const entryOf = async ({ path, mode, id, bytes }: CommitFile): Promise<Entry> => {
    const entry = { path, mode: mode === '100755' ? mode : '100644', type: 'blob' } as const;
    if (!bytes) return { ...entry, sha: id };
    if (bytes.length <= CHUNK.bytes && isUtf8(bytes) && !bytes.includes(0))
      return { ...entry, content: bytes.toString() };
    const blob = { ...here, content: bytes.toString('base64'), encoding: 'base64' };
    return { ...entry, sha: (await git.createBlob(blob)).data.sha };
  };

  let [tree, chunk, size] = [baseTree, [] as Entry[], 0];
  const send = async (): Promise<void> => {
    tree = (await git.createTree({ ...here, base_tree: tree, tree: chunk })).data.sha;
    [chunk, size] = [[], 0];
  };
  for (const file of files) {
    const entry = await entryOf(file);
    const bytes = Buffer.byteLength(entry.content ?? '');
    if (chunk.length === CHUNK.entries || size + bytes > CHUNK.bytes) await send();
    chunk.push(entry);
    size += bytes;
  }
  await send();
  return tree;
}
