import { spawnSync } from 'node:child_process';

const TIMEOUT_MS = 120_000;

interface Remote {
  serverUrl: string;
  token: string;
  defaultBranch: string;
}

/** Brings the checkout's branches up to date, and moves it to the default branch's tip. False if git cannot. */
export function fetchLatest(root: string, { serverUrl, token, defaultBranch }: Remote): boolean {
  const header = `http.${serverUrl}/.extraheader`;
  // The token goes to this one process, for GitHub's own address. The empty value clears a header that a checkout has stored.
  const env = {
    ...process.env,
    GIT_TERMINAL_PROMPT: '0',
    GIT_CONFIG_COUNT: '2',
    GIT_CONFIG_KEY_0: header,
    GIT_CONFIG_VALUE_0: '',
    GIT_CONFIG_KEY_1: header,
    GIT_CONFIG_VALUE_1: `Authorization: Basic ${btoa(`x-access-token:${token}`)}`,
  };
  const succeeds = (...args: string[]): boolean =>
    spawnSync('git', args, { cwd: root, env, stdio: 'ignore', timeout: TIMEOUT_MS }).status === 0;
  return (
    succeeds(
      'fetch',
      '--prune',
      '--no-tags',
      '--no-auto-gc',
      'origin',
      '+refs/heads/*:refs/remotes/origin/*',
    ) && succeeds('reset', '--keep', `refs/remotes/origin/${defaultBranch}`)
  );
}
