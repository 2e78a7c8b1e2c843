import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allFields, readField } from '../../../core/class/model.ts';
import { newClass } from '../../../core/format/new-entry.ts';
import { valueAt } from '../../../core/json/path.ts';
import { ONE_LINE, printFile, printJson } from '../../../core/json/print.ts';
import { member, type Json } from '../../../core/json/value.ts';
import type { FieldTable } from '../../../core/table/field-table.ts';
import { tableTemplate } from '../../../core/table/template.ts';
import { openCheckout } from '../../../repository/open-checkout.ts';
import { hasFixtures, novemberRepo } from '../../support/fixtures.ts';
import { messages } from '../../support/messages.ts';
import { addition, example, exampleWith, family, review, sample } from '../../support/sets.ts';
import { readTableText } from '../../support/tables.ts';

function read(text: string): FieldTable {
  return readTableText(text, example.set.format);
}

function fieldsOf(text: string): Json[] {
  const { fields, errors } = read(text);
  expect(errors).toEqual([]);
  return fields;
}

function oneCell(type: string, column: string, cell: string): string {
  return `name\ttype\t${column}\nx\t${type}\t${cell}`;
}

it.for([
  ['example', () => example, 'frequency'],
  ['family', () => family, 'length'],
  ['did_v2', sample, 'frequency'],
] as const)(
  'makes of the %s template a class whose fields have no finding',
  ([name, open, quantity], { skip }) => {
    skip(name === 'did_v2' && !hasFixtures);
    const { format } = open().set;
    const { fields, errors, notes } = readTableText(tableTemplate(format), format);
    expect({ errors, notes }).toEqual({ errors: [], notes: [] });
    expect(fields[2]).toMatchObject({ type: quantity });
    const text = printFile({ ...newClass(format, 'from_table'), fields });
    expect(review([addition(text)], open()).findings.map(({ rule }) => rule)).toEqual(
      name === 'example' ? [] : ['measurement-class'],
    );
  },
);

describe('the way a table was saved', () => {
  const HEADER = 'name,type,documentation,required,default\n';
  const ROWS = 'gain,double,"Gain, linear",yes,1.50\nlive,boolean,Alive,no,true\n';
  const clean = HEADER + ROWS;

  it('reads the clean table', () => {
    expect(fieldsOf(clean)).toMatchObject([
      { name: 'gain', documentation: 'Gain, linear', mustBeNonEmpty: true },
      { name: 'live', type: 'boolean', mustBeNonEmpty: false, default_value: true },
    ]);
    expect(printFile(fieldsOf(clean))).toContain('"default_value": 1.50,');
  });

  const separated = (by: string): string => clean.replace(/,(?! )/g, by);
  it.each(
    Object.entries({
      'a byte-order mark': `\uFEFF${clean}`,
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      tabs: separated('\t').replaceAll('"', ''),
      'semicolons and decimal commas': separated(';').replace('1.50', '1,50'),
      'a quoted decimal comma': clean.replace('1.50', '"1,50"'),
      'a sep= line': `sep=;\n${separated(';')}`,
      'a title': `My fields; version 2,,,,\n\n${clean}`,
      'stray spaces': separated(' ,\u00A0'),
      'empty rows and comments': `${HEADER}\n,,,,\n# by Jo\n${ROWS} \n`,
      'empty columns': clean.replace(/^(.+)$/gm, ',$1,,'),
      'the header twice': HEADER + clean,
      'other headings': `Field name,Data Type,DESCRIPTION,Required (y/n),Default value\n${ROWS}`,
      'other words': `${HEADER}gain,Number,"Gain, linear",TRUE,1.50\nlive,LOGICAL,Alive,0,Yes`,
      'a code fence': `\`\`\`csv\n${clean}\`\`\``,
      markdown: separated(' | ')
        .replace('\n', '\n--|--\n')
        .replace(/^(.+)$/gm, '| $1 |'),
    }),
  )('is the same with %s', (_, text) => {
    expect(fieldsOf(text)).toEqual(fieldsOf(clean));
  });
});

