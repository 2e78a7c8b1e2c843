import { Hono } from 'hono';
import { requirePush } from '../hub/access.ts';
import type { Hub } from '../hub/hub.ts';
import { Refusal } from '../hub/refusal.ts';
import type { Runner } from '../runner/runner.ts';
import { progressOf, runPageUrl } from './check-run.ts';
import { signedIn, type ApiEnv } from './context.ts';
import { pageOf } from './listing.ts';
import { bodyReader, objectOf, STRING } from './request-body.ts';

const readDispatch = bodyReader<{ ref: string }>(objectOf({ ref: STRING }));

/** Takes the form `FROM..TO` only. */
function isCreatedIn(range: string | undefined, at: string): boolean {
  const [from = at, to = at] = range?.split('..') ?? [];
  return Date.parse(from) <= Date.parse(at) && Date.parse(at) <= Date.parse(to);
}

export function runRoutes(hub: Hub, runner: Runner): Hono<ApiEnv> {
  return new Hono<ApiEnv>()
    .get('/actions/runs', (c) => {
      const { actor, event, created } = c.req.query();
      const runs = runner.runs
        .filter((run) => run.actor === (actor ?? run.actor) && run.event === (event ?? run.event))
        .filter((run) => isCreatedIn(created, run.createdAt))
        .reverse();
      const page = pageOf(c, runs).map((run) => ({
        id: run.id,
        path: `.github/workflows/${run.workflow}`,
        display_title: run.title,
        event: run.event,
        created_at: run.createdAt,
        html_url: runPageUrl(hub, run.id),
        ...progressOf(run),
      }));
      return c.json({ total_count: runs.length, workflow_runs: page });
    })
    .post('/actions/workflows/:file/dispatches', (c) => {
      const caller = signedIn(c);
      requirePush(caller, 'contents');
      const branch = readDispatch(c).ref.replace(/^refs\/heads\//, '');
      if (!runner.dispatch(caller, c.req.param('file'), branch))
        throw new Refusal(422, "Workflow does not have 'workflow_dispatch' trigger");
      return c.body(null, 204);
    });
}
