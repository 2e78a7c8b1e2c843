import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { MiddlewareHandler } from 'hono';
import { type ApiContext, type ApiEnv, errorBody } from './context.ts';
import type { Fault, Faults, RequestSummary } from './faults.ts';

const LOG_LIMIT = 5000;

export interface LoggedRequest extends RequestSummary {
  status: number | 'drop';
  /** Set when the reply came from a fault and not from the API. */
  fault?: Fault['when'];
  requestBody: unknown;
  responseBody: unknown;
}

/** Logs each request, and lets a fault take the place of its reply. */
export function watchTraffic(log: LoggedRequest[], faults: Faults): MiddlewareHandler<ApiEnv> {
  return async (c, next) => {
    const request = summarize(c);
    const fault = faults.take(request);
    if (fault?.when !== 'before') await next();
    if (fault) {
      const corsHeaders = [...c.res.headers].filter(([name]) => name.startsWith('access-control-'));
      // Without this, Hono would copy the real response's headers onto the injected one.
      c.res = undefined;
      c.res = replyFor(c, {
        ...fault,
        headers: { ...Object.fromEntries(corsHeaders), ...fault.headers },
      });
    }
    const status = fault?.status ?? c.res.status;
    const responseBody: unknown =
      status === 'drop' || status === 204 ? undefined : await c.res.clone().json();
    log.push({
      ...request,
      status,
      ...(fault && { fault: fault.when }),
      requestBody: c.var.body,
      responseBody,
    });
    if (log.length > LOG_LIMIT) log.shift();
  };
}

function summarize(c: ApiContext): RequestSummary {
  const { caller } = c.var;
  return {
    method: c.req.method,
    path: new URL(c.req.url).pathname.replace('/api/v3', ''),
    query: c.req.query(),
    account: caller?.account.login ?? null,
    runId: caller?.runId,
  };
}

function replyFor(c: ApiContext, { status, message = 'Server Error', headers }: Fault): Response {
  if (status !== 'drop') return Response.json(errorBody(status, message), { status, headers });
  // Chromium silently repeats even a POST when a reused connection closes before its first byte.
  c.env.incoming.socket.end('HTTP/1.1 ');
  return RESPONSE_ALREADY_SENT;
}
