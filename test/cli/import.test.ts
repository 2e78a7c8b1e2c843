import { expect, it } from 'vitest';
import { tableTemplate } from '../../core/table/template.ts';
import { classJson } from '../support/classes.ts';
import { field } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import { example } from '../support/sets.ts';
import { workbook } from '../support/tables.ts';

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

function imported(name: string, content: string | Uint8Array, ...flags: string[]) {
  const repo = tempRepo();
  const result = repo.run('import', repo.write(name, content), ...flags);
  return { ...result, fields: result.stdout && JSON.parse(result.stdout).fields };
}

it('lists the headings that it does not know, and takes their roles', () => {
  const table = 'Bezeichnung;Art;Zweck\ntiefe;double;Wie tief\n';
  expect(imported('t.csv', table, '--name', 'site')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(
      'The headings are `Bezeichnung`, `Art`, `Zweck`. Say what one holds with --column',
    ),
  });
  const roles = ['bezeichnung=name', 'Art=type', 'Zweck=documentation'].flatMap((role) => [
    '--column',
    role,
  ]);
  expect(imported('t.csv', table, '--name', 'site', ...roles).fields).toMatchObject([
    { name: 'tiefe', type: 'double', documentation: 'Wie tief' },
  ]);
  expect(imported('t.csv', table, '--name', 'site', '--column', 'Art=sort')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('The roles are'),
  });
});

it('reads the sheet that holds fields, or the one that is named', () => {
  const bytes = workbook({
    'Read me': [['Ask the lab']],
    Fields: [
      ['name', 'type', 'required', 'default'],
      ['gain', 'double', true, 1.5],
    ],
    Old: [
      ['name', 'type'],
      ['level', 'integer'],
    ],
  });
  expect(imported('t.xlsx', bytes, '--name', 'site')).toMatchObject({
    fields: [{ name: 'gain', mustBeNonEmpty: true, default_value: 1.5 }],
    stderr: expect.stringContaining('The sheet `Fields` was read'),
  });
  expect(imported('t.xlsx', bytes, '--name', 'site', '--sheet', 'old').fields).toMatchObject([
    { name: 'level' },
  ]);
  expect(imported('t.xlsx', bytes, '--name', 'site', '--sheet', 'New').stderr).toContain(
    'There is no sheet `New`',
  );
});

it('prints only the first of many errors', () => {
  const { stderr } = imported('t.csv', `name,type\n${'x,doubel\n'.repeat(2000)}`, '--name', 'site');
  expect(stderr.trim().split('\n')).toHaveLength(31);
  expect(stderr).toContain('And 1,970 more errors.');
});

it('takes a class as YAML, with merge keys, and keeps text as it was typed', () => {
  const yaml = `document_class: {class_name: rig, class_version: 1.0.0, maturity_level: draft, superclasses: [{class_name: base}]}
depends_on: []
fields:
  - &text {name: room, type: char, blank_value: '', default_value: 012, mustBeNonEmpty: false, mustBeScalar: true, mustNotHaveNaN: false, queryable: true, ontology: null, documentation: Room, constraints: {enum: [012, 1.10]}}
  - {<<: *text, name: shelf}
`;
  const kept = { default_value: '012', constraints: { enum: ['012', '1.10'] } };
  expect(imported('rig.yaml', yaml).fields).toMatchObject([
    { name: 'room', ...kept },
    { name: 'shelf', ...kept },
  ]);
});

it('repairs a class that MATLAB has saved, whose cause `check` and `diff` name', () => {
  const right = classJson('rig', { fields: [field('room')] });
  const saved = JSON.stringify({
    ...right,
    document_class: { ...(right.document_class as object), superclasses: { class_name: 'base' } },
    fields: field('room', { ontology: [] }),
  });
  const { stdout, stderr } = imported('rig.json', saved);
  expect(JSON.parse(stdout)).toEqual(right);
  expect(stderr).toContain('That was repaired');
  const repo = tempRepo();
  const [good, bad] = [repo.write('a/rig.json', stdout), repo.write('b/rig.json', saved)];
  for (const result of [repo.run('check', bad), repo.run('diff', good, bad)]) {
    expect(result.stdout + result.stderr).toContain("MATLAB's `jsonencode`");
    expect(result.stdout + result.stderr).not.toContain('removed');
  }
});

it.each([
  ['a.yaml', 'groups:\n- neurodata_type_def: Rig\n  doc: A rig\n', 'This is YAML, but not a class'],
  ['a.xls', 'ÐÏ\x11à\0', 'binary file'],
])('takes nothing from a file of another kind (%#)', (name, text, cause) => {
  const { code, stdout, stderr } = imported(name, text, '--name', 'rig');
  expect({ failed: code !== 0, stdout, lines: stderr.trim().split('\n') }).toEqual({
    failed: true,
    stdout: '',
    lines: [expect.stringContaining(cause)],
  });
});
