import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import { checkSet } from '../../../core/rules/check-set.ts';
import { seeded } from '../../support/arbitraries.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { hasPython } from '../../support/python.ts';
import { changedLines, checkoutOf, review, written, type TestReview } from '../../support/sets.ts';
import {
  addTerm,
  asPythonWrites,
  changeTerm,
  filesWithRows,
  NOVEMBER_SOURCE,
  novemberFiles,
  rowOf,
  rowsIn,
  termBody,
  termFiles,
  TERMS,
  withTermSet,
} from '../../support/terms.ts';
import { proposalIn } from '../review/through-issue.ts';

const both = (result: TestReview, source = TERMS.source, copy = TERMS.copy) =>
  [source, copy].map((path) => written(result, path) ?? '');

it('adds a row to the end of both files, and changes no other line', () => {
  const result = review([addTerm(' ΔR/R  ratio ', { synonyms: ['dR/R', ''] })], withTermSet);
  expect(result.files.map(({ path }) => path)).toEqual([TERMS.source, TERMS.copy]);
  for (const { path, text } of result.files) {
    expect(changedLines(termFiles()[path], text).filter((line) => line.startsWith('-'))).toEqual(
      [],
    );
    expect(Object.entries(rowsIn(text).at(-1)!)).toEqual([
      ['name', 'ΔR/R ratio'],
      ['node', ''],
      ['definition', 'What  ΔR/R  ratio  means.'],
      ['status', 'staged'],
      ['decided', 'maintainer, 2026-10-21'],
      ['first_used_in', 'A photometry dataset'],
      ['obsolete', false],
      ['number_unit', false],
      ['canonical_unit', false],
      ['factor', false],
      ['equivalent', []],
      ['synonyms', ['dR/R']],
    ]);
  }
});

it.skipIf(!hasPython)('writes any text as Python does, in each file its own way', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'aé"\\/ µΔ😀\t\n<`|'),
    minLength: 1,
    maxLength: 12,
  });
  const pairs = fc.sample(fc.tuple(text, text), seeded(40));
  const operations = pairs.map(([name, definition], at) =>
    addTerm(`${name} ${at}`, { definition: `a${definition}a` }),
  );
  const changes = [
    changeTerm('micrometre', { synonyms: ['µm', 'μ'], definition: 'Ä' }),
    changeTerm('day', { obsolete: 'om:minute-Time' }),
  ];
  const result = review(proposalIn(termBody(...operations, ...changes)).operations, withTermSet);
  expect(both(result)).toEqual(asPythonWrites(both(result)));
  expect(
    rowsIn(both(result)[0])
      .slice(-40)
      .map((row) => row.definition),
  ).toEqual(operations.map(({ term }) => term.definition));
  const after = checkoutOf({
    ...termFiles(),
    ...Object.fromEntries(result.files.map(({ path, text }) => [path, text])),
  });
  expect(checkSet(after.set, after.validate)).toEqual([]);
});

it.skipIf(!hasFixtures || !hasPython)(
  'tells the two styles apart on the November set, whose files are all ASCII',
  () => {
    const texts = both(review([addTerm('ΔF/F')], checkoutOf(novemberFiles())), NOVEMBER_SOURCE);
    expect(texts).toEqual(asPythonWrites(texts));
  },
);

