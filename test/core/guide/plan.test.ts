import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { withChosen } from '../../../core/guide/edit-plan.ts';
import { guideOf } from '../../../core/guide/guide.ts';
import { labelOfNeed } from '../../../core/guide/needs.ts';
import { readPlanAddress, writePlanAddress } from '../../../core/guide/plan-address.ts';
import { planCsv } from '../../../core/guide/plan-csv.ts';
import { newRow, NO_KIND, type Recorded } from '../../../core/guide/recorded.ts';
import { withRecipe } from '../../../core/guide/usual-rows.ts';
import { NO_PROFILE } from '../../../core/profile/profile.ts';
import type { Need } from '../../../core/terms/needs-address.ts';
import { casesFolder, hasFixtures } from '../../support/fixtures.ts';
import { changed } from '../../support/layouts.ts';
import { lineOf, plannerOf, questionsOf } from '../../support/plans.ts';
import { checkoutOf, example } from '../../support/sets.ts';
import { novemberFiles, termFiles, TERMS, withTermSet } from '../../support/terms.ts';
import { filesWithType } from '../../support/vocabulary.ts';

const { planRow, planOf, planColumns } = plannerOf(withTermSet);
const needsOf = ({ needs }: { needs: Need[] }) =>
  needs.map((need) => `${need.kind} ${labelOfNeed(need)}`);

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
  expect(planRow({ name: 'thing', unit })).toMatchObject({ kind: { name: kind }, isOpen: false });
});

it.each([
  [{ unit: '' }, undefined],
  [{ unit: 'licks' }, 'not a unit that is known'],
  [{ unit: 'NM' }, 'Did you mean `nm` or `nM`'],
  [{ unit: 'nm', kind: 'time' }, '`nm` measures a length, which `time` does not hold'],
  [{ unit: 'nm', statement: 'gone' }, undefined],
  [{ kind: 'term', values: '1 | 2' }, 'A term is no code'],
])('stays open, and proposes no class, for %j', (row, question) => {
  const planned = planRow({ name: 'thing', ...row });
  expect([planned.isOpen, planned.newKind]).toEqual([true, undefined]);
  expect(questionsOf(planned)).toEqual(question ? [expect.stringContaining(question)] : []);
});

it('needs a value kind only where none fits and the meta-schema has its type', () => {
  const holding = { name: 'holding', unit: 'pA' };
  expect(questionsOf(planRow(holding))).toEqual([expect.stringContaining('no type `current`')]);
  expect(
    needsOf(
      plannerOf(checkoutOf(filesWithType('current'))).planOf([
        newRow({ ...holding, statement: 'observation' }),
      ]),
    ),
  ).toEqual(['term holding', 'unit ampere', 'unit picoampere', 'value kind current']);
  expect(planRow({ name: 'mesh', kind: NO_KIND }).newKind).toBe('');
});

it('takes a unit off a name, and needs a name once', () => {
  const plan = planColumns('excitation (nm)', 'Excitation in µm', 'time in arena');
  expect(plan.rows.map(({ kind }) => kind?.name)).toEqual(['length', 'length', undefined]);
  expect(needsOf(plan)).toEqual(['term excitation', 'term time in arena']);
});

it('needs a place in each closed list that lacks a value or a unit', () => {
  expect(
    needsOf(
      planRow({
        name: 'recording site',
        statement: '',
        is: 'statement',
        values: 'hippocampal formation; pons',
      }),
    ),
  ).toEqual(['term pons', 'admission pons for recording site']);
  expect(needsOf(planRow({ name: 'mass', unit: 'mg' }))).toEqual([
    'unit milligram',
    'admission milligram for mass',
  ]);
  expect(needsOf(planRow({ name: 'mass', unit: 'kg' }))).toEqual([]);
});

