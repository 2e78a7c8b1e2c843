import { Octokit } from '@octokit/rest';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { CLI_SCRIPT } from '../../cli/package-root.ts';
import { runDemo, tempFolder, tempRepo } from '../support/cli.ts';
import { addBody } from '../actions/bodies.ts';
import { edited } from '../support/classes.ts';
import { generatorFiles, LIST } from '../support/generator.ts';
import { runCli } from '../support/repo.ts';
import { fileOf } from '../support/sets.ts';

async function takenPort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return (server.address() as AddressInfo).port;
}

test('it serves the site and the sandbox from a copy, and leaves nothing behind', async () => {
  const [repo, temp] = [tempRepo(), tempFolder()];
  const before = repo.snapshot();
  const { siteUrl, sandboxUrl, stop } = await runDemo(CLI_SCRIPT, repo.root, { TMPDIR: temp });
  expect(Number(new URL(sandboxUrl).port)).toBe(Number(new URL(siteUrl).port) + 1);

  const page = await fetch(`${siteUrl}class/probe`);
  expect(page.url).toBe(`${siteUrl}class/probe/`);
  expect(await page.text()).toContain('id="field-channel_count"');
  expect((await fetch(`${siteUrl}class/nothing/`)).status).toBe(404);
  const repository = await fetch(`${sandboxUrl}api/v3/repos/demo/schemas`);
  expect(await repository.json()).toMatchObject({ default_branch: 'main' });
  expect(readdirSync(temp)).not.toEqual([]);

  expect(await stop()).toBe(0);
  expect(readdirSync(temp)).toEqual([]);
  expect(repo.snapshot()).toEqual(before);
});

test.each([
  ["the site's", 0],
  ["the sandbox's", 1],
])('when %s port is in use it says so, and leaves nothing behind', async (_, offset) => {
  const temp = tempFolder();
  const { code, stderr } = runCli(['demo', '--port', String((await takenPort()) - offset)], {
    env: { TMPDIR: temp },
  });
  expect(code).toBe(2);
  expect(stderr).toMatch(/^Port \d+ is in use\..*--port\.\n$/);
  expect(readdirSync(temp)).toEqual([]);
});

test.each(['0', '65535', '80.5', 'http'])('it refuses --port %s', (port) => {
  const { code, stderr } = runCli(['demo', '--port', port]);
  expect(code).toBe(2);
  expect(stderr).toContain('Give a whole number from 1 to 65534.');
});

test('without a set it says where it looked', () => {
  const { code, stderr } = runCli(['demo', '--repo', tempFolder()]);
  expect(code).toBe(2);
  expect(stderr).toMatch(/^There is no schema set at .*schemas\/V_delta\. Point --repo/);
});

test.each([[[]], [['--generate']]])(
  'with %j, it runs the generator only if asked',
  async (flags) => {
    const repo = tempRepo({ git: true });
    for (const [path, text] of Object.entries(generatorFiles())) repo.write(path, text);
    const { sandboxUrl } = await runDemo(CLI_SCRIPT, repo.root, {}, flags);
    const api = new Octokit({ baseUrl: `${sandboxUrl}api/v3`, auth: 'demo-maintainer' });
    const here = { owner: 'demo', repo: 'schemas' };
    await api.issues.create({ ...here, title: 'Lens', body: addBody('lens') });
    await api.issues.createComment({ ...here, issue_number: 1, body: '/approve' });
    const pulls = async () => (await api.pulls.list(here)).data;
    await expect.poll(pulls, { timeout: 30_000, interval: 300 }).toHaveLength(1);
    expect((await pulls())[0]?.body?.includes(LIST)).toBe(flags.length > 0);
  },
);

test("it keeps a clone's history, and says when there is none", async () => {
  const repo = tempRepo({ git: true });
  const { path, text } = fileOf('probe');
  repo.write(path, edited(text, [['fields', 0, 'type'], 'double']));
  repo.commit('Break the probe');
  const historyIn = async (root: string) =>
    (await fetch(`${(await runDemo(CLI_SCRIPT, root)).siteUrl}class/probe/history/`)).text();
  const page = await historyIn(repo.root);
  expect(page).toMatch(/2 changes, 1 of them breaking[^]*Break the probe[^]*Add the set/);
  expect(page).not.toContain('begins with the demo');
  expect(await historyIn(tempRepo().root)).toContain('begins with the demo');
});
