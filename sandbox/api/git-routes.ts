import { Hono } from 'hono';
import {
  objectType,
  readBlob,
  readCommit,
  readRef,
  type Signature,
  resolveCommit,
} from '../git/read-objects.ts';
import { GitError } from '../git/run-git.ts';
import { signatureOf, writeBlob, writeCommit } from '../git/write-objects.ts';
import { type Caller, requirePush } from '../hub/access.ts';
import type { Hub } from '../hub/hub.ts';
import { createRef, deleteRef, updateRef } from '../hub/refs.ts';
import { found, Refusal } from '../hub/refusal.ts';
import { createTree, type NewTree } from '../hub/trees.ts';
import { blobJson, commitJson, refJson, treeJson } from '../shapes/git-objects.ts';
import { type ApiContext, type ApiEnv, signedIn } from './context.ts';
import { bodyReader, listOf, objectOf, STRING } from './request-body.ts';

interface CommitRequest {
  message: string;
  tree: string;
  parents?: string[];
  author?: Signature;
  committer?: Partial<Signature>;
}

const SIGNATURE = { name: STRING, email: STRING };
const TREE_ENTRY = objectOf(
  { path: STRING, mode: { enum: ['100644', '100755', '120000'] } },
  { type: { const: 'blob' }, sha: { type: ['string', 'null'] }, content: STRING },
);

const readNewRef = bodyReader<{ ref: string; sha: string }>(objectOf({ ref: STRING, sha: STRING }));
const readRefUpdate = bodyReader<{ sha: string; force?: boolean }>(
  objectOf({ sha: STRING }, { force: { type: 'boolean' } }),
);
const readNewBlob = bodyReader<{ content: string; encoding?: 'utf-8' | 'base64' }>(
  objectOf({ content: STRING }, { encoding: { enum: ['utf-8', 'base64'] } }),
);
const readNewTree = bodyReader<NewTree>(
  objectOf({ tree: listOf(TREE_ENTRY) }, { base_tree: STRING }),
);
const readNewCommit = bodyReader<CommitRequest>(
  objectOf(
    { message: STRING, tree: STRING },
    {
      parents: listOf(STRING),
      author: objectOf(SIGNATURE, { date: STRING }),
      committer: objectOf({}, { ...SIGNATURE, date: STRING }),
    },
  ),
);

function pusher(c: ApiContext): Caller {
  const caller = signedIn(c);
  requirePush(caller, 'contents');
  return caller;
}

function createCommit(hub: Hub, caller: Caller, request: CommitRequest): string {
  const { message, tree, parents = [], author = signatureOf(caller.account) } = request;
  if (objectType(hub.git, tree) !== 'tree') throw new Refusal(422, 'Tree SHA does not exist');
  if (parents.some((parent) => objectType(hub.git, parent) !== 'commit')) {
    throw new Refusal(422, 'Parent SHA does not exist or is not a commit object');
  }
  try {
    return writeCommit(hub.git, {
      message,
      tree,
      parents,
      author,
      committer: { ...author, ...request.committer },
    });
  } catch (error) {
    // git refuses an empty name or an invalid date.
    throw error instanceof GitError ? new Refusal(422, error.message) : error;
  }
}

export function gitRoutes(hub: Hub): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get('/ref/:ref{.+}', (c) => {
      const ref = `refs/${c.req.param('ref')}`;
      return c.json(refJson(hub, ref, found(readRef(hub.git, ref))));
    })
    .post('/refs', (c) => {
      const caller = pusher(c);
      const { ref, sha } = readNewRef(c);
      createRef(hub, caller, ref, sha);
      return c.json(refJson(hub, ref, sha), 201);
    })
    .patch('/refs/:ref{.+}', (c) => {
      const caller = pusher(c);
      const ref = `refs/${c.req.param('ref')}`;
      const update = readRefUpdate(c);
      updateRef(hub, caller, ref, update);
      return c.json(refJson(hub, ref, update.sha));
    })
    .delete('/refs/:ref{.+}', (c) => {
      deleteRef(hub, pusher(c), `refs/${c.req.param('ref')}`);
      return c.body(null, 204);
    })
    .post('/blobs', (c) => {
      pusher(c);
      const { content, encoding = 'utf-8' } = readNewBlob(c);
      const sha = writeBlob(hub.git, Buffer.from(content, encoding));
      return c.json({ sha, url: `${hub.repoApiUrl}/git/blobs/${sha}` }, 201);
    })
    .post('/trees', (c) => {
      pusher(c);
      return c.json(treeJson(hub, createTree(hub.git, readNewTree(c))), 201);
    })
    .post('/commits', (c) => {
      const sha = createCommit(hub, pusher(c), readNewCommit(c));
      return c.json(commitJson(hub, readCommit(hub.git, sha)), 201);
    })
    .get('/commits/:sha', (c) => {
      const sha = found(resolveCommit(hub.git, c.req.param('sha')));
      return c.json(commitJson(hub, readCommit(hub.git, sha)));
    })
    .get('/blobs/:sha', (c) => {
      const sha = c.req.param('sha');
      if (!/^[0-9a-f]{40}$/.test(sha)) {
        throw new Refusal(
          422,
          'The sha parameter must be exactly 40 characters and contain only [0-9a-f].',
        );
      }
      if (objectType(hub.git, sha) !== 'blob') throw new Refusal(404, 'Not Found');
      return c.json(blobJson(hub, sha, readBlob(hub.git, sha)));
    });
}