it.each([
  ['double', 'default', '0.0', 'default_value', '0.0'],
  ['double', 'default', '−.5', 'default_value', '-0.5'],
  ['double', 'default', '1.250', 'default_value', '1.250'],
  ['double', 'default', '1.234,5', 'default_value', '1234.5'],
  ['double', 'default', '1,234.5', 'default_value', '1234.5'],
  ['double', 'default', '0,125', 'default_value', '0.125'],
  ['double', 'default', '1E-03', 'default_value', '1E-03'],
  ['integer', 'default', '9007199254740993', 'default_value', '9007199254740993'],
  ['integer', 'default', '30 000', 'default_value', '30000'],
  ['integer', 'default', '5.0', 'default_value', '5'],
  ['integer', 'default', '1E+06', 'default_value', '1000000'],
  ['char', 'default', '007', 'default_value', '"007"'],
  ['char', 'default', 'none', 'default_value', '"none"'],
  ['timestamp', 'default', '2024-03-15 15:30+0530', 'default_value', '"2024-03-15T10:00:00Z"'],
  ['matrix', 'default', '[1.0, 2]', 'default_value', '[1.0, 2]'],
  ['matrix', 'default', '1 2', 'default_value', '[1, 2]'],
  ['double[]', 'default', '', 'type', '"matrix"'],
  ['length', 'min', '1 cm', 'constraints', '{"minimum": 0.01}'],
  ['length', 'choices', '1 to 50 cm', 'constraints', '{"minimum": 0.01, "maximum": 0.5}'],
  ['integer', 'choices', '-5--1', 'constraints', '{"minimum": -5, "maximum": -1}'],
  ['integer', 'min', '1', 'default_value', 'null'],
  ['varchar(12)', 'default', '', 'constraints', '{"maxLength": 12}'],
  ['char', 'choices', 'on/off', 'constraints', '{"enum": ["on", "off"]}'],
  ['char', 'choices', 'mg/kg |', 'constraints', '{"enum": ["mg/kg"]}'],
  [
    'duration',
    'default',
    '2 s',
    'default_value',
    '{"seconds": 2, "approximate": false, "source_unit": "second", "source_value": 2}',
  ],
  ['char', 'choices', 'a,b, c', 'constraints', '{"enum": ["a", "b", "c"]}'],
  ['char', 'choices', 'a, b | c', 'constraints', '{"enum": ["a, b", "c"]}'],
  ['integer', 'choices', '1,2,4', 'constraints', '{"enum": [1, 2, 4]}'],
  ['double', 'choices', '0,5; 1,0', 'constraints', '{"enum": [0.5, 1.0]}'],
  ['double', 'min', '0', 'constraints', '{"minimum": 0}'],
  ['double', 'max', 'Inf', 'constraints', '{}'],
  ['char', 'max', 'N/A', 'constraints', '{}'],
  ['mass', 'units', 'Grams', 'constraints', '{"allowed_units": ["gram"]}'],
  ['double', 'unit', 'Hz', 'documentation', '"(Hz)"'],
  ['char', 'ontology', 'PATO:01 (a b)', 'ontology', '{"node": "pato:01", "name": "a b"}'],
  [
    'char',
    'ontology',
    'http://purl.obolibrary.org/obo/PATO_01',
    'ontology',
    '{"node": "pato:01", "name": ""}',
  ],
])('reads the %s %s %s', (type, column, cell, key, expected) => {
  const [field] = fieldsOf(oneCell(type, column, cell));
  expect(printJson(member(field, key) ?? null, ONE_LINE)).toBe(expected);
});

