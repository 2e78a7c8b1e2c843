import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { classText } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import type { TempRepo } from '../support/repo.ts';

const SET = 'schemas/V_delta';

test('it writes a file for every route, the same each time', () => {
  const repo = tempRepo();
  const { code, stdout, stderr } = repo.run('build', '--out', 'deep/site');
  expect([code, stdout]).toEqual([0, '']);
  expect(stderr.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/^Wrote \d+ files to deep\/site\.$/),
    expect.stringContaining('no history, because this folder is not the root of a git repository'),
    expect.stringContaining('no repository is known'),
  ]);
  const first = repo.snapshot();
  const classRoutes = ['class/probe/', 'class/probe/history/'];
  for (const route of ['', ...classRoutes, 'changes/', 'new/', 'edit/', 'submissions/']) {
    const html = first[`deep/site/${route}index.html`];
    expect(html).toContain('default-src &#x27;none&#x27;');
    expect(html).not.toMatch(/unsafe-|(href|src)="\//);
  }
  expect(repo.run('build', '--out', 'deep/site').code).toBe(0);
  expect(repo.snapshot()).toEqual(first);
});

test('it replaces its own files, and leaves what was put beside them', () => {
  const repo = tempRepo();
  repo.write(`${SET}/draft/early.json`, classText('early'));
  repo.run('build', '--out', 'site');
  expect(repo.read('site/class/early/early.json')).toBe(classText('early'));
  repo.write('site/CNAME', 'schemas.example.org');
  repo.write('site/posters/one.txt', 'Mine');
  repo.remove(`${SET}/draft/early.json`);

  expect(repo.run('build', '--out', 'site').code).toBe(0);
  expect(existsSync(join(repo.root, 'site/class/early'))).toBe(false);
  expect(repo.read('site/CNAME')).toBe('schemas.example.org');
  expect(repo.read('site/posters/one.txt')).toBe('Mine');
  const hidden = readdirSync(join(repo.root, 'site')).filter((name) => name.startsWith('.'));
  expect(hidden).toEqual(['.did-studio-site']);
});

test.each([
  ['a folder that it did not make', 'mine', 'it has files that did not come from a build'],
  ['the repository', '.', 'it has files that did not come from a build'],
  ['a file', 'mine/data/results.csv', 'is a file, not a folder'],
  ['a folder in the set', `${SET}/site`, 'it is in the schema set'],
])('it refuses to write to %s', (_, out, cause) => {
  const repo = tempRepo();
  repo.write('mine/data/results.csv', '1,2');
  const before = repo.snapshot();
  const { code, stderr } = repo.run('build', '--out', out);
  expect(code).toBe(2);
  expect(stderr).toContain(`Cannot write ${out}: `);
  expect(stderr).toContain(cause);
  expect(repo.snapshot()).toEqual(before);
});

const META = `${SET}/stable/did_schema_meta.json`;

test.each<[string, (repo: TempRepo) => unknown, RegExp]>([
  ['no set', (repo) => repo.remove('schemas'), /There is no schema set at/],
  ['no meta-schema', (repo) => repo.remove(META), /did_schema_meta\.json is missing/],
  ['a meta-schema that is not JSON', (repo) => repo.write(META, '{,'), /Line 1, column 2/],
  [
    'a meta-schema that is not a schema',
    (repo) => repo.write(META, '{"type": 7}'),
    /not a valid JSON Schema/,
  ],
  [
    'a wrong config key',
    (repo) => repo.write('did-studio.config.json', '{"schemadir": "x"}'),
    /`schemadir`/,
  ],
])('with %s it says so, and the last site stays', (_, spoil, message) => {
  const repo = tempRepo();
  repo.run('build', '--out', 'site');
  spoil(repo);
  const before = repo.snapshot();
  const { code, stderr } = repo.run('build', '--out', 'site');
  expect(code).toBe(2);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(repo.snapshot()).toEqual(before);
});

test('it asks for --out', () => {
  expect(tempRepo().run('build')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--out'),
  });
});

test.each([
  ['../logo.svg', '`logo`'],
  ['logo.html', '`logo`'],
  ['missing.png', 'there is no such file'],
  ['linked.png', 'symbolic link'],
  ['large.png', 'over 100 kB'],
])('refuses the logo %s', (logo, cause) => {
  const repo = tempRepo();
  repo.write('did-studio.config.json', JSON.stringify({ logo }));
  repo.write('large.png', new Uint8Array(200_000));
  symlinkSync('large.png', join(repo.root, 'linked.png'));
  expect(repo.run('build', '--out', '_site')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(cause),
  });
});

test('a profile that cannot be read stops the build, and one that names no class of the set is pointed out', () => {
  const repo = tempRepo();
  repo.write('did-studio.config.json', JSON.stringify({ profile: 'words.json' }));
  repo.write('words.json', '{"classes": {"probe": {"sentence": "A <b>probe</b>."}, "prbe": {}}}');
  expect(repo.run('build', '--out', '_site').stderr).toContain('are left out: `prbe`');
  expect(repo.read('_site/class/probe/index.html')).toContain('A &lt;b&gt;probe&lt;/b&gt;.');
  expect(JSON.parse(repo.read('_site/class/probe/resolved.json')).ancestors).toContain('base');
  expect(repo.run('doctor').stdout).toContain('are left out: `prbe`');

  repo.write('words.json', '{"clases": {}}');
  expect(repo.run('build', '--out', '_site')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/words.json: .*clases/),
  });
});
