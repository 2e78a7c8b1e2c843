import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import type { GitHub } from '../../actions/submission/github/client.ts';
import { createGitHub } from '../../actions/submission/github/octokit-client.ts';
import { isReviewComment } from '../../core/state/thread.ts';
import { REVIEW_MARKER } from '../../core/submission.ts';

const JSON_TYPE = { 'Content-Type': 'application/json' };

async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

function githubAt(apiUrl: string): GitHub {
  return createGitHub({ apiUrl, repository: 'demo/schemas', token: 'secret', appToken: undefined });
}

// Taken for an empty list, it would lead to a second review comment.
test('a list that breaks off half way is a failure', async () => {
  const api = await serve((request, response) => {
    response.writeHead(200, { ...JSON_TYPE, 'Content-Length': 1000 });
    response.write('[{"id": 1', () => request.socket.end());
  });
  await expect(githubAt(api).listComments(1)).rejects.toThrow('GitHub did not answer');
});

test('the token does not follow a next-page link to another server', async () => {
  let visits = 0;
  const other = await serve((_, response) => {
    visits += 1;
    response.writeHead(200, JSON_TYPE).end('[]');
  });
  const api = await serve((_, response) => {
    response.writeHead(200, { ...JSON_TYPE, Link: `<${other}/more>; rel="next"` }).end('[]');
  });
  await expect(githubAt(api).listComments(1)).rejects.toThrow();
  expect(visits).toBe(0);
});

// Its author could edit it at any time, and so show maintainers any review and any digest.
test("another App's comment is not taken for the review", async () => {
  const comments = ['other-app[bot]', 'github-actions[bot]'].map((login, id) => ({
    id,
    body: REVIEW_MARKER,
    user: { login, type: 'Bot' },
  }));
  const api = await serve((_, response) => {
    response.writeHead(200, JSON_TYPE).end(JSON.stringify(comments));
  });
  expect((await githubAt(api).listComments(1)).find(isReviewComment)).toMatchObject({ id: 1 });
});
