import { expect, it } from 'vitest';
import { classText, fieldOfType } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import type { CliResult } from '../support/repo.ts';

const withType = (type: string): string =>
  classText('sample', { fields: [fieldOfType('r2', type)] });
const MESSAGE =
  'Field `r2` changes from double to matrix. Stored documents no longer have the right shape.';

function diffTo(text: string, ...args: string[]): CliResult {
  const repo = tempRepo();
  return repo.run(
    'diff',
    repo.write('old.json', withType('double')),
    repo.write('new.json', text),
    ...args,
  );
}

it('lists the changes and the version they need', () => {
  expect(diffTo(withType('matrix'))).toEqual({
    code: 0,
    stdout: `major  ${MESSAGE}\nNeeds a major bump, to 2.0.0.\n`,
    stderr: '',
  });
});

it.each([
  [
    withType('matrix'),
    { bump: 'major', changes: [{ pointer: '/fields/0/type', bump: 'major', message: MESSAGE }] },
  ],
  [JSON.stringify(JSON.parse(withType('double'))), { bump: 'none', changes: [] }],
])('prints the JSON of the contract (%#)', (text, expected) => {
  expect(JSON.parse(diffTo(text, '--json').stdout)).toEqual(expected);
});

it.each([
  ['{"a": Inf}', 'new.json: Line 1, column 7'],
  ['[]', 'new.json is not a class file'],
])('exits with 1 for %s', (text, message) => {
  expect(diffTo(text)).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining(message) });
});