it('keeps line ends, tabs and a byte-order mark', () => {
  const plain = termFiles()[TERMS.source]!;
  const tabbed = plain.replace(/^( {2})+/gm, (margin) => '\t'.repeat(margin.length / 2));
  const source = `\uFEFF${tabbed.replaceAll('\n', '\r\n')}`;
  const [text = ''] = both(
    review([addTerm('lick')], checkoutOf({ ...termFiles(), [TERMS.source]: source })),
  );
  const end = source.lastIndexOf('\r\n\t]');
  expect([text.slice(0, end), text.slice(end - source.length)]).toEqual([
    source.slice(0, end),
    source.slice(end),
  ]);
  expect(text.slice(end)).toMatch(/^,\r\n\t\t\{\r\n\t\t\t"name": "lick",\r\n/);
});

it('gives a key that it does not know the empty value that the rows use', () => {
  const files = filesWithRows((rows) =>
    rows.forEach((row, at) =>
      Object.assign(row, {
        offset: at % 3 ? 273 : null,
        parents: at ? ['a'] : [],
        steward: 'Lab',
        obsolete: row.obsolete || null,
      }),
    ),
  );
  const [text] = both(review([addTerm('lick')], checkoutOf(files)));
  expect(Object.entries(rowsIn(text).at(-1)!).slice(-3)).toEqual([
    ['offset', null],
    ['parents', []],
    ['steward', ''],
  ]);
  expect(rowsIn(text).at(-1)).toMatchObject({ obsolete: null });
});

describe('a change to a row', () => {
  const rowAfter = (operation: TermOperation, on = withTermSet) =>
    rowOf(rowsIn(both(review([operation], on))[0]), operation.term.name);
  const meanwhile = (values: object) =>
    checkoutOf(filesWithRows((rows) => Object.assign(rowOf(rows, 'firing rate'), values)));

  it('touches only its own line', () => {
    const [text] = both(review([changeTerm('micrometre', { definition: 'Tiny.' })], withTermSet));
    expect(changedLines(termFiles()[TERMS.source], text)).toEqual([
      '-      "definition": "A millionth of a metre.",',
      '+      "definition": "Tiny.",',
    ]);
  });

  it('decides a staged term by giving it a node', () => {
    expect(rowAfter(changeTerm('firing rate', { node: 'ncit:C1' }))).toMatchObject({
      node: 'NCIT:C1',
      status: 'decided',
      decided: 'maintainer, 2026-10-21',
      first_used_in: 'The example set',
    });
  });

  it('can name a replacement that is proposed with it', () => {
    const result = review(
      [changeTerm('day', { obsolete: 'om:week' }), addTerm('week', { node: 'om:week' })],
      withTermSet,
    );
    expect(rowOf(rowsIn(both(result)[0]), 'day').obsolete).toEqual({ consider: 'om:week' });
  });

  it('is merged with what has changed since, lists item by item', () => {
    const mine = changeTerm('firing rate', { synonyms: ['rate of firing'] });
    const on = meanwhile({ definition: 'Theirs.', synonyms: ['spike rate', 'discharge rate'] });
    expect(rowAfter(mine, on)).toMatchObject({
      definition: 'Theirs.',
      synonyms: ['discharge rate', 'rate of firing'],
    });
  });

  it('conflicts with another change to the same value', () => {
    const result = review(
      [changeTerm('firing rate', { definition: 'Mine.' })],
      meanwhile({ definition: 'Theirs.' }),
    );
    expect(result).toMatchObject({
      files: [],
      findings: [{ rule: 'merge-conflict', message: expect.stringContaining('Theirs.') }],
    });
  });

  it('is not blocked by what was wrong with the row before', () => {
    const on = meanwhile({ equivalent: ['nonsense'] });
    expect(review([changeTerm('firing rate', { definition: 'Mine.' }, on)], on).findings).toEqual(
      [],
    );
  });
});

describe('the two files', () => {
  const pathsWith = (files: Record<string, string | null>) =>
    checkoutOf({ ...termFiles(), ...files }).set.termFiles?.map(({ path }) => path);
  const source = termFiles()[TERMS.source]!;

  it.each(['schemas/registry/words.json', 'schemas/vocabulary.json', 'curation/lists/all.json'])(
    'are found with the source at %s',
    (path) => {
      expect(pathsWith({ [TERMS.source]: null, [path]: source })).toEqual([path, TERMS.copy]);
    },
  );

  it('do not include a copy for a web site, or another list of terms', () => {
    const other = JSON.stringify({ terms: [{ name: 'a', node: 'x:1' }] });
    expect(
      pathsWith({
        [TERMS.source]: null,
        'web/public/terms.json': source,
        'tools/other.json': other,
      }),
    ).toEqual([TERMS.copy]);
    expect(pathsWith({ 'schemas/registry/a.json': other })).toEqual([TERMS.source, TERMS.copy]);
  });

  it('may be the source alone', () => {
    expect(pathsWith({ [TERMS.copy]: null })).toEqual([TERMS.source]);
  });
});
