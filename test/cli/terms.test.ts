import { join } from 'node:path';
import { expect, test } from 'vitest';
import { namesOf } from '../../core/proposal/proposal.ts';
import { printTerms } from '../../core/proposal/term/issue-block.ts';
import { proposalIn } from '../core/review/through-issue.ts';
import { familyClass } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import { casesFolder, exampleRepo, hasFixtures } from '../support/fixtures.ts';
import { hasPython } from '../support/python.ts';
import { runCli } from '../support/repo.ts';
import { workbook } from '../support/tables.ts';
import {
  asPythonWrites,
  changeTerm,
  filesWithRows,
  NOVEMBER_SOURCE,
  novemberFiles,
  rowsIn,
  termFiles,
  TERMS,
} from '../support/terms.ts';

const BATCH = 'name,node,definition\nlick,,One contact.\nmouse,,\nbrain,uberon:0000955,\n';

function repoWith(batch = BATCH) {
  const repo = tempRepo({ files: termFiles(), git: true });
  repo.write('terms.csv', batch);
  return repo;
}

test('the example passes its own check', () => {
  expect(runCli(['check', '--repo', exampleRepo])).toMatchObject({ code: 0, stdout: '' });
});

test.skipIf(!hasFixtures || !hasPython)(
  "NDI's export gives three rows on the November set, in files equal to Python's",
  () => {
    const repo = tempRepo({ files: novemberFiles() });
    const before = repo.snapshot();
    const proposed = repo.run(
      'propose',
      '--terms',
      join(casesFolder, 'missing-terms.tsv'),
      '--used-in',
      'Photometry',
    );
    expect(proposed.stderr).toMatch(
      /Row 6: `petri dish` is registered as `Petri Dish`[^]*Row 7: `agar` is registered already/,
    );
    const body = join(tempRepo({ files: { 'body.md': proposed.stdout } }).root, 'body.md');
    expect(repo.run('apply', body, '--approver', 'Jo Ñ').code).toBe(0);

    const texts = [NOVEMBER_SOURCE, TERMS.copy].map(repo.read);
    expect(texts).toEqual(asPythonWrites(texts));
    expect(repo.snapshot()).toEqual({
      ...before,
      [NOVEMBER_SOURCE]: texts[0],
      [TERMS.copy]: texts[1],
    });
    const decided = expect.stringMatching(/^Jo Ñ, \d{4}-\d\d-\d\d$/);
    expect(rowsIn(texts[0])).toMatchObject([
      ...rowsIn(before[NOVEMBER_SOURCE]),
      { name: 'lick', node: '', status: 'staged', decided, first_used_in: 'Photometry' },
      { name: 'primary visual cortex', node: 'UBERON:0002436', status: 'decided', decided },
      { name: 'ΔF/F', status: 'staged', decided },
    ]);
    expect(repo.run('check').code).toBe(0);
  },
);

test('check gives each row of a batch its verdict', () => {
  const repo = repoWith(`${BATCH}sniff,,\nwhisk,nonsense,\n`);
  const { code, stdout, stderr } = repo.run('check', '--terms', 'terms.csv');
  expect(code).toBe(1);
  expect(stdout.trimEnd().split('\n')).toEqual([
    expect.stringMatching(
      /^terms.csv:3:1: warning: Row 3: .*synonym of `Mus musculus`.*\[term-registered\]$/,
    ),
    expect.stringMatching(/^terms.csv:5:1: error: Row 5: `sniff` needs a definition/),
    expect.stringMatching(/^terms.csv:6:1: error: Row 6: The id `nonsense`/),
  ]);
  expect(stderr).toMatch(
    /Row 2: `lick` is new, and staged[^]*Row 4: `brain` \(`UBERON:0000955`\) is new[^]*Checked 5 terms: 2 errors, 1 warning/,
  );
  expect(
    JSON.parse(repo.run('check', '--terms', 'terms.csv', '--json').stdout).findings,
  ).toHaveLength(3);
  expect(repo.run('propose', '--terms', 'terms.csv', '--used-in', 'A')).toMatchObject({
    code: 1,
    stdout: '',
  });
});

test("terms and a class go in one body, and git's user is the approver", () => {
  const repo = repoWith();
  repo.write('blink.json', familyClass('blink'));
  repo.write(
    'body.md',
    repo.run('propose', 'blink.json', '--terms', 'terms.csv', '--used-in', 'A').stdout,
  );
  expect(namesOf(proposalIn(repo.read('body.md')).operations).map(({ name }) => name)).toEqual([
    'lick',
    'brain',
    'blink',
  ]);

  const before = repo.snapshot();
  expect(repo.run('apply', 'body.md')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--approver'),
  });
  expect(repo.snapshot()).toEqual(before);
  repo.git('config', 'user.name', 'A Maintainer');
  expect(repo.run('apply', 'body.md').stdout).toContain('wrote schemas/example_v2/blink.json');
  expect(rowsIn(repo.read(TERMS.source)).at(-1)?.decided).toMatch(/^A Maintainer, /);
});

test('a workbook is read, and so are the changes that the site downloads', () => {
  const repo = repoWith();
  repo.write(
    'terms.xlsx',
    workbook({
      Notes: [['About']],
      Terms: [
        ['Name', 'Definition'],
        ['lick', 'One contact.'],
      ],
    }),
  );
  expect(repo.run('check', '--terms', 'terms.xlsx').stderr).toMatch(
    /sheet `Terms`[^]*Row 2: `lick` is new/,
  );
  repo.write('terms.json', printTerms([changeTerm('day', { synonyms: ['d'] })]));
  expect(repo.run('propose', '--terms', 'terms.json').stdout).toContain('Updates the term `day`');
});

test.each([
  [BATCH, [], 1, /Name the dataset.*--used-in/],
  ['name\nmouse\n', ['--used-in', 'A'], 1, /changes nothing/],
  ['lick,One contact.\n', ['--used-in', 'A'], 1, /Put the headings/],
  ['[{"name": }]', [], 2, /^terms.csv: Line 1, column 11/],
  [
    `name,definition\nmouse,\n${Array.from({ length: 120 }, (_, at) => `cell ${at},A cell.`).join('\n')}`,
    ['--used-in', 'A'],
    1,
    /120 terms, and one issue takes 100.*`cell 99`.*The rest starts at row 103/,
  ],
])('propose says why it prints nothing: %#', (batch, flags, code, message) => {
  expect(repoWith(batch).run('propose', '--terms', 'terms.csv', ...flags)).toEqual({
    code,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a set with no registry takes no terms', () => {
  const repo = tempRepo();
  repo.write('terms.csv', BATCH);
  expect(repo.run('check', '--terms', 'terms.csv')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no term registry'),
  });
});

test('check finds the line of a bad row, and with a base tells it from an old one', () => {
  const repo = tempRepo({
    files: filesWithRows((rows) => (rows[3]!.node = 'nonsense')),
    git: true,
  });
  const line =
    repo
      .read(TERMS.source)
      .split('\n')
      .findIndex((text) => text.includes('nonsense')) + 1;
  expect(repo.run('check')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(`${TERMS.source}:${line}:`),
  });
  expect(repo.run('check', '--base', 'HEAD').code).toBe(0);
  repo.write(TERMS.source, repo.read(TERMS.source).replace('Sixty seconds', 'Fifty seconds'));
  expect(repo.run('check', '--base', 'HEAD')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/error: .*first differs at `minute`/),
  });
});