it.each([
  ['0,5', '1.250'],
  ['0.5', '1250'],
])('lets %s settle what 1,250 means', (minimum, expected) => {
  const fields = fieldsOf(`name;type;min;max\nx;double;${minimum};1,250`);
  expect(printJson(valueAt(fields, [0, 'constraints', 'maximum']) ?? null)).toBe(expected);
});

it('nests by dots, in any order, and says what it changed', () => {
  const { fields, notes } = read(
    'name,type,owner\nfit.r2,double,Jo\nfit,,\nSpike Rate (Hz),double,\na.b.c,char,',
  );
  expect(allFields(fields.map(readField)).map((at) => `${at.dottedName} ${at.field.type}`)).toEqual(
    [
      'fit structure',
      'fit.r2 double',
      'spike_rate_hz double',
      'a structure',
      'a.b structure',
      'a.b.c char',
    ],
  );
  expect(messages(notes)).toEqual([
    'The column `owner` was ignored.',
    'Row 4: `Spike Rate (Hz)` became `spike_rate_hz`.',
    'Row 5: `a.b` has no row, and was added as a structure.',
    'Row 5: `a` has no row, and was added as a structure.',
  ]);
});

it("takes its types from the set's meta-schema", () => {
  const meta = example.set.metaFiles.get('did_schema_meta');
  const text = meta?.text.replace('"did_uid",', '"did_uid", "angle",') ?? '';
  const { set } = exampleWith({ [meta?.path ?? '']: text });
  expect(readTableText('name,type\nx,Angle', set.format).fields).toMatchObject([{ type: 'angle' }]);
  expect(read('name,type\nx,Angle').errors).toHaveLength(1);
});

it.each([
  [oneCell('double', 'default', '1,250'), 2, 'could mean `1.250` or `1250`'],
  ['name;type;max\nx;double;1.250', 2, 'could mean `1.250` or `1250`'],
  [oneCell('double', 'choices', '1,250 | 2'), 2, 'could mean'],
  [oneCell('double', 'choices', '1,5'), 2, 'Put `|` between choices'],
  [oneCell('double', 'default', '5 mV'), 2, '`5 mV` is not a number'],
  [oneCell('integer', 'min', '0.5'), 2, 'not a whole number'],
  [oneCell('char', 'required', 'maybe'), 2, 'Write `yes` or `no`'],
  [oneCell('char', 'max', '5'), 2, 'type char takes no maximum'],
  [oneCell('char', 'ontology', 'cortex'), 2, 'should read `prefix:id`'],
  [oneCell('matrix', 'default', '1 2; 3'), 2, 'the default cannot be read'],
  ['name,type,min,max\nx,double,2,1', 2, 'above the maximum'],
  ['name,type,max,units\nx,duration,100,ms | min', 2, 'Write its unit after it'],
  [oneCell('length', 'default', '5 mV'), 2, 'measures a voltage, and this is a length'],
  [oneCell('frequency', 'default', '5 mhz'), 2, 'Letter case matters'],
  [oneCell('length', 'units', 'Hz'), 2, 'and this is a length'],
  ['Title\n\nname,type\n\nx,doubel', 5, 'Did you mean `double`?'],
  ['name,type\nx,doubel[]', 2, 'is not a type'],
  ['name,type\nx,', 2, 'the type is missing'],
  ['name,type\n,char', 2, 'the name is missing'],
  ['name,type\n2p_depth,char', 2, 'is not a valid field name'],
  ['name,type\nΔf,char', 2, 'is not a valid field name'],
  ['name,type\nx,char\nX,char', 3, 'also the name in row 2'],
  ['name,type\nx,char\nx.y,char', 3, 'Make it a structure'],
  ['name,type,default\nx,double,0,5', 2, '`5` is past the last column'],
  ['name,type,doc\nx,char,"open\ny,char,', 2, 'quotation mark'],
  ['name,type,doc\nx,char,5 \uFFFDm', 2, 'looks garbled'],
  ['name,type,doc\nx,char,Ãëóáèíà', 2, 'save the table as CSV UTF-8'],
  ['name,type,doc\nx,char,cafÃ©', 2, 'looks garbled'],
  [oneCell('timestamp', 'default', '01/02/2024 10:00'), 2, 'not a date and time with a time zone'],
  [oneCell('timestamp', 'default', '2024-02-30T10:00Z'), 2, 'not a date and time'],
  ['name,type,doc,description\nx,char,a,b', 1, 'both give `documentation`'],
])('names the row and the cause in %j', (text, row, cause) => {
  const { errors } = read(text);
  expect(errors).toEqual([{ row, message: expect.stringContaining(cause) }]);
  expect(errors[0]?.message).toMatch(new RegExp(`^Row ${row}: .*[.?]$`));
});

