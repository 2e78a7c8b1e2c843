export const OWNER = 'demo';
export const REPOSITORY_NAME = 'schemas';
export const REPOSITORY = `${OWNER}/${REPOSITORY_NAME}`;
export const DEFAULT_BRANCH = 'main';
export const CLIENT_ID = 'Iv23liSandboxDemo000';

export interface Account {
  readonly login: string;
  readonly id: number;
  readonly type: 'User' | 'Bot' | 'Organization';
  readonly role: 'none' | 'triage' | 'write';
}

export const CONTRIBUTOR: Account = {
  login: 'demo-contributor',
  id: 101,
  type: 'User',
  role: 'none',
};
export const TRIAGER: Account = { login: 'demo-triager', id: 102, type: 'User', role: 'triage' };
export const MAINTAINER: Account = {
  login: 'demo-maintainer',
  id: 103,
  type: 'User',
  role: 'write',
};

/** The people one can act as. Each one's personal token is their login. */
export const ACCOUNTS: readonly Account[] = [CONTRIBUTOR, TRIAGER, MAINTAINER];

export const ORGANIZATION: Account = { login: OWNER, id: 100, type: 'Organization', role: 'none' };

// A bot is limited by its token's scopes, not by a role.
export const ACTIONS_BOT: Account = {
  login: 'github-actions[bot]',
  id: 41898282,
  type: 'Bot',
  role: 'write',
};
export const APP_BOT: Account = { login: 'demo-app[bot]', id: 201, type: 'Bot', role: 'write' };

export function findAccount(login: string | undefined): Account | undefined {
  return ACCOUNTS.find((account) => account.login === login?.toLowerCase());
}
