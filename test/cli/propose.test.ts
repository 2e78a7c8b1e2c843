import { expect, it } from 'vitest';
import { proposalIn } from '../core/review/through-issue.ts';
import { classText, documentation, edited, field, tier, version } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import { fileOf } from '../support/sets.ts';

const subject = fileOf('subject');
const SUBJECT = subject.path;

it('prints the body with versions as they stand, and warnings apart', () => {
  const repo = tempRepo();
  const [added, update] = [classText('sample'), edited(subject.text, documentation(0, 'Other.'))];
  const files = [repo.write('a.json', added), repo.write('b.json', update)];
  const { code, stdout, stderr } = repo.run('propose', ...files, '--rationale', 'Why not.');
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/^b\.json:4:9: warning: .*version-bump/),
  ]);
  expect(proposalIn(stdout)).toEqual({
    rationale: 'Why not.',
    operations: [
      { kind: 'class', text: added, base: null },
      { kind: 'class', text: update, base: subject.blobId },
    ],
  });
});

it.each([
  ['an edit', documentation(0, 'Other.')],
  ['a change of tier', tier('deprecated')],
])('bases %s made in place on the last commit', (_, edit) => {
  const repo = tempRepo({ git: true });
  const text = edited(subject.text, edit, version('1.2.1'));
  const { stdout } = repo.run('propose', repo.write(SUBJECT, text));
  expect(proposalIn(stdout).operations).toEqual([
    { kind: 'class', text, base: repo.git('rev-parse', `HEAD:${SUBJECT}`) },
  ]);
});

it('gives the stored blob as base where git checks out CRLF', () => {
  const repo = tempRepo({ git: true });
  repo.git('config', 'core.autocrlf', 'true');
  repo.write(SUBJECT, subject.text.replaceAll('\n', '\r\n'));
  const { stdout } = repo.run(
    'propose',
    repo.write('a.json', edited(subject.text, version('2.0.0'))),
  );
  expect(proposalIn(stdout).operations[0]?.base).toBe(subject.blobId);
});

it.each([
  ['name-format', classText('Sample')],
  ['json-syntax', '{'],
  ['no-change', subject.text],
  [
    'Even in compact form',
    classText('sample', { fields: [field('a', { documentation: 'x'.repeat(70_000) })] }),
  ],
])('prints no body, and says %s', (message, text) => {
  const repo = tempRepo();
  expect(repo.run('propose', repo.write('a.json', text))).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it('raises the version with --bump, as far as the change needs', () => {
  const repo = tempRepo();
  const file = repo.write(
    'subject.json',
    edited(subject.text, [['fields', 6], field('litter', { mustBeNonEmpty: true })]),
  );
  expect(repo.run('propose', file).stderr).toContain('version-bump');
  const { code, stdout, stderr } = repo.run('propose', '--bump', file);
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toContain('"class_version": "2.0.0"');
});
