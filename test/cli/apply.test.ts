import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  classText,
  documentation,
  edited,
  field,
  tier,
  version,
  type Edit,
} from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import { projectRoot } from '../support/fixtures.ts';
import type { TempRepo } from '../support/repo.ts';
import { addition, editOf, fileOf, issueBody, SET_DIR } from '../support/sets.ts';
import { GENERATE, generatorFiles, LIST, runGates } from '../support/generator.ts';

const subject = fileOf('subject');
const SUBJECT = subject.path;
const added = issueBody([addition(classText('sample'))]);
const moved = issueBody([editOf(subject, tier('draft'), version('1.2.1'))]);

function expectRefusal(repo: TempRepo, body: string, message: string, code = 1): void {
  const path = repo.write('body.md', body);
  const before = repo.snapshot();
  expect(repo.run('apply', path)).toEqual({
    code,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(repo.snapshot()).toEqual(before);
}

it('writes a new class and its index entry from a body saved on Windows', () => {
  const repo = tempRepo();
  const body = Buffer.from(`\uFEFF${added.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(repo.run('apply', repo.write('body.md', body))).toEqual({
    code: 0,
    stdout: `wrote ${SET_DIR}/draft/sample.json\nwrote ${SET_DIR}/index.json\n`,
    stderr: '',
  });
  expect(repo.read(`${SET_DIR}/draft/sample.json`)).toBe(classText('sample'));
  expect(repo.run('check').code).toBe(0);
});

it('moves a class into a tier folder that is not there yet', () => {
  const repo = tempRepo();
  repo.remove(`${SET_DIR}/draft`);
  expect(repo.run('apply', repo.write('body.md', moved)).stdout).toContain(`removed ${SUBJECT}`);
  expect(Object.keys(repo.snapshot()).filter((path) => path.endsWith('/subject.json'))).toEqual([
    `${SET_DIR}/draft/subject.json`,
  ]);
});

describe('writes nothing', () => {
  it.each([
    ['an invalid class', added.replace('"base"', '"bsae"'), 'Did you mean `base`?'],
    ['a name in use', added.replaceAll('sample', 'subject'), 'already in use'],
    ['a name that is a path', added.replaceAll('sample', '../../sample'), 'not a valid class name'],
    ['broken JSON', added.replace('"1.0.0",', '"1.0.0"'), 'comma is missing'],
    ['a cut-off body', added.slice(0, -90), 'footer is missing'],
    ['another kind of issue', 'It does not work.', 'not a schema submission'],
    [
      'one bad class of two',
      issueBody([addition(classText('good')), addition(classText('Bad'))]),
      'name-format',
    ],
  ])('for %s', (_, body, message) => expectRefusal(tempRepo(), body, message));

  it('when a later file cannot be written', () => {
    const repo = tempRepo();
    repo.remove(`${SET_DIR}/draft`);
    repo.write(`${SET_DIR}/draft`, 'a file in the way');
    expectRefusal(repo, moved, 'Cannot write', 2);
  });
});

describe('after the class has changed', () => {
  const theirs: Edit[] = [
    documentation(0, 'Theirs.'),
    [['fields', 6], field('coat')],
    version('1.3.0'),
  ];
  const mine = (index: number): string =>
    issueBody([editOf(subject, documentation(index, 'Mine.'), version('1.2.1'))]);

  function changedRepo(git: boolean): TempRepo {
    const repo = tempRepo({ git });
    repo.write(SUBJECT, edited(subject.text, ...theirs));
    if (git) repo.commit();
    return repo;
  }

  it('merges with the base from git, and bumps the current version', () => {
    const repo = changedRepo(true);
    expect(repo.run('apply', repo.write('body.md', mine(1))).code).toBe(0);
    expect(repo.read(SUBJECT)).toBe(
      edited(subject.text, ...theirs, documentation(1, 'Mine.'), version('1.3.1')),
    );
    expect(repo.run('check').code).toBe(0);
    expectRefusal(repo, mine(1), 'changes nothing');
  });

  it('names the place and both values of a conflict', () => {
    const message =
      '`documentation` of field `local_identifier` was also changed after this proposal began. It is now `"Theirs."`; in the proposal it is `"Mine."`.';
    expectRefusal(changedRepo(true), mine(0), message);
  });

  it('does not overwrite it when there is no history', () => {
    expectRefusal(changedRepo(false), mine(1), 'base-unknown');
  });
});

describe('--generate', () => {
  function repoWith(generate = {}, git = true): TempRepo {
    const repo = tempRepo({ git });
    for (const [path, text] of Object.entries(generatorFiles(generate))) repo.write(path, text);
    repo.write('body.md', added);
    return repo;
  }

  it('is needed to run the generator, and needs one', () => {
    const repo = repoWith();
    expect(repo.run('apply', 'body.md').code).toBe(0);
    expect(repo.snapshot()).not.toHaveProperty([LIST]);
    expect(tempRepo().run('apply', join(repo.root, 'body.md'), '--generate')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('has no `generate`'),
    });
  });

  it.each([true, false])('runs it on the working tree, and takes only `paths` (git: %s)', (git) => {
    const repo = repoWith({ command: `${GENERATE.command} && touch stray` }, git);
    repo.run('apply', repo.write('other.md', issueBody([addition(classText('other'))])));
    const { code, stdout, stderr } = repo.run('apply', 'body.md', '--generate');
    expect([code, runGates(repo.root)]).toEqual([0, '']);
    expect(stdout).toContain(`wrote ${LIST}\n`);
    expect(stderr).toContain('Left out stray');
    expect(repo.snapshot()).not.toHaveProperty('stray');
    if (git) expect(repo.git('diff', '--cached')).toBe('');
  });

  it('shows the last lines of one that fails, and writes the proposal alone', () => {
    const repo = repoWith({ command: `${GENERATE.command}; no_such_program` });
    expect(repo.run('apply', 'body.md', '--generate')).toEqual({
      code: 1,
      stdout: `wrote ${SET_DIR}/draft/sample.json\nwrote ${SET_DIR}/index.json\n`,
      stderr: expect.stringMatching(/exit code 127.*\n {2}\| .*no_such_program/),
    });
  });

  it('lets it call `check --fix`, in its copy or here', () => {
    const repo = repoWith();
    const fix = `"${process.execPath}" "${join(projectRoot, 'dist/node/cli.js')}" check --fix`;
    const files = generatorFiles({
      command: `${fix} && ${fix} --repo "${repo.root}"`,
      timeoutMinutes: 1,
    });
    for (const [path, text] of Object.entries(files)) repo.write(path, text);
    expect(repo.run('apply', 'body.md', '--generate').code).toBe(0);
  });

  it('overwrites no edit that is made while it runs', () => {
    const repo = repoWith();
    const index = `${SET_DIR}/index.json`;
    const files = generatorFiles({ command: `echo >> "${join(repo.root, index)}"` });
    for (const [path, text] of Object.entries(files)) repo.write(path, text);
    const before = repo.read(index);
    expect(repo.run('apply', 'body.md', '--generate')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(`\`${index}\` changed while the generator ran`),
    });
    expect(repo.read(index)).toBe(`${before}\n`);
  });

  it.each([
    [
      'git checkout HEAD -- schemas; rm schemas/*/draft/sample.json; touch out',
      'class `sample` is lost',
    ],
    ['head -c 31000000 /dev/zero > out', 'or 30 MB'],
  ])('fails after `%s`', (command, message) => {
    expect(
      repoWith({ command, paths: ['schemas', 'out'] }).run('apply', 'body.md', '--generate'),
    ).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
  });

  it.each([
    [{ paths: [] }, 'paths'],
    [{ paths: ['../up/**'] }, 'from the root'],
    [{ paths: ['docs/{a,b}'] }, 'pattern with *'],
    [{ command: ' ' }, 'command'],
    [{ timeoutMinutes: 0 }, 'timeoutMinutes'],
  ])('refuses %j', (generate, message) => {
    expectRefusal(repoWith(generate), added, message, 2);
  });
});
