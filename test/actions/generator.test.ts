import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/cli.ts';
import { generatorFiles, LIST } from '../support/generator.ts';
import { SET_DIR } from '../support/sets.ts';
import { addBody } from './bodies.ts';
import { loopWith } from './generator-loop.ts';
import { failedRuns, gatesOn, openLoop } from './open-loop.ts';

test('without a generator, a new class turns the CI red', async () => {
  const loop = await openLoop({ files: { ...generatorFiles(), 'did-studio.config.json': '{}' } });
  expect(gatesOn(loop, await loop.submitApproved(addBody('lens')))).toBe('The list is stale.\n');
  await loop.push('main', generatorFiles());
  expect(gatesOn(loop, 1)).toBe('');
  expect((await loop.pull(1)).body).toContain('### Generated files');

  await loop.push('main', { 'did-studio.config.json': '{}' });
  expect(loop.changes(1)).not.toContain(`A ${LIST}`);
  expect((await loop.pull(1)).body).not.toContain('Generated');
});

test('it takes what `paths` names, of any kind, and names the rest', async () => {
  const command = [
    'mkdir -p out/deep .github/x',
    String.raw`printf '\377\000\001' > out/deep/picture.bin`,
    'echo hi > out/run.sh && chmod +x out/run.sh',
    'rm out/old.txt',
    'ln -s ../README.md out/link',
    'echo x > stray.txt; echo x > .github/x/y.yml; echo x > cache.pyc',
    `echo '#' >> ${SET_DIR}/index.json`,
    'git add --all; git -c user.name=a -c user.email=a@example.org commit --quiet --message a',
  ].join('; ');
  const { loop } = await loopWith(
    { command, paths: ['out', '.github/**'] },
    { files: { 'out/old.txt': 'old', '.gitignore': '*.pyc\n' } },
  );
  await loop.submitApproved(addBody('lens'));
  await loop.push('main', { 'README.md': 'Hello.' });
  expect(loop.changes(1)).toEqual([
    'A out/deep/picture.bin',
    'D out/old.txt',
    'A out/run.sh',
    `A ${SET_DIR}/draft/lens.json`,
    `M ${SET_DIR}/index.json`,
  ]);
  const branch = 'schema-submission/1';
  expect(JSON.parse(loop.read(branch, `${SET_DIR}/index.json`))).toHaveProperty('schemas');
  expect(loop.git('cat-file', '-s', `${branch}:out/deep/picture.bin`)).toBe('3');
  expect(loop.git('ls-tree', branch, 'out/run.sh')).toMatch(/^100755/);
  const leftOut = (await loop.pull(1)).body?.split('**Left out.**')[1]?.match(/(?<=^- `).*(?=`)/gm);
  expect(leftOut).toEqual(['.github/x/y.yml', 'out/link', `${SET_DIR}/index.json`, 'stray.txt']);
});

test("it gets no token, no text of the issue, and none of the runner's files", async () => {
  const command =
    '{ env; git config --list; echo "$@"; } > seen.txt; echo "::error::a"; echo "##[error]b"';
  const { loop } = await loopWith({ command, paths: ['seen.txt'] }, { endToEnd: true });
  loop.sandbox.settings.vars.DID_STUDIO_APP_CLIENT_ID = 'app';
  await loop.submitApproved(addBody('lens'));
  const seen = loop.read('schema-submission/1', 'seen.txt');
  expect(seen).toMatch(/^PATH=[^]*^core\./m);
  expect(seen).not.toMatch(/ghs_|GITHUB_|INPUT_|RUNNER_|lens|remote\./);
  expect(loop.sandbox.runs.map(({ output }) => output).join()).not.toMatch(/::|##\[/);
});

test('a failure opens the pull request with the last lines, and approving again tries again', async () => {
  const flag = join(tempFolder(), 'mended');
  const lines = [
    'fixes #7 @lab',
    '```',
    '<!-- did-studio:review-end -->',
    '::error::x',
    'Closes #1',
  ];
  const { loop } = await loopWith(
    { command: `python3 tools/gates.py; [ -e ${flag} ] || { seq 100; cat lines; exit 3; }` },
    { files: { lines: `\u001b[31m${lines.join('\n')}\u2028${lines[2]}\n` } },
  );
  await loop.submitApproved(addBody('lens'));
  const [body, { notices }] = [(await loop.pull(1)).body ?? '', await loop.issue(1)];
  expect(body).toMatch(/^<!--.*-->\s+\*\*The repository's generator failed with exit code 3/);
  for (const text of [body.split('did-studio:verdict')[0], ...notices]) {
    expect(text).toMatch(/^> ````text\n> 76\n[^]*^> 100\n> fixes #\u200B7 @\u200Blab$/m);
    expect(text).not.toMatch(/::|#\d|^<!-- did-studio:review-end/m);
  }
  expect([notices.length, loop.changes(1).length, failedRuns(loop)]).toEqual([1, 2, []]);

  await loop.askForChanges(1);
  expect((await loop.pull(1)).body).toMatch(/^<!--.*-->\s+> \*\*Changes requested/);
  await loop.comment(1, '/approve');
  expect((await loop.issue(1)).notices).toHaveLength(2);
  expect((await loop.pull(1)).body?.match(/generator failed with/g)).toHaveLength(1);

  writeFileSync(flag, '');
  await loop.comment(1, '/approve');
  expect(gatesOn(loop, 1)).toBe('');
  expect((await loop.pull(1)).body).toMatch(/^<!-- did-studio:verdict/);
});
