/** @file The site's side of GitHub, outside a browser: a sandbox, the relay in front of it, and a sign-in. */
import { getRequestListener } from '@hono/node-server';
import { onTestFinished, vi } from 'vitest';
import { createRelay } from '../../../relay/handler.ts';
import { CLIENT_ID } from '../../../sandbox/identity.ts';
import { connect } from '../../../web/github/connect.ts';
import { setSession } from '../../../web/github/session.ts';
import { runDeviceFlow } from '../../../web/sign-in/device-flow.ts';
import type { Site } from '../../../web/site/page-data.ts';
import { openSandbox, visit } from '../../sandbox/harness.ts';
import { serve } from '../../support/static-host.ts';

export const ORIGIN = 'https://lab.example';

/** A browser adds the page's origin to each request, and Node does not. */
export async function serveRelay(handle: (request: Request) => Response | Promise<Response>) {
  const listener = getRequestListener(handle, { overrideGlobalObjects: false });
  const relay = await serve((request, response) => {
    request.rawHeaders.push('Origin', ORIGIN);
    request.headers.origin = ORIGIN;
    void listener(request, response);
  });
  onTestFinished(() => relay.close());
  return relay;
}

export async function openSite() {
  const sandbox = await openSandbox();
  sandbox.settings.pollIntervalSeconds = 0;
  const relay = await serveRelay(
    createRelay({ clientId: CLIENT_ID, allowedOrigins: [ORIGIN], githubUrl: sandbox.url }),
  );
  const { apiUrl } = sandbox;
  const app = { clientId: CLIENT_ID, relayUrl: relay.origin };
  const site = { repository: 'demo/schemas', apiUrl, ...app } as Site;
  const navigator = { onLine: true };
  vi.stubGlobal('navigator', navigator);
  onTestFinished(() => {
    vi.unstubAllGlobals();
    setSession(site, undefined);
  });

  async function signIn(decision = 'authorize', login = 'demo-contributor') {
    let entered: Promise<unknown> | undefined;
    const enter = ({ code }: { code: string }) => {
      const form = { user_code: code, account: login, decision };
      entered = visit(sandbox, '/login/device', login, form);
    };
    // A flow can fail before its code is entered, and the sandbox must not close under that request.
    const credentials = await runDeviceFlow(app, enter, new AbortController().signal).finally(
      () => entered,
    );
    setSession(site, { ...credentials, login, apiUrl });
    return credentials;
  }
  const useToken = (login: string) => setSession(site, { token: login, login, apiUrl });
  return { sandbox, relay, site, navigator, signIn, useToken, github: connect(site) };
}
