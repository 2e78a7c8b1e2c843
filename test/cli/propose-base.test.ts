import { expect, it } from 'vitest';
import { readIssue } from '../../core/issue/read-issue.ts';
import { namesOf } from '../../core/proposal/proposal.ts';
import { familyClass, fieldOfType, classText } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import { changed } from '../support/layouts.ts';
import { fileOf, SET_DIR } from '../support/sets.ts';
import { rowOf, termFiles, TERMS, withTermSet } from '../support/terms.ts';
import { MP_BASE } from '../support/vocabulary.ts';

const BASE = fileOf('base', withTermSet).path;

function checkout() {
  const repo = tempRepo({ files: termFiles(), git: true });
  const edit = (path: string, change: Parameters<typeof changed>[1]) =>
    repo.write(path, changed(repo.read(path), change));
  return { ...repo, edit };
}

function proposed(body: string) {
  const issue = readIssue(body);
  if (issue.kind !== 'proposal') throw new Error(`No proposal in: ${body}`);
  return namesOf(issue.proposal.operations).map(({ kind, name }) => `${kind} ${name}`);
}

const newRow = (terms: object[], values: object) => ({
  ...terms[0],
  ...{ name: 'lick', node: '', definition: 'A touch of the tongue.', first_used_in: '' },
  ...{ canonical_unit: false, factor: false, synonyms: [], equivalent: [] },
  ...values,
});

it('proposes edited and new classes and terms, committed or not, and applying them gives the same set', () => {
  const repo = checkout();
  const start = repo.git('rev-parse', 'HEAD').trim();
  repo.edit(BASE, ({ fields }) => fields.push(fieldOfType('depth', 'double')));
  repo.commit();
  repo.write(BASE.replace('base', 'spout'), familyClass('spout'));
  repo.edit(TERMS.source, ({ terms }) => {
    rowOf(terms, 'day').definition = 'One turn of the Earth.';
    terms.push(newRow(terms, {}));
  });
  const { code, stdout } = repo.run('propose', '--base', start, '--bump', '--used-in', 'Our paper');
  expect([code, proposed(stdout)]).toEqual([
    0,
    ['term day', 'term lick', 'class base', 'class spout'],
  ]);

  const other = checkout();
  expect(other.run('apply', other.write('issue.md', stdout), '--approver', 'x').code).toBe(0);
  expect(JSON.parse(other.run('diff', '--from', 'HEAD', '--json').stdout)).toMatchObject({
    classes: [
      { name: 'base', bump: 'minor', versionAfter: expect.stringMatching(/^\d+\.[1-9]/) },
      { name: 'spout', action: 'add' },
    ],
    terms: [
      { name: 'day', action: 'update' },
      { name: 'lick', action: 'add' },
    ],
  });
});

it('carries a prefix, a term under it, a unit and an admitted value', () => {
  const repo = checkout();
  repo.edit(TERMS.prefixes, ({ prefixes }) => {
    prefixes.mp = {
      ...prefixes.uberon,
      label: 'Mammalian Phenotype Ontology',
      uri_base: MP_BASE,
      spelling: 'MP',
      synonyms: [],
    };
  });
  const week = { name: 'week', node: 'om:week' };
  repo.edit(TERMS.source, ({ terms }) =>
    terms.push(
      newRow(terms, { name: 'sleep', node: 'MP:0011396', first_used_in: 'x' }),
      newRow(terms, {
        ...week,
        canonical_unit: rowOf(terms, 'day').canonical_unit,
        factor: 604800,
        first_used_in: 'x',
      }),
    ),
  );
  repo.edit(TERMS.bindings, (json) =>
    json.subject_statement_bindings[1].values.push({ node: 'MP:0011396', name: 'sleep' }),
  );
  const { stdout, stderr } = repo.run('propose', '--base', 'HEAD');
  expect(proposed(stdout), stderr).toEqual([
    'prefix MP',
    'term sleep',
    'term week',
    'binding biological sex',
  ]);

  const other = checkout();
  expect(other.run('apply', other.write('issue.md', stdout), '--approver', 'x').code).toBe(0);
  for (const path of [TERMS.prefixes, TERMS.bindings])
    expect(JSON.parse(other.read(path))).toEqual(JSON.parse(repo.read(path)));
  expect(other.run('check').code).toBe(0);
});

