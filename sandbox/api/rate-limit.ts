import type { MiddlewareHandler } from 'hono';
import { UsageCounter } from '../hub/usage-counter.ts';
import { Refusal } from '../hub/refusal.ts';
import { ACTIONS_BOT } from '../identity.ts';
import type { Settings } from '../settings.ts';
import type { ApiEnv } from './context.ts';

export function rateLimit(settings: Settings): MiddlewareHandler<ApiEnv> {
  const counter = new UsageCounter();
  return (c, next) => {
    const account = c.var.caller?.account;
    const limits = settings.hourlyLimits;
    const signedInLimit = account === ACTIONS_BOT ? limits.workflow : limits.user;
    const limit = account ? signedInLimit : limits.anonymous;
    const who = account?.login ?? '127.0.0.1';
    const { used, resetsAt } = counter.count(who);
    c.header('X-RateLimit-Limit', String(limit));
    c.header('X-RateLimit-Remaining', String(Math.max(limit - used, 0)));
    c.header('X-RateLimit-Used', String(Math.min(used, limit)));
    c.header('X-RateLimit-Reset', String(resetsAt));
    c.header('X-RateLimit-Resource', 'core');
    if (used > limit) throw new Refusal(403, `API rate limit exceeded for ${who}.`);
    return next();
  };
}

export function secondaryRateLimit(settings: Settings): MiddlewareHandler<ApiEnv> {
  const counters = { minute: new UsageCounter(60), hour: new UsageCounter() };
  return (c, next) => {
    const login = c.var.caller?.account.login;
    for (const span of login && c.req.method !== 'GET' ? (['minute', 'hour'] as const) : []) {
      const { used, resetsAt } = counters[span].count(login ?? '');
      if (used <= settings.writeLimits[span]) continue;
      c.header('Retry-After', String(resetsAt - Math.floor(Date.now() / 1000)));
      throw new Refusal(
        403,
        'You have exceeded a secondary rate limit and have been temporarily blocked from content creation.',
      );
    }
    return next();
  };
}
