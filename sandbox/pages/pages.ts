import { Hono, type MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { html } from 'hono/html';
import { callerFor } from '../hub/access.ts';
import { detectPushes } from '../hub/pushes.ts';
import { found, Refusal } from '../hub/refusal.ts';
import { CONTRIBUTOR, findAccount } from '../identity.ts';
import { assets } from './assets.ts';
import { codePages } from './code-pages.ts';
import { field, type PageEnv, REPO_PATH, type Services } from './context.ts';
import { devicePage } from './device-page.ts';
import { issuePage } from './issue-page.ts';
import { page, refusalNotice } from './layout.ts';
import { newIssuePage } from './new-issue-page.ts';
import { overviewPages } from './overview-pages.ts';
import { pullPage } from './pull-page.ts';

const ACCOUNT_COOKIE = 'sandbox_account';
const POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

function prepare(services: Services): MiddlewareHandler<PageEnv> {
  return async (c, next) => {
    c.set('hub', services.hub);
    c.set('runner', services.runner);
    c.set('flow', services.flow);
    c.set('isBusy', services.isBusy);
    c.set('viewer', callerFor(findAccount(getCookie(c, ACCOUNT_COOKIE)) ?? CONTRIBUTOR));
    c.set('form', new URLSearchParams(await c.req.text()));
    c.header('Content-Security-Policy', POLICY);
    c.header('Cache-Control', 'no-cache');
    const origin = c.req.header('Origin');
    if (c.req.method === 'POST' && origin !== undefined && origin !== new URL(c.req.url).origin) {
      throw new Refusal(403, 'This form was sent from another site.');
    }
    detectPushes(services.hub);
    await next();
  };
}

export function createPages(services: Services): Hono<PageEnv> {
  return new Hono<PageEnv>()
    .route('/', assets)
    .get('/busy', (c) => c.json(services.isBusy()))
    .use(prepare(services))
    .post('/account', (c) => {
      setCookie(c, ACCOUNT_COOKIE, found(findAccount(field(c, 'account'))).login, {
        httpOnly: true,
        sameSite: 'Lax',
      });
      const back = field(c, 'back');
      return c.redirect(/^\/\w[!-~]*$/.test(back) ? back : '/', 303);
    })
    .route('/', overviewPages)
    .route('/login/device', devicePage)
    .route(`${REPO_PATH}/issues/new`, newIssuePage)
    .route(`${REPO_PATH}/issues/:number`, issuePage)
    .route(`${REPO_PATH}/pull/:number`, pullPage)
    .route(REPO_PATH, codePages)
    .all('*', () => {
      throw new Refusal(404, 'The sandbox has no such page.');
    })
    .onError((error, c) => {
      if (!(error instanceof Refusal)) return c.text(`The sandbox failed: ${error.message}`, 500);
      c.status(error.status);
      const title = error.status === 404 ? 'Page not found' : 'That did not work';
      return page(
        c,
        title,
        html`<h1>${title}</h1>
          ${refusalNotice(error)}`,
      );
    });
}
