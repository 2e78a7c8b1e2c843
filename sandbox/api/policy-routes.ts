/** @file The settings that `doctor` reads. */
import { Hono } from 'hono';
import { requireRight } from '../hub/access.ts';
import { Hub } from '../hub/hub.ts';
import { found } from '../hub/refusal.ts';
import { MAINTAINER } from '../identity.ts';
import { nodeId } from '../shapes/user.ts';
import type { ApiEnv } from './context.ts';
import { signedIn } from './context.ts';

export function policyRoutes(hub: Hub): Hono<ApiEnv> {
  const { settings, createdAt } = hub;
  const pages = '/environments/github-pages';
  return new Hono<ApiEnv>()
    .get('/actions/permissions', (c) => {
      requireRight(signedIn(c).account === MAINTAINER && settings.maintainerIsAdmin);
      return c.json(settings.actionsPolicy);
    })
    .get('/rules/branches/:branch', (c) => c.json(settings.branchRules.map((type) => ({ type }))))
    .get(pages, (c) =>
      c.json({
        id: 1,
        node_id: nodeId('Environment', 1),
        name: 'github-pages',
        url: hub.repoApiUrl + pages,
        html_url: `${hub.repoUrl}/deployments`,
        created_at: createdAt,
        updated_at: createdAt,
        deployment_branch_policy: settings.pagesBranches
          ? { protected_branches: false, custom_branch_policies: true }
          : null,
      }),
    )
    .get(`${pages}/deployment-branch-policies`, (c) => {
      const policies = found(settings.pagesBranches).map((name) => ({ name, type: 'branch' }));
      return c.json({ total_count: policies.length, branch_policies: policies });
    });
}

/** Answers the one query that the product asks. */
export function graphqlRoute({ settings }: Hub): Hono {
  return new Hono().post('/api/graphql', async (c) => {
    if (!(await c.req.text()).includes('issueCreationPolicy'))
      return c.json({ errors: [{ message: 'Unknown query' }] });
    return c.json({
      data: {
        repository: {
          issueCreationPolicy: settings.issuesOpenToAll ? 'ALL' : 'COLLABORATORS_ONLY',
        },
      },
    });
  });
}
