import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import type { Caller } from '../hub/access.ts';
import { Refusal } from '../hub/refusal.ts';

export interface ApiEnv {
  Bindings: HttpBindings;
  Variables: {
    caller: Caller | undefined;
    /** Read before the route runs, so that routes never wait and so never interleave. */
    body: unknown;
  };
}

export type ApiContext = Context<ApiEnv>;

export function signedIn(c: ApiContext): Caller {
  if (!c.var.caller) throw new Refusal(401, 'Requires authentication');
  return c.var.caller;
}

export function errorBody(status: number, message: string): object {
  return { message, documentation_url: 'https://docs.github.com/rest', status: String(status) };
}
