/** @file Data dictionaries as other programs, and people in a hurry, write them. */
import { describe, expect, it } from 'vitest';
import { readTextSource } from '../../../core/import/read-source.ts';
import { member } from '../../../core/json/value.ts';
import { fieldColumns } from '../../../core/table/columns.ts';
import { toGrid } from '../../../core/table/read-grid.ts';
import { readTable } from '../../../core/table/read-table.ts';
import { classText } from '../../support/classes.ts';
import { messages } from '../../support/messages.ts';
import { example } from '../../support/sets.ts';
import { readTableText } from '../../support/tables.ts';

function read(...lines: string[]) {
  const { fields, errors, notes } = readTableText(lines.join('\n'), example.set.format);
  expect(errors).toEqual([]);
  return { fields, notes: messages(notes).join('\n') };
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
  const { fields } = read(
    'ElementName,DataType,Size,Required,ElementDescription,ValueRange,Notes,Aliases',
    'litter,String,20,Required,Litter code,L*,,',
    'pups,Integer,,Recommended,Pups born,0::18; -999,-999 = missing,n',
    'sex,String,,Conditional,Sex,M;F,,',
  );
  expect(fields).toMatchObject([
    { mustBeNonEmpty: true, constraints: { maxLength: 20, pattern: '^L' } },
    {
      mustBeNonEmpty: false,
      constraints: { enum: [...Array(19).keys(), -999] },
      documentation: 'Pups born (-999 = missing)',
    },
    { mustBeNonEmpty: false, constraints: { enum: ['M', 'F'] } },
  ]);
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

it('uses a column of ranges, and warns of any other that holds bounds or choices', () => {
  const { fields, warnings } = readTableText(
    'Column_or_Row_Name,type,desc,Range,QC,Who\nspeed,float,Running.,0-2,>0,Jo\n',
    example.set.format,
  );
  expect(fields).toMatchObject([
    { name: 'speed', documentation: 'Running.', constraints: { minimum: 0, maximum: 2 } },
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/`QC` seems to hold bounds or choices, such as `>0`/),
  ]);
  expect(read('name,type,Notes', 'a,char,Mine').notes).toBe(
    'The column `Notes` was ignored. To use it, give it the role `notes`.',
  );
});

it('tells by its cells whether a validation is a format', () => {
  expect(read('name,type,validation', 'age,text,integer').fields).toMatchObject([
    { type: 'integer' },
  ]);
  expect(read('name,type,validation', 'age,integer,>=0').fields).toMatchObject([
    { constraints: { minimum: 0 } },
  ]);
});

it('makes a file of a file row, and passes the rows of schemasheets that are no fields', () => {
  expect(
    readTableText(
      'name,type,doc\nscan,file,The scan.\nicon,Thumbnail,\nok,binary,',
      example.set.format,
    ),
  ).toMatchObject({
    files: [{ name: 'scan', documentation: 'The scan.' }, { name: 'icon' }],
    fields: [{ name: 'ok', type: 'boolean' }],
  });
  const rows = [
    'class,slot,range,cardinality,desc',
    '> class,slot,range,cardinality,description',
    'Cage,,,,A cage.',
    'Cage,tags,string,1..*,',
    'Cage,size,float,0..1,',
  ];
  expect(read(...rows).fields).toMatchObject([
    { name: 'tags', mustBeNonEmpty: true, mustBeScalar: false },
    { name: 'size', type: 'double', mustBeNonEmpty: false, mustBeScalar: true },
  ]);
});

