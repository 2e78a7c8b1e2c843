import type { Hub } from '../hub/hub.ts';
import type { Account } from '../identity.ts';

export function nodeId(kind: string, id: number | string): string {
  return Buffer.from(`${kind}:${id}`).toString('base64');
}

/** Turns `{forks: '/forks'}` into `{forks_url: '<base>/forks'}`. */
export function urlFields(base: string, paths: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(paths).map(([name, path]) => [`${name}_url`, base + path]),
  );
}

export function userJson(hub: Hub, { login, id, type }: Account): object {
  const name = encodeURIComponent(login);
  const url = `${hub.apiUrl}/users/${name}`;
  return {
    login,
    id,
    type,
    node_id: nodeId(type, id),
    avatar_url: `${hub.url}/avatar.svg`,
    gravatar_id: '',
    site_admin: false,
    url,
    html_url: `${hub.url}/${name}`,
    ...urlFields(url, {
      followers: '/followers',
      following: '/following{/other_user}',
      gists: '/gists{/gist_id}',
      starred: '/starred{/owner}{/repo}',
      subscriptions: '/subscriptions',
      organizations: '/orgs',
      repos: '/repos',
      events: '/events{/privacy}',
      received_events: '/received_events',
    }),
  };
}

export function profileJson(hub: Hub, account: Account): object {
  return {
    ...userJson(hub, account),
    ...{
      name: null,
      company: null,
      blog: '',
      location: null,
      email: null,
      hireable: null,
      bio: null,
    },
    ...{ public_repos: 0, public_gists: 0, followers: 0, following: 0 },
    created_at: hub.createdAt,
    updated_at: hub.createdAt,
  };
}

/** Triage and write access look the same here, which is why this is not a permission. */
export function authorAssociation({ type, role }: Account): string {
  return type === 'User' && role !== 'none' ? 'COLLABORATOR' : 'NONE';
}
