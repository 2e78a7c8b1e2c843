import type { Context } from 'hono';
import type { html } from 'hono/html';
import type { Caller } from '../hub/access.ts';
import type { Hub } from '../hub/hub.ts';
import { REPOSITORY } from '../identity.ts';
import type { DeviceFlow } from '../login/device-flow.ts';
import type { Runner } from '../runner/runner.ts';

/** Links are paths, so that the account cookie holds under both `localhost` and `127.0.0.1`. */
export const REPO_PATH = `/${REPOSITORY}`;

export type Html = ReturnType<typeof html>;

export interface Services {
  hub: Hub;
  runner: Runner;
  flow: DeviceFlow;
  isBusy: () => boolean;
}

export interface PageEnv {
  Variables: Services & {
    /** The account chosen in the header. */
    viewer: Caller;
    /** The fields of a posted form. */
    form: URLSearchParams;
  };
}

export type PageContext = Context<PageEnv>;

export function field(c: PageContext, name: string): string {
  return c.var.form.get(name) ?? '';
}