it('names all that it cannot carry, and prints no body', () => {
  const repo = checkout();
  repo.edit(BASE, ({ fields }) => fields.push(fieldOfType('depth', 'double')));
  repo.edit(TERMS.bindings, ({ unit_bindings }) => unit_bindings.shift());
  repo.edit(TERMS.prefixes, ({ prefixes }) => delete prefixes.nbo);
  repo.edit(TERMS.source, ({ terms }) =>
    terms.push(
      newRow(terms, { number_unit: { node: 'om:gram', name: 'gram' }, first_used_in: 'x' }),
    ),
  );
  const { code, stdout, stderr } = repo.run('propose', '--base', 'HEAD');
  expect([code, stdout]).toEqual([1, '']);
  for (const part of [
    'the change to the binding of',
    'prefix `NBO`',
    '`number_unit` of the term `lick`',
  ])
    expect(stderr).toContain(part);
});

it.each([
  ['an id that changes beside an addition', { node: 'PATO:0001334', name: 'diameter' }, 'PATO:1'],
  [
    'a value with a key of its own',
    { node: 'PATO:0001334', name: 'diameter', notes: 'x' },
    undefined,
  ],
])('names %s in a list', (_, added, node) => {
  const repo = checkout();
  repo.edit(TERMS.bindings, ({ subject_statement_bindings: [, { values }] }) => {
    values[0].node = node ?? values[0].node;
    values.push(added);
  });
  expect(repo.run('propose', '--base', 'HEAD')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('the change to the binding of `biological sex`'),
  });
});

it('names an edit that only the generated copy of the terms has', () => {
  const repo = checkout();
  repo.edit(TERMS.copy, ({ terms }) => (rowOf(terms, 'day').definition = 'Another.'));
  expect(repo.run('propose', '--base', 'HEAD')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(TERMS.copy),
  });
});

it("does not propose to undo what the base has gained since the user's branch began", () => {
  const repo = checkout();
  repo.git('checkout', '-qb', 'upstream');
  repo.edit(TERMS.source, ({ terms }) => (rowOf(terms, 'day').definition = 'Theirs.'));
  repo.commit();
  repo.git('checkout', '-q', '-');
  repo.write(BASE.replace('base', 'spout'), familyClass('spout'));
  expect(proposed(repo.run('propose', '--base', 'upstream').stdout)).toEqual(['class spout']);
});

it("shows an error at its line in the user's own file", () => {
  const repo = checkout();
  repo.edit(TERMS.source, ({ terms }) =>
    terms.push(newRow(terms, { node: 'zz:1', first_used_in: 'x' })),
  );
  repo.write(BASE, `${repo.read(BASE)},`);
  const { code, stdout, stderr } = repo.run('propose', '--base', 'HEAD');
  const line =
    repo
      .read(TERMS.source)
      .split('\n')
      .findIndex((text) => text.includes('zz:1')) + 1;
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toContain(`${TERMS.source}:${line}:`);
  expect(stderr).toMatch(/base\.json:\d+:\d+: error: .*\[json-syntax\]/);
});

it('says so when nothing differs but a layout', () => {
  const repo = checkout();
  repo.write(BASE, `${repo.read(BASE)}\n\n`);
  expect(repo.run('propose', '--base', 'HEAD')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('no class, term, binding or prefix differs'),
  });
});

it('refuses a shallow clone that does not reach the commit at which the branch began', () => {
  const repo = checkout();
  repo.git('checkout', '-qb', 'upstream');
  repo.edit(TERMS.source, ({ terms }) => (rowOf(terms, 'day').definition = 'Theirs.'));
  repo.commit();
  repo.write('.git/shallow', repo.git('rev-parse', 'HEAD'));
  repo.git('checkout', '-q', '-');
  expect(repo.run('propose', '--base', 'upstream')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('git fetch --unshallow'),
  });
});

it.each([
  ['synonyms', 'd, days'],
  ['equivalent', 'NCIT:C1'],
  ['status', 'final'],
])('does not drop a term whose `%s` has the wrong shape', (key, value) => {
  const repo = checkout();
  repo.write(BASE.replace('base', 'spout'), familyClass('spout'));
  repo.edit(TERMS.source, ({ terms }) => (rowOf(terms, 'day')[key] = value));
  expect(repo.run('propose', '--base', 'HEAD')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('[term-row]'),
  });
});

it('carries a class into its topic, wherever in the list it was put', () => {
  const repo = tempRepo({ git: true });
  const path = `${SET_DIR}/topics.json`;
  const text = repo.read(path).replace('"analysis",', '"zoom", "analysis",');
  repo.write(path, text);
  repo.write(`${SET_DIR}/draft/zoom.json`, classText('zoom'));
  expect(proposed(repo.run('propose', '--base', 'HEAD').stdout)).toEqual(['class zoom']);
});