it('takes either of the statements that a binding lists', () => {
  const files = termFiles();
  const bindings = changed(
    files[TERMS.bindings],
    (json) => (json.subject_statement_bindings[2].class = ['observation', 'calculation']),
  );
  const { planRow } = plannerOf(checkoutOf({ ...files, [TERMS.bindings]: bindings }));
  const questions = (statement: string) =>
    questionsOf(planRow({ name: 'recording site', statement }));
  expect(['observation', 'calculation'].flatMap(questions)).toEqual([]);
  expect(questions('assertion')).toEqual([
    'The set has `recording site` with `observation` or `calculation`, and not with `assertion`.',
  ]);
});

it("warns of a term that reads as a column's heading", () => {
  expect(planRow({ name: 'injection AP', unit: 'mm' }).remarks).toMatchObject([
    { at: 'term', text: expect.stringContaining("reads as a column's heading") },
  ]);
});

it('says that a number before the unit is not read', () => {
  expect(planRow({ name: 'lag', unit: '0.1 ms' }).remarks).toMatchObject([
    { text: 'Read as `ms`, without the number.' },
  ]);
});

it('says a note once, and a question at each row', () => {
  const rows = ['a', 'b'].map((name) =>
    newRow({ name, statement: 'assertion', kind: 'term', unit: 'nm' }),
  );
  const kinds = ['a', 'b'].map((name) => newRow({ name, statement: 'assertion', kind: 'term' }));
  expect(planOf(rows).rows.map((row) => questionsOf(row).length)).toEqual([1, 1]);
  expect(planOf(kinds).rows.map(({ remarks }) => remarks.length)).toEqual([1, 0]);
});

it('suggests nothing without a profile', () => {
  const { rows } = plannerOf(withTermSet, NO_PROFILE).planColumns('subject id', 'body length,mm');
  expect(rows).toMatchObject([
    { role: 'statement', isSuggested: false, isOpen: true, termName: 'subject id' },
    { statement: undefined, kind: { name: 'length' } },
  ]);
});

