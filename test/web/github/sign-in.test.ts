import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createWorker } from '../../../relay/create-worker.ts';
import { explainFailure, isUnsent } from '../../../web/github/failure.ts';
import type { LoginReply } from '../../../web/github/relay.ts';
import { currentSession } from '../../../web/github/session.ts';
import { runDeviceFlow } from '../../../web/sign-in/device-flow.ts';
import { openSite, serveRelay } from './site.ts';

const signInAt = ({ origin }: { origin: string }) =>
  runDeviceFlow({ clientId: 'app', relayUrl: origin }, () => {}, new AbortController().signal);

describe('the device flow', () => {
  it.each([
    ['denied on GitHub', 'deny', {}],
    ['The code has expired', 'authorize', { deviceCodeSeconds: 0 }],
    ['device flow switched off', 'authorize', { deviceFlowEnabled: false }],
  ])('fails with "%s"', async (message, decision, settings) => {
    const { sandbox, signIn } = await openSite();
    Object.assign(sandbox.settings, settings);
    await expect(signIn(decision)).rejects.toThrow(message);
  });

  it.each([
    [
      "does not list this site's address",
      { CLIENT_ID: 'app', ALLOWED_ORIGINS: 'https://a.example' },
    ],
    ['has not been set up', {}],
  ])('says that the relay %s', async (message, variables) => {
    const relay = await serveRelay((request) => createWorker(variables).fetch(request));
    await expect(signInAt(relay)).rejects.toThrow(message);
  });

  /** Gives these replies to the polls. The pauses are noted in seconds, and not waited for. */
  async function scripted(replies: (LoginReply | 'no answer')[], expires_in = 900) {
    const [pauses, timeout] = [[] as number[], AbortSignal.timeout.bind(AbortSignal)];
    const spy = vi.spyOn(AbortSignal, 'timeout').mockImplementation((milliseconds) => {
      pauses.push(milliseconds / 1000);
      return timeout(0);
    });
    onTestFinished(() => spy.mockRestore());
    const code = { user_code: 'A', device_code: 'B', interval: 5, expires_in };
    const relay = await serveRelay(({ url }) => {
      const reply = url.endsWith('/device/code') ? code : replies.shift();
      return reply === 'no answer' ? new Response(null, { status: 502 }) : Response.json(reply);
    });
    return { pauses, result: signInAt(relay) };
  }
  const MISSED = { error: 'github_timeout' };

  it('keeps to `slow_down` in all later polls, and outlasts a missed one', async () => {
    const { pauses, result } = await scripted([
      { error: 'slow_down', interval: 600 },
      'no answer',
      { error: 'authorization_pending' },
      { access_token: 'ghu_a' },
    ]);
    expect([await result, pauses]).toEqual([{ token: 'ghu_a' }, [5, 600, 600, 600]]);
  });

  it('gives up after four missed polls in a row', async () => {
    const { result } = await scripted([MISSED, MISSED, MISSED, MISSED, { access_token: 'ghu_a' }]);
    await expect(result).rejects.toThrow('got no answer from GitHub');
  });

  it('asks no more once the code has expired by its own clock', async () => {
    const { result } = await scripted([{ access_token: 'ghu_a' }], -1);
    await expect(result).rejects.toThrow('The code has expired');
  });
});

describe('a token', () => {
  async function signedIn(seconds: number) {
    const opened = await openSite();
    const { sandbox, github, site } = opened;
    sandbox.settings.userTokenSeconds = seconds;
    const { token } = await opened.signIn();
    sandbox.settings.userTokenSeconds = 28_800;
    const whoAmI = async () => (await github.octokit.users.getAuthenticated()).data.login;
    return { ...opened, whoAmI, isRenewed: () => currentSession(site)!.token !== token };
  }

  it('that is about to expire is renewed once for calls at the same time', async () => {
    const { whoAmI, isRenewed } = await signedIn(50);
    expect(await Promise.all([whoAmI(), whoAmI()])).toEqual(Array(2).fill('demo-contributor'));
    expect(isRenewed()).toBe(true);
  });

  it('that GitHub refuses is renewed, and the call is repeated', async () => {
    const { sandbox, whoAmI, isRenewed } = await signedIn(28_800);
    sandbox.faults.add({ match: () => true, when: 'before', status: 401 });
    expect([await whoAmI(), isRenewed()]).toEqual(['demo-contributor', true]);
  });

  it('stays when the relay does not answer its renewal, and nothing is sent', async () => {
    const { relay, whoAmI, isRenewed } = await signedIn(50);
    await relay.close();
    const error = await whoAmI().catch((failure: unknown) => failure);
    expect([explainFailure(error), isUnsent(error), isRenewed()]).toEqual([
      expect.stringContaining('the relay that renews it does not answer'),
      true,
      false,
    ]);
  });

  it('that was pasted and is refused ends the sign-in', async () => {
    const { github, site, useToken } = await openSite();
    useToken('wrong');
    const error = await github.octokit.users
      .getAuthenticated()
      .catch((failure: unknown) => failure);
    expect([explainFailure(error), currentSession(site)]).toEqual([
      expect.stringContaining('no longer accepts your sign-in'),
      undefined,
    ]);
  });

  it('goes to no other host than the API', async () => {
    const { github, relay, useToken } = await openSite();
    useToken('demo-contributor');
    await expect(github.octokit.request(`GET ${relay.origin}/next`)).rejects.toThrow(
      'is not the configured API',
    );
  });
});
