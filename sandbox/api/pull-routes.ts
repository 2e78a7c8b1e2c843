import { Hono } from 'hono';
import { resolveCommit } from '../git/read-objects.ts';
import type { Hub } from '../hub/hub.ts';
import { mergedTree, mergePull, type MergeRequest } from '../hub/merge-pull.ts';
import { addLineComment, createPull, getPull, type NewPull } from '../hub/pulls.ts';
import { isPull, type LineComment } from '../hub/records.ts';
import { Refusal } from '../hub/refusal.ts';
import { type IssueUpdate, updateIssue } from '../hub/update-issue.ts';
import { OWNER } from '../identity.ts';
import type { Runner } from '../runner/runner.ts';
import { checkRunJson } from './check-run.ts';
import { lineCommentJson, listedPullJson, pullJson, reviewJson } from '../shapes/pull.ts';
import { type ApiEnv, signedIn } from './context.ts';
import { byStateInOrder, pageOf } from './listing.ts';
import { bodyReader, objectOf, STRING } from './request-body.ts';

const readNewPull = bodyReader<NewPull>(
  objectOf({ title: STRING, head: STRING, base: STRING }, { body: STRING }),
);
const readUpdate = bodyReader<IssueUpdate>(
  objectOf({}, { title: STRING, body: STRING, state: { enum: ['open', 'closed'] } }),
);
const readMerge = bodyReader<MergeRequest>(
  objectOf(
    {},
    {
      merge_method: { enum: ['merge', 'squash', 'rebase'] },
      sha: STRING,
      commit_title: STRING,
      commit_message: STRING,
    },
  ),
);

const readLineComment = bodyReader<Pick<LineComment, 'body' | 'path' | 'line'>>(
  objectOf({ body: STRING, path: STRING, commit_id: STRING, line: { type: 'integer' } }),
);

export function pullRoutes(hub: Hub, runner: Runner): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get('/pulls', (c) => {
      const { head, base } = c.req.query();
      const pulls = byStateInOrder(c, hub.issues.filter(isPull))
        // GitHub ignores a `head` that does not name the owner.
        .filter(({ pull }) => !head?.includes(':') || head === `${OWNER}:${pull.head.branch}`)
        .filter(({ pull }) => !base || base === pull.base.branch);
      return c.json(pageOf(c, pulls).map((pull) => listedPullJson(hub, pull)));
    })
    .post('/pulls', (c) => c.json(pullJson(hub, createPull(hub, signedIn(c), readNewPull(c))), 201))
    .get('/pulls/:number', (c) => {
      const pull = getPull(hub, c.req.param('number'));
      if (pull.closed) return c.json(pullJson(hub, pull));
      return c.json(pullJson(hub, pull, mergedTree(hub, pull) ? 'clean' : 'dirty'));
    })
    .patch('/pulls/:number', (c) => {
      const caller = signedIn(c);
      const pull = getPull(hub, c.req.param('number'));
      const { title, body, state } = readUpdate(c);
      updateIssue(hub, caller, pull, { title, body, state });
      return c.json(pullJson(hub, pull));
    })
    .put('/pulls/:number/merge', (c) => {
      const sha = mergePull(hub, signedIn(c), getPull(hub, c.req.param('number')), readMerge(c));
      return c.json({ sha, merged: true, message: 'Pull Request successfully merged' });
    })
    .get('/pulls/:number/reviews', (c) => {
      const pull = getPull(hub, c.req.param('number'));
      return c.json(pageOf(c, pull.pull.reviews).map((review) => reviewJson(hub, pull, review)));
    })
    .get('/pulls/:number/comments', (c) => {
      const pull = getPull(hub, c.req.param('number'));
      return c.json(
        pageOf(c, pull.pull.lineComments).map((comment) => lineCommentJson(hub, pull, comment)),
      );
    })
    .post('/pulls/:number/comments', (c) => {
      const pull = getPull(hub, c.req.param('number'));
      const comment = addLineComment(hub, signedIn(c), pull, readLineComment(c));
      return c.json(lineCommentJson(hub, pull, comment), 201);
    })
    .get('/commits/:ref{.+}/check-runs', (c) => {
      const sha = resolveCommit(hub.git, c.req.param('ref'));
      if (!sha) throw new Refusal(422, `No commit found for SHA: ${c.req.param('ref')}`);
      const checks = runner.checksOn(sha);
      const page = pageOf(c, checks).map((check) => checkRunJson(hub, check));
      return c.json({ total_count: checks.length, check_runs: page });
    });
}
