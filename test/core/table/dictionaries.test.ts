/** @file Data dictionaries as other programs, and people in a hurry, write them. */
import { expect, it } from 'vitest';
import { example } from '../../support/sets.ts';
import { readTableText } from '../../support/tables.ts';

function read(...lines: string[]) {
  const { fields, errors, notes } = readTableText(lines.join('\n'), example.set.format);
  expect(errors).toEqual([]);
  return { fields, notes: notes.join('\n') };
}

it("reads REDCap's headings, types and coded choices", () => {
  const { fields, notes } = read(
    'Variable / Field Name,Form Name,Field Type,Field Label,"Choices, Calculations, OR Slider Labels",Text Validation Type OR Show Slider Number,Text Validation Min,Text Validation Max,Required Field?',
    'cage,housing,text,Cage number,,integer,1,90,y',
    'diet,housing,dropdown,Diet,"a, Chow | b, Rich, with seeds",,,,',
    'intro,housing,descriptive,Fill this in daily,,,,,',
    'wheel,housing,yesno,Has a wheel,,,,,',
    'toys,housing,checkbox,Toys,"1, Tube | 2, Nest",,,,',
  );
  expect(fields).toMatchObject([
    {
      name: 'cage',
      type: 'integer',
      mustBeNonEmpty: true,
      documentation: 'Cage number',
      constraints: { minimum: 1, maximum: 90 },
    },
    {
      name: 'diet',
      documentation: 'Diet (a = Chow; b = Rich, with seeds)',
      constraints: { enum: ['a', 'b'] },
    },
    { name: 'wheel', type: 'boolean' },
    { name: 'toys', mustBeScalar: false, constraints: { enum: ['1', '2'] } },
  ]);
  expect(notes).toMatch(
    /`Form Name` was ignored[^]*Row 4: `intro` is only a text to read[^]*Row 3: the choices are the codes/,
  );
});

it("reads NDA's ranges, sizes and levels of required", () => {
  const { fields, notes } = read(
    'ElementName,DataType,Size,Required,ElementDescription,ValueRange,Notes,Aliases',
    'litter,String,20,Required,Litter code,L*,,',
    'pups,Integer,,Recommended,Pups born,0::18; -999,-999 = missing,n',
    'sex,String,,Conditional,Sex,M;F,,',
  );
  expect(fields).toMatchObject([
    { mustBeNonEmpty: true, constraints: { maxLength: 20, pattern: '^L' } },
    {
      mustBeNonEmpty: false,
      constraints: { minimum: 0, maximum: 18 },
      documentation: 'Pups born (-999 = missing)',
    },
    { mustBeNonEmpty: false, constraints: { enum: ['M', 'F'] } },
  ]);
  expect(notes).toContain('`-999` outside `0 to 18` will not be allowed');
});

it("reads odML's table", () => {
  const { fields } = read(
    'Path to Section,Property Name,Data Unit,odML Data Type,Property Definition',
    '/Rig,LaserPower,mW,float,Power at the tip',
    ',Operator,,person,Who ran it',
  );
  expect(fields).toMatchObject([
    { name: 'laser_power', type: 'double', documentation: 'Power at the tip (mW)' },
    { name: 'operator', type: 'char' },
  ]);
});

it.each([
  ['float32', 'double', true],
  ['uint16', 'integer', true],
  ['isodatetime', 'timestamp', true],
  ['list of text', 'char', false],
  ['cellstr', 'char', false],
])('reads the type %s', (word, type, mustBeScalar) => {
  const { fields, notes } = read('name,type', `a,${word}`);
  expect(fields).toMatchObject([{ type, mustBeScalar }]);
  expect(notes).toContain(`\`${word}\` as`);
});

it("applies a row's unit to its bare numbers, and lets a number's own unit win", () => {
  const { fields } = read('name,type,default,min,max,unit', 'gap,length,7,1,2 m,cm');
  expect(fields).toMatchObject([
    {
      default_value: { meters: 0.07, source_unit: 'centimeter', source_value: 7 },
      constraints: { minimum: 0.01, maximum: 2, allowed_units: ['centimeter'] },
    },
  ]);
});

it('notes a unit that the set has no name for, and allows all units', () => {
  const { fields, notes } = read('name,type,max,unit', 'leak,current,40,pA');
  expect(fields).toEqual([
    expect.objectContaining({ constraints: { maximum: 4e-11 }, documentation: '(pA)' }),
  ]);
  expect(notes).toContain('`pA` has no name in V_delta');
});

it('takes the codes of a number as its choices', () => {
  expect(read('name\ttype\tchoices', 'arm\tinteger\t0=sham, 1=lesion').fields).toMatchObject([
    { constraints: { enum: [0, 1] }, documentation: '(0 = sham; 1 = lesion)' },
  ]);
});

it('names each row that it leaves out', () => {
  const { fields, notes } = read(
    '| Field | Type | What it holds |',
    '|---|---|---|',
    '| **Optics** | | |',
    '| lens | text | The objective |',
    '| # of planes | integer | |',
  );
  expect(fields).toMatchObject([{ name: 'lens', documentation: 'The objective' }]);
  expect(notes).toMatch(
    /Row 3: `\*\*Optics\*\*` looks like a section title.*\nRow 5: `# of planes` starts with/,
  );
});

it('does not take the dot of an abbreviation for a structure', () => {
  expect(read('name,type', 'Avg. lick rate,double', 'Dose (approx.),double').fields).toMatchObject([
    { name: 'avg_lick_rate' },
    { name: 'dose_approx' },
  ]);
});
