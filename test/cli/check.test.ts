import { describe, expect, it } from 'vitest';
import { classText, edited, field, fieldOfType, version } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import { hasFixtures, realRepo } from '../support/fixtures.ts';
import { runCli, type CliResult } from '../support/repo.ts';
import { fileOf, SET_DIR } from '../support/sets.ts';

const SUBJECT = `${SET_DIR}/stable/subject.json`;
const INDEX = `${SET_DIR}/index.json`;
const subject = fileOf('subject').text;
const misspelt = subject.replace('"duration"', '"duraton"');

function reported({ stdout }: CliResult): string[] {
  const { findings } = JSON.parse(stdout) as { findings: Record<string, string>[] };
  return findings.map(({ severity, rule, class_name }) => `${severity} ${rule} ${class_name}`);
}

describe('the whole set', () => {
  it('passes with nothing on standard output', () => {
    expect(runCli(['check'])).toEqual({
      code: 0,
      stdout: '',
      stderr: 'Checked 16 classes: 0 errors, 0 warnings.\n',
    });
  });

  it('gives file, line and column, or the JSON of the contract', () => {
    const repo = tempRepo();
    repo.write(SUBJECT, misspelt);
    const message = '`type` of field `age` cannot be `"duraton"`. Did you mean `duration`?';
    expect(repo.run('check')).toMatchObject({
      code: 1,
      stdout: `${SUBJECT}:81:13: error: ${message} [meta-schema]\n`,
    });
    const { code, stdout } = repo.run('check', '--json');
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      findings: [
        {
          rule: 'meta-schema',
          severity: 'error',
          class_name: 'subject',
          pointer: '/fields/4/type',
          message,
        },
      ],
    });
  });

  it('points at a syntax error, and checks the other files all the same', () => {
    const repo = tempRepo();
    repo.write(SUBJECT, subject.replace('"1.2.0",', '"1.2.0"'));
    repo.remove(`${SET_DIR}/deprecated`);
    repo.write(`${SET_DIR}/examples/not_ours.json`, classText('not_ours'));
    expect(repo.run('check').stdout.trimEnd().split('\n')).toEqual([
      expect.stringMatching(`^${SUBJECT}:5:9: error: .*json-syntax`),
      expect.stringMatching(`^${INDEX}:.*electrode_note.*index-entry`),
    ]);
  });

  it('annotates in Actions by the path in the workspace, and lets no class command the runner', () => {
    const repo = tempRepo();
    repo.write(SUBJECT, subject.replace('"duration"', '"##[error]\\n::stop-commands::5%"'));
    const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: repo.root };
    const { stdout } = runCli(['check', '--repo', repo.root], { env });
    expect(stdout.split('\n').filter((line) => /::|##\[/.test(line))).toEqual([
      expect.stringMatching(`^::error file=${SUBJECT},line=81,col=13,title=meta-schema::.*5%25`),
    ]);
    const json = runCli(['check', '--json', '--repo', repo.root], { env });
    expect(reported(json)).toEqual(['error meta-schema subject']);
    expect(stdout + json.stdout + json.stderr).not.toContain('##[');
  });
});

describe('--fix', () => {
  it('touches the index alone', () => {
    const repo = tempRepo();
    repo.write(SUBJECT, misspelt);
    const before = repo.snapshot();
    repo.write(INDEX, repo.read(INDEX).replace('"1.2.0"', '"0.0.1"'));
    expect(repo.run('check', '--fix')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`Updated ${INDEX}`),
    });
    expect(repo.snapshot()).toEqual(before);
  });

  it('leaves an index that it cannot read', () => {
    const repo = tempRepo();
    repo.write(INDEX, '{"notes": "precious",');
    expect(repo.run('check', '--fix').code).toBe(1);
    expect(repo.read(INDEX)).toBe('{"notes": "precious",');
  });

  it.skipIf(!hasFixtures)("fixes the real set's 14 stale entries, which leaves one error", () => {
    const repo = tempRepo({ from: realRepo });
    const errors = (...args: string[]): string[] =>
      reported(repo.run('check', '--json', ...args)).filter((row) => row.startsWith('error'));
    const before = repo.snapshot();
    expect(new Set(errors().filter((row) => row.includes('index-entry'))).size).toBe(14);
    // Its file record has a `mustBeNonEmpty`, which the real meta-schema does not allow.
    expect(errors('--fix')).toEqual(['error meta-schema hartley_calc']);
    expect({ ...repo.snapshot(), [INDEX]: '' }).toEqual({ ...before, [INDEX]: '' });
  });
});

describe('with files', () => {
  it('reports on them alone, and passes with warnings', () => {
    const repo = tempRepo();
    repo.write(SUBJECT, misspelt);
    const result = repo.run(
      'check',
      '--json',
      repo.write('new.json', classText('a', { fields: [field('name')] })),
    );
    expect([result.code, reported(result)]).toEqual([0, ['warning field-name-reserved a']]);
  });

  it.each([
    ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    [
      'Windows-1252 and CRLF',
      (text: string) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'),
    ],
    ['a byte-order mark', (text: string) => `\uFEFF${text}`],
  ])('points into the given file, in %s', (_, encode) => {
    const repo = tempRepo();
    const path = repo.write(
      'new.json',
      encode(classText('a', { fields: [fieldOfType('b', 'µ')] })),
    );
    expect(repo.run('check', path).stdout).toMatch(/^new\.json:16:13: error: .*`"µ"`/);
  });

  it('judges a file edited in place against its last commit', () => {
    const repo = tempRepo({ git: true });
    expect(reported(repo.run('check', '--json', SUBJECT))).toEqual([]);
    repo.write(SUBJECT, edited(subject, version('1.0.0')));
    expect(reported(repo.run('check', '--json', SUBJECT))).toEqual([
      'error version-lowered subject',
    ]);
  });

  it('reports the errors of a file edited in place without git', () => {
    const repo = tempRepo();
    expect(reported(repo.run('check', '--json', repo.write(SUBJECT, misspelt)))).toEqual([
      'error meta-schema subject',
    ]);
  });
});

describe('--base', () => {
  it("judges this branch's bumps, and lets old errors pass", () => {
    const repo = tempRepo({ git: true });
    repo.write(SUBJECT, misspelt);
    repo.commit();
    repo.git('branch', 'topic');
    repo.write(`${SET_DIR}/stable/epoch.json`, edited(fileOf('epoch').text, version('5.0.0')));
    repo.commit();
    repo.git('switch', 'topic');
    repo.write(SUBJECT, edited(misspelt, [['fields', 0], undefined]));
    repo.commit();

    const result = repo.run('check', '--json', '--base', 'main');
    expect([result.code, reported(result)]).toEqual([
      0,
      ['warning version-bump subject', 'warning meta-schema subject'],
    ]);
    repo.write(SUBJECT, edited(subject, version('1.0.0')));
    expect(reported(repo.run('check', '--json', '--fix', '--base', 'main'))).toEqual([
      'error version-lowered subject',
    ]);
  });

  it.each(['nowhere', '--all'])('exits with 2 for the commit %s', (ref) => {
    expect(tempRepo({ git: true }).run('check', `--base=${ref}`)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(`git does not know the commit ${ref}`),
    });
  });
});
