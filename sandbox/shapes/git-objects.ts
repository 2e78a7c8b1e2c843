import { posix } from 'node:path';
import { type Commit, listTree, type TreeEntry } from '../git/read-objects.ts';
import type { Hub } from '../hub/hub.ts';
import { nodeId } from './user.ts';

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

function objectLink(hub: Hub, type: string, sha: string): { sha: string; url: string } {
  return { sha, url: `${hub.repoApiUrl}/git/${type}s/${sha}` };
}

function commitLink(hub: Hub, sha: string): object {
  return { ...objectLink(hub, 'commit', sha), html_url: `${hub.repoUrl}/commit/${sha}` };
}

/** GitHub breaks base64 into lines, which strict decoders refuse. */
export function encodedContent(content: Buffer): object {
  return { encoding: 'base64', content: content.toString('base64').replace(/.{1,60}/g, '$&\n') };
}

export function refJson(hub: Hub, ref: string, sha: string): object {
  return {
    ref,
    node_id: nodeId('Ref', ref),
    url: `${hub.repoApiUrl}/git/${encodePath(ref)}`,
    object: { type: 'commit', ...objectLink(hub, 'commit', sha) },
  };
}

export function blobJson(hub: Hub, sha: string, content: Buffer): object {
  return {
    ...objectLink(hub, 'blob', sha),
    node_id: nodeId('Blob', sha),
    size: content.length,
    ...encodedContent(content),
  };
}

export function treeJson(hub: Hub, sha: string): object {
  const tree = listTree(hub.git, sha).map(({ size, ...entry }) => ({
    ...entry,
    ...objectLink(hub, entry.type, entry.sha),
    ...(entry.type === 'blob' && { size }),
  }));
  return { ...objectLink(hub, 'tree', sha), truncated: false, tree };
}

export function commitJson(hub: Hub, commit: Commit): object {
  return {
    ...commit,
    ...commitLink(hub, commit.sha),
    node_id: nodeId('Commit', commit.sha),
    tree: objectLink(hub, 'tree', commit.tree),
    parents: commit.parents.map((sha) => commitLink(hub, sha)),
    verification: {
      verified: false,
      reason: 'unsigned',
      signature: null,
      payload: null,
      verified_at: null,
    },
  };
}

export function contentJson(hub: Hub, ref: string, { type, sha, size, path }: TreeEntry): object {
  const links = {
    self: `${hub.repoApiUrl}/contents/${encodePath(path)}?ref=${encodeURIComponent(ref)}`,
    git: objectLink(hub, type, sha).url,
    html: `${hub.repoUrl}/${type}/${encodePath(`${ref}/${path}`)}`,
  };
  return {
    type: type === 'tree' ? 'dir' : 'file',
    name: posix.basename(path),
    path,
    sha,
    size,
    url: links.self,
    git_url: links.git,
    html_url: links.html,
    download_url: null,
    _links: links,
  };
}
