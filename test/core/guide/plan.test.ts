import { describe, expect, it } from 'vitest';
import { guideOf } from '../../../core/guide/guide.ts';
import {
  planCsv,
  readRecorded,
  withUsualRoles,
  recordedGrid,
  recordedColumns,
} from '../../../core/guide/plan-table.ts';
import {
  BLANK_ROW,
  missingTerms,
  NO_KIND,
  planRow,
  type Recorded,
} from '../../../core/guide/plan.ts';
import { splitText } from '../../../core/table/read-grid.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { checkoutOf, example } from '../../support/sets.ts';
import { novemberFiles, withTermSet } from '../../support/terms.ts';

function plannerOf({ set }: typeof withTermSet) {
  const guide = guideOf(set)!;
  const terms = { registry: set.registry!, prefixes: set.format.prefixes };
  return {
    guide,
    plan: (row: Partial<Recorded>) =>
      planRow({ ...BLANK_ROW, statement: 'observation', ...row }, guide, terms),
  };
}

const { guide, plan } = plannerOf(withTermSet);

it('is absent for a set without value kinds', () => expect(guideOf(example.set)).toBeUndefined());

it.each([
  ['nm', 'length'],
  ['470 nm', 'length'],
  ['%', 'fraction'],
  ['Milliseconds', 'time'],
  ['spikes/s', 'frequency'],
  ['uV', 'voltage'],
  ['category', 'term'],
  ['integer', 'count'],
  ['string', 'text'],
])('takes %s for the kind %s', (unit, kind) => {
  expect(plan({ name: 'thing', unit })).toMatchObject({
    kind: { name: kind },
    newKind: undefined,
    questions: [],
  });
});

it.each([
  [{ unit: '' }, 'Give a unit'],
  [{ unit: 'licks' }, 'not a unit that is known'],
  [{ unit: 'NM' }, 'write `nm` or `nM`'],
  [{ unit: 'nm', kind: 'time' }, '`nm` measures a length, which `time` does not hold'],
  [{ unit: 'nm', statement: 'gone' }, 'Choose the kind of statement'],
])('asks, and proposes no class, for %j', (row, question) => {
  expect(plan({ name: 'thing', ...row })).toMatchObject({
    newKind: undefined,
    questions: [expect.stringContaining(question)],
  });
});

it('leads to a class only where no value kind fits', () => {
  expect(plan({ name: 'holding', unit: 'pA' }).newKind).toBe('current');
  expect(plan({ name: 'dose', unit: 'nM' }).newKind).toBe('concentration');
  expect(plan({ name: 'mesh', kind: NO_KIND }).newKind).toBe('');
});

it('takes a unit off a name, and proposes a name once', () => {
  const rows = ['wavelength (nm)', 'Wavelength in µm', 'time in arena'].map((name) =>
    plan({ name }),
  );
  expect(rows.map(({ kind }) => kind?.name)).toEqual(['length', 'length', undefined]);
  expect(missingTerms(rows).map(({ name }) => name)).toEqual(['wavelength', 'time in arena']);
});

const rowsOf = (text: string) =>
  readRecorded(withUsualRoles(recordedGrid(splitText(text, recordedColumns))), guide).rows;

it('reads a dictionary by its headings, and a bare list by its order', () => {
  const text =
    'Lab sheet\nvariable\tdata type\tdescription\tunit\nlick_time\tfloat\tOf a lick.\ts\nsex\tcategorical\t\tNA\nscore\tfloat\t\t';
  expect(rowsOf(text)).toMatchObject([
    { name: 'lick time', unit: 's', kind: '', definition: 'Of a lick.' },
    { name: 'sex', unit: '', kind: 'term' },
    { name: 'score', kind: '' },
  ]);
  expect(rowsOf('dF/F, %\nwavelength, nm')).toMatchObject([
    { name: 'dF/F', unit: '%' },
    { name: 'wavelength', unit: 'nm' },
  ]);
});

it('tells nanoamperes from "not available"', () => {
  expect(rowsOf('name,unit\nleak,nA\nsex,NA').map(({ unit }) => unit)).toEqual(['nA', '']);
});

it('writes a plan that holds no formula, and reads it back', () => {
  const row = {
    name: '=1+1, "x"',
    unit: 'nm',
    kind: 'length',
    statement: 'assertion',
    definition: '-a',
  };
  const csv = planCsv([plan(row)], (name) => `/${name}`);
  expect(csv).toContain(`"'=1+1`);
  expect(rowsOf(csv)).toEqual([row]);
});

describe.skipIf(!hasFixtures)('on the November set', () => {
  const november = () => plannerOf(checkoutOf(novemberFiles()));

  it('offers only the classes that a document can combine', () => {
    const { statements, kinds } = november().guide;
    expect(statements.map(({ name }) => name)).toEqual([
      'assertion',
      'calculation',
      'manipulation',
      'observation',
    ]);
    expect(kinds).toHaveLength(27);
    expect(kinds.find(({ name }) => name === 'time')?.units).toEqual([
      'second',
      'minute',
      'millisecond',
    ]);
  });

  it('follows the binding registry', () => {
    const { plan } = november();
    expect(plan({ name: 'species', statement: '' })).toMatchObject({
      term: { name: 'Species' },
      statement: 'assertion',
      kind: { name: 'term' },
      questions: [],
    });
    expect(plan({ name: 'species' }).questions).toEqual([
      'The set has `Species` with `assertion`, and not with `observation`.',
    ]);
  });

  it.each([
    ['nM', 'concentration'],
    ['pH', 'ph'],
    ['a.u.', 'intensity'],
    ['yes/no', 'logical'],
    ['°C', 'temperature'],
    ['string', 'text'],
  ])('takes %s for %s', (unit, kind) =>
    expect(november().plan({ name: 'x', unit }).kind?.name).toBe(kind),
  );
});