it.each([
  [' \n', 'is empty'],
  ['x,char', 'needs headings'],
  ['a,b\nx,char', "No column is known to hold each field's name or type"],
  ['name,type\n', 'needs headings with fields below them'],
  [`name,type\n${'x,char\n'.repeat(6001)}`, 'room for about'],
])('refuses a table as a whole (%#)', (text, cause) => {
  expect(read(text).errors).toEqual([{ message: expect.stringContaining(cause) }]);
});

it('gives an error, or fields that make a class with no error', () => {
  const cell = fc.constantFrom(
    '',
    '',
    '',
    '1',
    '0,5',
    'yes',
    'a|b',
    '[1]',
    '{}',
    '"',
    'x:1',
    '1e999',
  );
  const name = fc.constantFrom('a', 'a.b', 'B c', 'a..b', 'constructor', '__proto__', 'a___b');
  const type = fc.constantFrom('char', 'integer', 'double', 'structure', 'mass', 'matrix', '');
  const row = fc.tuple(name, type, cell, cell, cell).map((cells) => cells.join('\t'));
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 2 }), (rows) => {
      const { fields, errors } = read(['name\ttype\tdefault\tchoices\tmin', ...rows].join('\n'));
      const text = printFile({ ...newClass(example.set.format, 'from_table'), fields });
      const findings = review([addition(text)]).findings.filter((at) => at.severity === 'error');
      expect(errors.length > 0 || fields.length > 0).toBe(true);
      expect(findings).toEqual([]);
    }),
    { seed: 7 },
  );
});

it.each([
  ['name,type,ontology_name\nx,char,cortex', 'needs its id'],
  [`name,type\n${'a.'.repeat(40)}x,char`, 'Flatten it'],
])('names the cause for %j', (text, cause) => {
  expect(JSON.stringify(read(text).errors)).toContain(cause);
});

it('states a limit that can be reached', () => {
  const table = (size: number) =>
    read(`name,type\n${Array.from({ length: size }, (_, at) => `f${at},char`).join('\n')}`);
  const room = /about ([\d,]+) such/.exec(table(5000).errors[0]?.message ?? '')?.[1];
  const size = Number(room?.replace(',', ''));
  expect(table(size).errors).toEqual([]);
  expect(table(size + 50).errors).toHaveLength(1);
});

it('keeps the rows that it can read beside one that it cannot', () => {
  expect(read('name,type\na,char\nb,doubel\nc,integer')).toMatchObject({
    fields: [{ name: 'a' }, { name: 'c' }],
    errors: [{ row: 3 }],
  });
});

it.skipIf(!hasFixtures).each([
  ['current', '50 pA', 'lacks the class that gives the type its units'],
  ['date', '15/03/2024', 'is not a date in ISO 8601'],
  ['date', '2023-02-29', 'is not a date in ISO 8601'],
])('takes no %s default of %s in did_v2', (type, cell, cause) => {
  const { errors } = readTableText(
    oneCell(type, 'default', cell),
    openCheckout(novemberRepo).set.format,
  );
  expect(errors).toEqual([{ row: 2, message: expect.stringContaining(cause) }]);
});
