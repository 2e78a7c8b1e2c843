import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempRepo } from '../support/cli.ts';
import { casesFolder, hasFixtures } from '../support/fixtures.ts';
import { newTermsIn, TERM_FILE_RESULTS } from '../support/term-cases.ts';
import { NOVEMBER_SOURCE, novemberFiles, rowsIn, termFiles, TERMS } from '../support/terms.ts';

describe.skipIf(!hasFixtures)('against the November set', () => {
  const pathOf = (name: string) => join(casesFolder, 'terms', name);

  it.each(Object.entries(TERM_FILE_RESULTS))('%s', (name, { terms, refused = 0, says = '' }) => {
    const { stdout, stderr } = tempRepo({ files: novemberFiles() }).run(
      'check',
      '--terms',
      pathOf(name),
    );
    expect(newTermsIn(stderr)).toEqual(terms);
    expect(stdout.match(/ error: /g) ?? []).toHaveLength(refused);
    expect(stdout + stderr).toContain(says);
    expect(stdout).not.toContain('Did you mean');
  });

  it('writes units and admitted values, and keeps a synonym', () => {
    const repo = tempRepo({ files: novemberFiles() });
    for (const name of ['units-and-values.tsv', 'synonym-na.tsv', 'json-ld-id.json']) {
      const { stdout } = repo.run('propose', '--terms', pathOf(name), '--used-in', 'x');
      expect(repo.run('apply', repo.write('issue.md', stdout), '--approver', 'x').code).toBe(0);
    }
    expect(rowsIn(repo.read(NOVEMBER_SOURCE)).slice(-5)).toMatchObject([
      { canonical_unit: { node: 'om:metre', name: 'metre' }, factor: 0.001 },
      { canonical_unit: { node: 'om:second-Time', name: 'second' }, factor: 3600 },
      { name: 'odour plate', status: 'staged' },
      { synonyms: ['Na'] },
      { synonyms: ['brown rat'] },
    ]);
    const bindings = JSON.parse(repo.read(TERMS.bindings));
    expect(bindings.unit_bindings[0].source_units.at(-1)).toEqual({
      node: 'om:hour',
      name: 'hour',
    });
    expect(bindings.subject_statement_bindings[2].values.at(-1)).toEqual({
      node: '',
      name: 'odour plate',
    });
    expect(repo.run('check').code).toBe(0);
  });
});

function checked(table: string, ...flags: string[]) {
  const repo = tempRepo({ files: termFiles() });
  const { code, stdout, stderr } = repo.run(
    'check',
    '--terms',
    repo.write('t.csv', table),
    ...flags,
  );
  return { code, said: stdout + stderr };
}

it('takes what a column holds from --column', () => {
  const table = 'Thing,See also\ncerebellum,UBERON:0002037';
  expect(checked(table, '--column', 'Thing=name').said).toContain('`See also` holds ids');
  expect(
    newTermsIn(checked(table, '--column', 'Thing=name', '--column', 'see also=id').said),
  ).toEqual(['cerebellum UBERON:0002037']);
  expect(checked(table, '--column', 'Thing=name', '--column', 'Other=id')).toMatchObject({
    code: 2,
    said: expect.stringContaining('--column names `other`'),
  });
});

it.each([
  ['name,node\ncentimetre,om:centimetre', 0, '`1 cm = 0.01 m`'],
  ['name,admitted_for\nbody weight,recording site', 1, 'Row 2: `body weight`'],
])('reads %j', (table, code, says) =>
  expect(checked(table)).toMatchObject({ code, said: expect.stringContaining(says) }),
);
