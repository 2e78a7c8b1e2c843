import { expect, it } from 'vitest';
import { runCli } from '../support/repo.ts';

it.each(['check', 'diff', 'propose', 'apply', 'build', 'demo', 'import', 'init', 'doctor'])(
  '%s has --help and --repo',
  (command) => {
    expect(runCli([command, '--help'])).toEqual({
      code: 0,
      stdout: expect.stringMatching(`^Usage: did-studio ${command} [^]*--repo`),
      stderr: '',
    });
  },
);

it.each([
  [[], 'Usage: did-studio'],
  [['chek'], 'Did you mean check?'],
  [['check', '--jsn'], "unknown option '--jsn'"],
  [['diff', 'package.json'], 'Give either two class files, or a commit with --from'],
  [['diff', '--to', 'HEAD'], 'Give either two class files, or a commit with --from'],
  [['propose', '--base', 'HEAD', 'package.json'], 'it goes without class files'],
  [['check', '--repo', 'nowhere'], 'There is no schema set at'],
  [['check', 'missing.json'], 'Cannot read missing.json: there is no such file'],
  [['diff', 'missing.json', 'missing.json'], 'Cannot read missing.json'],
  [['propose', 'schemas'], 'Cannot read schemas: it is a folder'],
  [['doctor', '--repo', 'nowhere'], 'There is no folder nowhere'],
  [['doctor', '--repo', 'package.json'], 'There is no folder package.json'],
  [['doctor', '--token', 'x'], "unknown option '--token'"],
  [['apply', 'missing.md'], 'Cannot read missing.md'],
])('%j exits with 2 and a message', (args, message) => {
  const result = runCli(args);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
