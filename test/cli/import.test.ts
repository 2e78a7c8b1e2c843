import { expect, it } from 'vitest';
import { tableTemplate } from '../../core/table/template.ts';
import { tempRepo } from '../support/cli.ts';
import { example } from '../support/sets.ts';

it('prints a class that `check` accepts', () => {
  const repo = tempRepo();
  const result = repo.run(
    'import',
    repo.write('t.csv', tableTemplate(example.set.format)),
    '--name',
    'recording',
  );
  expect(result).toMatchObject({ code: 0, stderr: '' });
  expect(JSON.parse(result.stdout).document_class).toMatchObject({
    class_name: 'recording',
    superclasses: [{ class_name: 'base' }],
  });
  expect(repo.run('check', repo.write('recording.json', result.stdout))).toMatchObject({
    code: 0,
    stdout: '',
  });
});

const TABLE = 'name,type,description\ndepth,double,Depth in µm\n';

it.each([
  ['UTF-16', Buffer.from(`\uFEFF${TABLE}`, 'utf16le')],
  ['Windows-1252', Buffer.from(TABLE, 'latin1')],
])('reads %s', (_, bytes) => {
  const repo = tempRepo();
  const { stdout } = repo.run('import', repo.write('t.csv', bytes), '--name', 'site');
  expect(JSON.parse(stdout).fields).toMatchObject([{ documentation: 'Depth in µm' }]);
});

it.each([
  ['name,type\nx,doubel\n', 'site', 1, 't.csv: error: Row 2: `doubel` is not a type.'],
  [TABLE, 'stable', 1, '[name-reserved]'],
  [TABLE, 'My Site', 2, 'Try `my_site`.'],
  ['PK\x03\x04\x14\0', 'site', 2, 'Save the sheet as CSV'],
])('prints no class for %j named %s', (table, name, code, message) => {
  const repo = tempRepo();
  expect(repo.run('import', repo.write('t.csv', table), '--name', name)).toEqual({
    code,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it('says when the name is in use, and still prints the class', () => {
  const repo = tempRepo();
  expect(repo.run('import', repo.write('t.csv', TABLE), '--name', 'probe')).toEqual({
    code: 0,
    stdout: expect.stringContaining('"class_name": "probe"'),
    stderr: 'note: The set already has a class `probe`.\n',
  });
});