describe('JSON', () => {
  function readJson(json: object) {
    const source = readTextSource(JSON.stringify(json), example.set.format);
    if (source.kind !== 'table') throw new Error(JSON.stringify(source));
    const { fields, errors, notes } = readTable(
      toGrid(source.sheets[0]!, fieldColumns()),
      example.set.format,
    );
    expect(errors).toEqual([]);
    return { fields, notes: messages(notes).join('\n') };
  }

  it('reads a BIDS sidecar', () => {
    const { fields, notes } = readJson({
      TaskName: 'rest',
      depth: { LongName: 'Depth', Units: 'um', Maximum: 900, HED: 'x' },
      group: { Description: 'Group', Levels: { '1-2': 'a, b', c: { Description: 'Control' } } },
    });
    expect(fields).toMatchObject([
      {
        type: 'length',
        documentation: 'Depth',
        constraints: { maximum: 0.0009, allowed_units: ['micrometer'] },
      },
      { documentation: 'Group (1-2 = a, b; c = Control)', constraints: { enum: ['1-2', 'c'] } },
    ]);
    expect(notes).toMatch(/`TaskName` has no counterpart[^]*Row 2: `HED` has no counterpart/);
  });

  it('reads a Frictionless table schema', () => {
    const { fields, notes } = readJson({
      primaryKey: 'tag',
      fields: [
        { name: 'tag', constraints: { required: true, unique: true, pattern: 'a|b' } },
        { name: 'arm', type: 'integer', constraints: { enum: [0, 10] } },
        { name: 'at', type: 'time' },
      ],
    });
    expect(fields).toMatchObject([
      { type: 'string', mustBeNonEmpty: true, constraints: { pattern: '^(?:a|b)$' } },
      { type: 'integer', constraints: { enum: [0, 10] } },
      { type: 'string' },
    ]);
    expect(notes).toMatch(/`primaryKey`[^]*Row 2: `unique`[^]*Row 4: `type: time`/);
  });

  it('reads a JSON Schema as pydantic writes it', () => {
    const { fields, notes } = readJson({
      $defs: { Side: { enum: ['Free text'], type: 'string' } },
      required: ['side'],
      properties: {
        side: { $ref: '#/$defs/Side', title: 'Side' },
        gain: {
          anyOf: [{ type: 'number', exclusiveMinimum: 0, maximum: 1.125 }, { type: 'null' }],
          default: null,
        },
        tags: { type: 'array', items: { type: 'string' }, default: ['a, b'], uniqueItems: true },
        rig: { type: 'object', properties: { name: { type: 'string' } } },
      },
    });
    expect(fields).toMatchObject([
      { mustBeNonEmpty: true, constraints: { enum: ['Free text'] } },
      { type: 'double', default_value: null, constraints: { exclusiveMinimum: 0, maximum: 1.125 } },
      { mustBeScalar: false, default_value: ['a, b'] },
      { type: 'structure' },
    ]);
    expect(notes).toMatch(/Row 4: `uniqueItems`[^]*Row 5: `properties`/);
  });

  it.each<[object, object, string?]>([
    [{ type: 'number', minimum: 0, exclusiveMinimum: true }, { exclusiveMinimum: 0 }],
    [{ type: 'number', maximum: 1, exclusiveMaximum: false }, { maximum: 1 }],
    [{ type: 'number', minimum: 1, exclusiveMinimum: 0 }, { minimum: 1 }],
    [{ type: 'number', maximum: 5, exclusiveMaximum: 5 }, { exclusiveMaximum: 5 }],
    [
      { type: 'string', minLength: 2, pattern: 'x{3}' },
      { minLength: 2, pattern: 'x{3}' },
    ],
    [
      { oneOf: [{ const: 1, title: 'Low' }, { const: 2, title: 'High' }, { type: 'null' }] },
      { enum: [1, 2] },
      '(1 = Low; 2 = High)',
    ],
  ])('reads the property %j', (property, constraints, documentation = '') => {
    const { fields, notes } = readJson({ properties: { x: property } });
    expect(fields).toEqual([expect.objectContaining({ constraints, documentation })]);
    expect(notes).not.toContain('no counterpart');
  });

  it.each([
    ['// By the rig team\r\nCLASS', 'class'],
    ['```json\n/* Draft */\nCLASS\n```\n', 'class'],
    ['[Draft] Our fields\nname,type\nx,char', 'table'],
    ['{document_class: {}}', 'refused'],
  ])('takes %j for a %s', (text, kind) => {
    expect(readTextSource(text.replace('CLASS', classText('rig')), example.set.format).kind).toBe(
      kind,
    );
  });
});

it('takes a pattern only if it is a regular expression', () => {
  const { fields, notes } = read('name,type,pattern', 'tag,char,^m\\d+$', 'day,char,YYYY-MM-DD');
  expect(fields.map((entry) => member(entry, 'constraints'))).toEqual([{ pattern: '^m\\d+$' }, {}]);
  expect(notes).toContain('Row 3: the pattern `YYYY-MM-DD` was ignored');
});
