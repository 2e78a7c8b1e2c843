/** @file WebKit, the engine of Safari, through its WebDriver. Playwright needs a build of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { tempFolder } from './cli.ts';
import { freePort, untilUp } from './processes.ts';

function miniBrowser(): string | undefined {
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)];
  return folders
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);
}

/** Ends with the current test. Elements are named by XPath, and waited for. */
export async function openWebKit() {
  const screen = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1440x1000x24', '-nolisten', 'tcp'],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  onTestFinished(() => void screen.kill());
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  const env = {
    PATH: process.env.PATH,
    HOME: tempFolder(),
    DISPLAY: `:${String(display).trim()}`,
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const driver = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    env,
    stdio: 'ignore',
  });
  onTestFinished(() => void driver.kill());
  let base = `http://127.0.0.1:${port}`;
  await untilUp(`${base}/status`);

  const call = async (path: string, body?: object, method = body ? 'POST' : 'GET') => {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path} ${JSON.stringify(body)}: ${value.error}`);
    return value;
  };
  const options = { binary: miniBrowser(), args: ['--automation'] };
  const alwaysMatch = { 'webkitgtk:browserOptions': options, timeouts: { implicit: 30_000 } };
  base += `/session/${(await call('/session', { capabilities: { alwaysMatch } })).sessionId}`;
  onTestFinished(() => call('', undefined, 'DELETE'));
  await call('/window/rect', { width: 1400, height: 950 });

  const element = async (xpath: string) =>
    `/element/${Object.values(await call('/element', { using: 'xpath', value: xpath }))[0]}`;
  const text = async (xpath: string): Promise<string> => call(`${await element(xpath)}/text`);
  return {
    text,
    go: (url: string) => call('/url', { url }),
    click: async (xpath: string) => call(`${await element(xpath)}/click`, {}),
    type: async (xpath: string, keys: string) =>
      call(`${await element(xpath)}/value`, { text: keys }),
    style: async (xpath: string, name: string): Promise<string> =>
      call(`${await element(xpath)}/css/${name}`),
    see: (xpath: string, words: string) =>
      expect.poll(() => text(xpath), { timeout: 30_000 }).toContain(words),
  };
}
