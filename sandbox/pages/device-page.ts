import { Hono } from 'hono';
import { html } from 'hono/html';
import { found, Refusal } from '../hub/refusal.ts';
import { type Account, findAccount } from '../identity.ts';
import { field, type Html, type PageContext, type PageEnv } from './context.ts';
import { accountOptions, page, refusalNotice } from './layout.ts';

const TITLE = 'Connect a device';

function codeForm(c: PageContext, account: Account, refusal?: Refusal): Html {
  return html`<h1>${TITLE}</h1>
    <p>
      Enter the code that the site shows. The site may then open and edit issues as the account you
      choose.
    </p>
    ${refusal && refusalNotice(refusal)}
    <form class="card narrow" method="post" action="/login/device">
      <div class="field">
        <label for="code">Device code</label>
        <input
          id="code"
          name="user_code"
          value="${field(c, 'user_code')}"
          placeholder="XXXX-XXXX"
          autocomplete="off"
          required
        />
      </div>
      <div class="field">
        <label for="sign-in-as">Sign in as</label>
        <select id="sign-in-as" name="account">
          ${accountOptions(account)}
        </select>
      </div>
      <div class="row">
        <button class="primary" name="decision" value="authorize">Authorize</button>
        <button name="decision" value="deny">Deny</button>
      </div>
    </form>`;
}

export const devicePage = new Hono<PageEnv>()
  .get('/', (c) => page(c, TITLE, codeForm(c, c.var.viewer.account)))
  .post('/', (c) => {
    const account = found(findAccount(field(c, 'account')));
    const denied = field(c, 'decision') === 'deny';
    try {
      c.var.flow.decide(
        field(c, 'user_code'),
        denied ? { kind: 'denied' } : { kind: 'authorized', account },
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      c.status(error.status);
      return page(c, TITLE, codeForm(c, account, error));
    }
    const title = denied ? 'Access denied' : 'Device authorized';
    const outcome = denied
      ? 'The site gets no access.'
      : `The site will sign you in as ${account.login}.`;
    return page(
      c,
      title,
      html`<h1>${title}</h1>
        <p>${outcome} You can close this tab.</p>`,
    );
  });
