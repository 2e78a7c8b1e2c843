import { Hono, type MiddlewareHandler } from 'hono';
import { cors } from 'hono/cors';
import { requireScope } from '../hub/access.ts';
import type { Hub } from '../hub/hub.ts';
import { detectPushes } from '../hub/pushes.ts';
import { found, Refusal } from '../hub/refusal.ts';
import { REPOSITORY } from '../identity.ts';
import type { Runner } from '../runner/runner.ts';
import { profileJson } from '../shapes/user.ts';
import { contentRoutes } from './content-routes.ts';
import { errorBody, signedIn, type ApiEnv } from './context.ts';
import type { Faults } from './faults.ts';
import { gitRoutes } from './git-routes.ts';
import { issueRoutes } from './issue-routes.ts';
import { labelRoutes } from './label-routes.ts';
import { policyRoutes } from './policy-routes.ts';
import { pullRoutes } from './pull-routes.ts';
import { rateLimit, secondaryRateLimit } from './rate-limit.ts';
import { repositoryRoutes } from './repository-routes.ts';
import { runRoutes } from './run-routes.ts';
import { watchTraffic, type LoggedRequest } from './traffic.ts';
import { movedRoutes, movedUrl } from './moved-routes.ts';

const CORS = cors({
  origin: '*',
  allowMethods: ['GET', 'POST', 'PATCH', 'PUT', 'DELETE'],
  // A fixed list, as on GitHub: a page that sends Cache-Control fails its preflight there too.
  allowHeaders: [
    'Authorization',
    'Content-Type',
    'If-Modified-Since',
    'If-None-Match',
    'User-Agent',
    'X-GitHub-Api-Version',
    'X-Requested-With',
  ],
  exposeHeaders: [
    'Link',
    'Date',
    'Retry-After',
    ...['Limit', 'Remaining', 'Used', 'Reset', 'Resource'].map((name) => `X-RateLimit-${name}`),
  ],
  maxAge: 86_400,
});

export function createApi(
  hub: Hub,
  runner: Runner,
  log: LoggedRequest[],
  faults: Faults,
): Hono<ApiEnv> {
  const repo = `/repos/${REPOSITORY}`;
  return new Hono<ApiEnv>()
    .use(
      CORS,
      readRequest(hub),
      watchTraffic(log, faults),
      rejectUnreadable,
      rateLimit(hub.settings),
      secondaryRateLimit(hub.settings),
    )
    .use(async (c, next) => {
      detectPushes(hub);
      await next();
      if (c.req.method !== 'GET' || !c.res.ok) return;
      c.header('Cache-Control', 'private, max-age=60, s-maxage=60');
      c.header('Vary', 'Accept, Authorization');
    })
    .get('/user', (c) => {
      const { account } = signedIn(c);
      if (account.type === 'Bot') throw new Refusal(403, 'Resource not accessible by integration');
      return c.json(profileJson(hub, account));
    })
    .use(`${repo}/*`, guardPrivate(hub))
    .route(repo, repositoryRoutes(hub))
    .route(repo, policyRoutes(hub))
    .route(repo, issueRoutes(hub))
    .route(repo, labelRoutes(hub))
    .route(repo, pullRoutes(hub, runner))
    .route(repo, runRoutes(hub, runner))
    .route(repo, contentRoutes(hub))
    .route(`${repo}/git`, gitRoutes(hub))
    .route('/', movedRoutes(hub))
    .all('*', (c) => c.json(errorBody(404, 'Not Found'), 404))
    .onError((error, c) => {
      if (!(error instanceof Refusal)) return c.json(errorBody(500, error.message), 500);
      if (error.status === 301) c.header('Location', movedUrl(c.req.url));
      return c.json(
        { ...errorBody(error.status, error.message), errors: error.errors },
        error.status,
      );
    });
}

function readRequest(hub: Hub): MiddlewareHandler<ApiEnv> {
  return async (c, next) => {
    const token = /^(?:bearer|token) +(\S+)$/i.exec(c.req.header('Authorization') ?? '')?.[1];
    c.set('caller', token ? hub.tokens.callerOf(token) : undefined);
    const text = await c.req.text();
    try {
      c.set('body', text === '' ? undefined : JSON.parse(text));
    } catch {
      // Kept as text, so that the request is logged before it is refused.
      c.set('body', text);
    }
    await next();
  };
}

const rejectUnreadable: MiddlewareHandler<ApiEnv> = (c, next) => {
  if (c.req.header('Authorization') && !c.var.caller) throw new Refusal(401, 'Bad credentials');
  if (typeof c.var.body === 'string') throw new Refusal(400, 'Problems parsing JSON');
  return next();
};

function guardPrivate({ settings }: Hub): MiddlewareHandler<ApiEnv> {
  return (c, next) => {
    if (!settings.isPrivate) return next();
    const caller = found(c.var.caller);
    const area = c.req.path.split(`${REPOSITORY}/`)[1] ?? '';
    if (area.startsWith('pulls')) requireScope(caller, 'pull-requests');
    if (/^(actions\/runs|commits|contents|git)\b/.test(area)) requireScope(caller, 'contents');
    return next();
  };
}
