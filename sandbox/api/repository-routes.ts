import { Hono } from 'hono';
import { type Caller, canPush, canTriage, requireRight } from '../hub/access.ts';
import type { Hub } from '../hub/hub.ts';
import { found, Refusal } from '../hub/refusal.ts';
import { type Account, ACTIONS_BOT, APP_BOT, findAccount, MAINTAINER } from '../identity.ts';
import { repositoryJson } from '../shapes/repository.ts';
import { userJson } from '../shapes/user.ts';
import { type ApiEnv, signedIn } from './context.ts';

function isSignIn({ account, mayWrite }: Caller): boolean {
  return account.type === 'User' && !mayWrite.includes('contents');
}

export function repositoryRoutes(hub: Hub): Hono<ApiEnv> {
  const isAdmin = (account: Account): boolean =>
    account === MAINTAINER && hub.settings.maintainerIsAdmin;

  function permissionsOf(account: Account): object {
    const admin = isAdmin(account);
    const isPerson = account.type === 'User';
    return {
      admin,
      maintain: admin,
      push: isPerson && canPush(account),
      triage: isPerson && canTriage(account),
      pull: isPerson,
    };
  }

  function roleOf(account: Account): { permission: string; role_name: string } {
    if (account.type === 'Bot') return { permission: 'none', role_name: '' };
    if (isAdmin(account)) return { permission: 'admin', role_name: 'admin' };
    if (canPush(account)) return { permission: 'write', role_name: 'write' };
    return { permission: 'read', role_name: canTriage(account) ? 'triage' : 'read' };
  }

  return new Hono<ApiEnv>()
    .get('/', (c) => {
      const { caller } = c.var;
      const isHidden = caller && isSignIn(caller) && hub.settings.appHidesPush !== 'nowhere';
      const permissions = caller && {
        ...permissionsOf(caller.account),
        ...(isHidden && { push: false }),
      };
      return c.json({ ...repositoryJson(hub), permissions });
    })
    .get('/collaborators/:login/permission', (c) => {
      const caller = signedIn(c);
      if (
        !canPush(caller.account) ||
        (isSignIn(caller) && hub.settings.appHidesPush === 'everywhere')
      )
        throw new Refusal(403, 'Must have push access to view collaborator permission.');
      const login = c.req.param('login');
      const bot = [ACTIONS_BOT, APP_BOT].find((account) => account.login === login);
      const account = found(bot ?? findAccount(login), `${login} is not a user`);
      const role = roleOf(account);
      const user = {
        ...userJson(hub, account),
        role_name: role.role_name,
        permissions: permissionsOf(account),
      };
      return c.json({ ...role, user });
    })
    .get('/pages', (c) => {
      if (!hub.settings.pagesEnabled) throw new Refusal(404, 'Not Found');
      return c.json({
        url: `${hub.repoApiUrl}/pages`,
        html_url: hub.siteUrl ?? hub.url,
        build_type: hub.settings.pagesBuildType,
        status: 'built',
        cname: null,
        custom_404: false,
        public: true,
      });
    })
    .get('/actions/permissions/workflow', (c) => {
      const { account, mayWrite } = signedIn(c);
      // An admin's device-flow token is still limited to issues.
      requireRight(isAdmin(account) && mayWrite.includes('contents'));
      return c.json({
        default_workflow_permissions: 'read',
        can_approve_pull_request_reviews: hub.settings.actionsMayOpenPullRequests,
      });
    });
}