describe.skipIf(!hasFixtures)('on the November set', () => {
  let november: ReturnType<typeof plannerOf>;
  beforeAll(() => void (november = plannerOf(checkoutOf(novemberFiles()))));
  const linesOf = (...columns: string[]) => november.planColumns(...columns).rows.map(lineOf);

  it('offers only the classes that a document can combine, and asks in plain words', () => {
    const { statements, kinds } = november.planning;
    expect(statements.map(({ answer }) => answer)).toEqual([
      'Measured',
      'Done to it',
      'A lasting fact',
      'Computed from your data',
    ]);
    expect(kinds).toHaveLength(27);
    expect(kinds.find(({ name }) => name === 'time')?.units).toEqual([
      'second',
      'minute',
      'millisecond',
    ]);
  });

  it('follows the binding registry', () => {
    expect(november.planRow({ name: 'species', statement: '', is: 'statement' })).toMatchObject({
      term: { name: 'Species' },
      statement: 'assertion',
      kind: { name: 'term' },
      isOpen: false,
    });
    expect(questionsOf(november.planRow({ name: 'species' }))).toEqual([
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
    expect(november.planRow({ name: 'x', unit }).kind?.name).toBe(kind),
  );

  it.each([
    ['mg/mL', 'milligram per millilitre', '1', 'gram per litre'],
    ['vg/mL', 'particle per millilitre', '1000', 'reciprocal litre'],
    ['mOsm', 'milliosmolar', '0.001', 'Unit of Osmotic Concentration'],
    ['mg/kg', 'milligram per kilogram', '0.000001', 'gram per gram'],
    ['MOhms', 'megaohm', '1000000', 'ohm'],
  ])('converts %s to the number that holds it', (unit, name, factor, canonical) => {
    expect(november.planRow({ name: 'x', unit }).needs).toContainEqual({
      kind: 'unit',
      term: expect.objectContaining({ name, factor, canonical }),
    });
  });

  it('plans the photometry lab as its README does', () => {
    const rows = november.accepted(
      november.rowsOf(readFileSync(join(casesFolder, 'photometry.tsv'), 'utf8')),
    );
    const plan = november.planOf(rows);
    expect(plan.rows.map(lineOf)).toEqual([
      'subject id: animal entity.local_identifier',
      'species: animal assertion term, term species',
      'sex: animal assertion term, term biological sex',
      'date of birth: animal assertion date, term date of birth',
      'body weight: animal observation mass, term body weight',
      'virus: animal manipulation dose, term virus',
      'virus titer: formulation.value.ingredients.concentration of virus',
      'injection volume: dose.value.volume of virus',
      'injection site: setting of virus, term anatomical location',
      'injection depth: setting of virus, term depth',
      'meloxicam dose: animal manipulation dose, term meloxicam',
      'dF/F: animal observation fraction series, term relative fluorescence change',
      'lick times: animal observation time events, term lick',
      'light times: animal manipulation time events, term light pulse',
      'light wavelength: setting of light times, term wavelength',
      'light frequency: setting of light times, term frequency',
      'light pulse width: setting of light times, term pulse width',
      'strain: strain entity.name',
      'fiber diameter: device assertion length, term diameter',
    ]);
    expect(plan.rows.filter(({ isOpen, isSuggested }) => isOpen || isSuggested)).toEqual([]);
    expect(needsOf(plan)).toEqual(
      expect.arrayContaining(['term Mus musculus', 'term male', 'term female', 'unit nanolitre']),
    );
    expect(needsOf(plan).join()).not.toMatch(/value kind|subject id|strain|titer/);
  });

  it('plans patch-clamp, with a value kind for a statement and none for a setting', () => {
    const columns = [
      'cell id',
      'Vm,mV',
      'holding current,pA',
      'sampling rate,kHz',
      'bath temperature,°C',
      'input resistance,MOhms',
      'rheobase,mV',
      'TTX concentration,uM',
      'slice thickness,um',
    ];
    expect(linesOf(...columns)).toEqual([
      'slice thickness: tissue assertion length, term thickness',
      'cell id: cell entity.local_identifier',
      'Vm: cell observation voltage series, term membrane potential',
      'holding current: setting of Vm, term holding current',
      'sampling rate: data.covariates of Vm',
      'bath temperature: setting of Vm, term temperature',
      'input resistance: cell calculation new resistance, term input resistance',
      'rheobase: cell observation voltage, term rheobase',
      'TTX concentration: cell ? concentration, term TTX',
    ]);
    expect(
      needsOf(november.planColumns(...columns)).filter((need) => need.startsWith('value kind')),
    ).toEqual(['value kind resistance']);
  });

  it.each([
    ['reaction time,s', 'reaction time: animal observation time, term reaction time'],
    ['pellet weight,g', 'pellet weight: animal observation mass, term pellet weight'],
    ['trial id', 'trial id: animal ? ?, term trial id'],
    ['trial type', 'trial type: condition of undefined, term trial type'],
    [
      'input resistance,MΩ',
      'input resistance: cell observation new resistance, term input resistance',
    ],
    ['signal amplitude,mV', 'signal amplitude: animal observation voltage, term signal amplitude'],
    ['reaction times,ms', 'reaction times: animal observation time, term reaction time'],
    ['food intake,g/kg', 'food intake: animal observation concentration, term food intake'],
    ['weight_g', 'weight_g: animal observation mass, term body weight'],
    ['virus 1', 'virus 1: animal manipulation dose, term virus'],
    ['injection duration,s', 'injection duration: setting of undefined, term duration'],
    ['MouseID', 'MouseID: animal entity.local_identifier'],
    [
      'DMS calcium signal,a.u.',
      'DMS calcium signal: animal observation intensity series, term fluorescence intensity',
    ],
  ])('reads the lone column %s', (column, line) => expect(linesOf(column)).toEqual([line]));

  it('gives a setting to the drug that it names, and a titer not to that', () => {
    expect(linesOf('ketamine,mg/kg', 'ketamine route', 'titer,vg/mL')).toEqual([
      'ketamine: animal manipulation dose, term ketamine',
      'ketamine route: setting of ketamine, term route of administration',
      'virus: animal manipulation dose, term virus',
      'titer: formulation.value.ingredients.concentration of virus',
    ]);
  });

  it('gives a column to the substance that it names, or else to the one that is there', () => {
    const parents = (...columns: string[]) =>
      november
        .planColumns(...columns)
        .rows.flatMap(({ row, parent }) => (parent ? `${row.name} of ${parent.row.name}` : []));
    expect(parents('virus', 'injection volume,nL', 'drug dose,mg/kg', 'route')).toEqual([
      'injection volume of virus',
      'drug dose of drug',
      'route of drug',
    ]);
    expect(parents('CNO dose,mg/kg', 'injection volume,mL')).toEqual([
      'injection volume of CNO dose',
    ]);
  });

  it.each(['injection date,mV', 'injection volume,ul/kg', 'injection volume,drops'])(
    'asks about the unit of the part %s',
    (column) => {
      expect(november.planColumns('virus', column).rows.flatMap(questionsOf)).toEqual([
        expect.stringContaining('does not hold'),
      ]);
    },
  );

  it('adds a second drug with all its rows', () => {
    const profile = november.planning.profile!;
    const first = withRecipe([], profile.recipes.drug!, profile);
    expect(
      withRecipe(first.with(0, { ...first[0]!, name: 'ketamine' }), profile.recipes.drug!, profile),
    ).toHaveLength(8);
  });

  it('leaves nothing open in any recipe, and adds none twice', () => {
    const profile = november.planning.profile!;
    const add = (rows: Recorded[]) =>
      Object.values(profile.recipes).reduce(
        (all, recipe) => withRecipe(all, recipe, profile),
        rows,
      );
    const rows = add([]);
    expect(
      november
        .planOf(rows)
        .rows.filter(({ isOpen, isSuggested }) => isOpen || isSuggested)
        .map(lineOf),
    ).toEqual([]);
    expect(add(rows)).toEqual(rows);
  });

  it('keeps what is shown when one control is changed, and brings an implied row along', () => {
    const rows = november.rowsOf('name,unit\nlaser power,mW');
    const next = withChosen(rows, november.planOf(rows), rows[0]!.id, { is: 'condition' });
    expect(november.planOf(next).rows.map((row) => [lineOf(row), row.isSuggested])).toEqual([
      ['light times: animal manipulation time events, term light pulse', false],
      ['laser power: condition of light times, term power', false],
    ]);
  });

  it('says what an entity lacks, and that an assertion has no settings', () => {
    const sex = newRow({ name: 'sex', about: 'animal', statement: 'assertion', kind: 'term' });
    const plan = november.planOf([sex, newRow({ name: 'lamp', is: 'setting', of: sex.id })]);
    expect(plan.groups[0]?.lacks).toEqual([['local_identifier']]);
    expect(plan.rows.flatMap(questionsOf)).toEqual([
      expect.stringContaining('`assertion` has no settings'),
    ]);
  });

  it.each([true, false])(
    'has a whole plan in its address and its download, accepted: %s',
    (isAccepted) => {
      const given = november.rowsOf(readFileSync(join(casesFolder, 'photometry.tsv'), 'utf8'));
      const rows = isAccepted ? november.accepted(given) : given;
      const shown = (some: Recorded[]) =>
        november
          .planOf(some)
          .rows.map((row) => [lineOf(row), row.isSuggested, row.row.technique, row.row.values]);
      expect(shown(readPlanAddress(writePlanAddress(rows)))).toEqual(shown(rows));
      expect(shown(november.rowsOf(planCsv(november.planOf(rows), String)))).toEqual(shown(rows));
    },
  );

  it("keeps a released address's meaning, and suggests only its entity", () => {
    const rows = readPlanAddress(
      '#name=subject+id&kind=text&statement=assertion&name=injection+depth&unit=mm&statement=manipulation&definition=How+deep.',
    );
    const plan = november.planOf(rows);
    expect(plan.rows.map(lineOf)).toEqual([
      'subject id: animal assertion text, term subject id',
      'injection depth: animal manipulation length, term injection depth',
    ]);
    expect(plan.needs).toContainEqual({
      kind: 'term',
      term: { name: 'injection depth', node: '', definition: 'How deep.' },
    });
  });
});
