import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toPlain } from '../../../core/json/value.ts';
import { fieldColumns } from '../../../core/table/columns.ts';
import { toGrid } from '../../../core/table/read-grid.ts';
import { readTable } from '../../../core/table/read-table.ts';
import { messages } from '../../support/messages.ts';
import { example } from '../../support/sets.ts';

function read(type: string, cell: string) {
  const rows = [
    ['name', 'type', 'choices'],
    ['x', type, cell],
  ].map((cells, at) => ({ row: at + 1, cells }));
  const table = readTable(toGrid({ rows }, fieldColumns()), example.set.format);
  const { constraints, documentation } = toPlain(table.fields[0] ?? {}) as Record<string, unknown>;
  return { ...table, constraints, documentation };
}

it.each<[string, string, (string | number)[], string?]>([
  ['char', "['wake', 'rem']", ['wake', 'rem']],
  ['char', '(in|out)', ['in', 'out']],
  ['char', 'c("a, b", "it\'s")', ['a, b', "it's"]],
  ['char', '“dim”, “bright”', ['dim', 'bright']],
  ['char', "5' UTR, 3' UTR", ["5' UTR", "3' UTR"]],
  ['char', 'saline (0.9%, sterile), none', ['saline (0.9%, sterile)', 'none']],
  ['char', 'left, right or both', ['left', 'right', 'both']],
  ['char', '- a\n- b', ['a', 'b']],
  ['char', 'yes, no, N/A', ['yes', 'no', 'N/A']],
  ['char', '18-25, 26-35, >35', ['18-25', '26-35', '>35']],
  ['char', '<=5; >=6', ['<=5', '>=6']],
  ['char', '1:100 | 1:200', ['1:100', '1:200']],
  ['char', 'UBERON:01; UBERON:02', ['UBERON:01', 'UBERON:02']],
  ['char', 'C57BL/6J', ['C57BL/6J']],
  ['char', 'C57BL/6J, BALB/c', ['C57BL/6J', 'BALB/c']],
  ['char', 'mg/kg', ['mg/kg']],
  ['char', 'dF/F', ['dF/F']],
  ['char', 'M/F', ['M', 'F']],
  ['char', 'XX, XY, XXX', ['XX', 'XY', 'XXX']],
  ['char', 'mm/s', ['mm/s']],
  ['char', 'Options are wake, rem', ['wake', 'rem']],
  ['char', 'Possible values: wake, rem', ['wake', 'rem']],
  ['char', "[None, 'wake', nan]", ['wake']],
  ['char', 'None, mild', ['None', 'mild']],
  ['char', 'Y,Yes|N,No', ['Y', 'N'], '(Y = Yes; N = No)'],
  ['char', 'L - left; R - right', ['L', 'R'], '(L = left; R = right)'],
  ['char', 'V1 - layer 4; V2 - layer 5', ['V1 - layer 4', 'V2 - layer 5']],
  ['char', 'low/medium/high', ['low', 'medium', 'high']],
  ['char', 'M: male; F: female', ['M', 'F'], '(M = male; F = female)'],
  ['char', "{'a': 'x, y', 'b': 'z'}", ['a', 'b'], '(a = x, y; b = z)'],
  ['radio', '1, One | 2, A |or| B | 3, None', ['1', '2', '3'], '(1 = One; 2 = A |or| B; 3 = None)'],
  ['radio', '1, One | b-2, Two', ['1', 'b-2'], '(1 = One; b-2 = Two)'],
  ['integer', '0, 0|1, 1|9, Unknown', [0, 1, 9], '(0 = 0; 1 = 1; 9 = Unknown)'],
  ['integer', '1, None|2, 2 hours or less', [1, 2], '(1 = None; 2 = 2 hours or less)'],
  ['integer', '0 (no), 1 (yes)', [0, 1], '(0 = no; 1 = yes)'],
  ['integer', '1 - mild; 2 - severe', [1, 2], '(1 = mild; 2 = severe)'],
  ['integer', '1=mild, 2=severe, with pain', [1, 2], '(1 = mild; 2 = severe, with pain)'],
  ['integer', '1=Yes 2=No', [1, 2], '(1 = Yes; 2 = No)'],
  ['char', '1. Yes\n2. No', ['1', '2'], '(1 = Yes; 2 = No)'],
  ['char', 'a, b | c, d', ['a, b', 'c, d']],
  ['integer', '1, 2 or 3', [1, 2, 3]],
  ['integer', '0-3, 9', [0, 1, 2, 3, 9]],
  ['integer', '0-2,9', [0, 1, 2, 9]],
  ['integer', '1-2; 7-8; 99 = unknown', [1, 2, 7, 8, 99], '(99 = unknown)'],
  ['integer', '{0, 10}', [0, 10]],
  ['integer', '[1, 2, 4]', [1, 2, 4]],
  ['integer', '100,200,300', [100, 200, 300]],
  ['integer', '0 or 1', [0, 1]],
  ['integer', '0/1', [0, 1]],
  ['double', '0.5,1.5', [0.5, 1.5]],
  ['double', '5, 10, 20 Hz', [5, 10, 20], '(Hz)'],
])('reads the %s choices %j', (type, cell, choices, documentation = '') => {
  expect(read(type, cell)).toMatchObject({
    errors: [],
    constraints: { enum: choices },
    documentation,
  });
});

it.each<[string, string, object]>([
  ['double', '[0, 1]', { minimum: 0, maximum: 1 }],
  ['double', '[0,1]', { minimum: 0, maximum: 1 }],
  ['double', '(0, 1]', { exclusiveMinimum: 0, maximum: 1 }],
  ['double', ']0; 1[', { exclusiveMinimum: 0, exclusiveMaximum: 1 }],
  ['double', '[0, inf)', { minimum: 0 }],
  ['double', '(0-14)', { minimum: 0, maximum: 14 }],
  ['double', '0,5-1,5', { minimum: 0.5, maximum: 1.5 }],
  ['double', '1e-3 - 1e3', { minimum: 0.001, maximum: 1000 }],
  ['double', '0 < p ≤ 1', { exclusiveMinimum: 0, maximum: 1 }],
  ['double', '>= 0, < 360', { minimum: 0, exclusiveMaximum: 360 }],
  ['double', '0-100%', { minimum: 0, maximum: 100 }],
  ['integer', '(y>=1) & (y<=20)', { minimum: 1, maximum: 20 }],
  ['integer', 'Min: 0; Max: 5', { minimum: 0, maximum: 5 }],
  ['integer', '18+', { minimum: 18 }],
  ['integer', 'between 1 and 5', { minimum: 1, maximum: 5 }],
  ['integer', '0 through 10', { minimum: 0, maximum: 10 }],
  ['integer', '0::', { minimum: 0 }],
  ['voltage', '-80 to -40 mV', { minimum: -0.08, maximum: -0.04 }],
])('reads the %s range %j, with a note', (type, cell, constraints) => {
  const table = read(type, cell);
  expect([table.errors, table.constraints]).toEqual([[], constraints]);
  expect(messages(table.notes).join()).toContain('was read as a range');
});

it.each([
  ['char', 'Free text'],
  ['char', 'free text, max 100 characters'],
  ['char', 'YYYY-MM-DD'],
  ['char', 'dd/mm/yyyy'],
  ['char', 'Any'],
  ['char', 'e.g. mouse, rat'],
  ['char', 'a, b, etc.'],
  ['char', 'See protocol, section 2'],
  ['char', 'BIOPORTAL:NCBITAXON'],
  ['char', '^[A-Z]{2}\\d+$'],
  ['char', '[a, b'],
  ['char', '1-5'],
  ['char', 'Whatever the vendor prints on the label, in full.'],
  ['integer', '1, 2, other'],
  ['integer', '1, 2, ..., 10'],
  ['integer', '0::1200; -999'],
  ['integer', '-999 = missing'],
  ['integer', '0: low ... 5: high'],
  ['char', 'Alphanumeric, no spaces'],
  ['integer', '2020-01-01'],
  ['integer', '1 (low) to 5 (high)'],
  ['integer', '1=low to 5=high'],
  ['integer', '1=low ... 5=high'],
  ['integer', '1=low, ..., 5=high'],
  ['char', 'Name of the experimenter, in full'],
  ['char', 'Other, please specify'],
  ['char', 'Required'],
  ['char', 'Categorical'],
  ['char', 'HHMM'],
  ['char', 'MM-DD'],
  ['char', 'sub-XX'],
  ['char', 'XXX-XXX'],
  ['double', '0-1, 9'],
  ['double', '<0 | >10'],
  ['double', '5 or so'],
  ['timestamp', 'a | b'],
])('puts the %s cell %j into the documentation', (type, cell) => {
  const table = read(type, cell);
  expect([table.errors, table.constraints, table.documentation]).toEqual([[], {}, `(${cell})`]);
  expect([messages(table.notes).join(), table.readings.get(2)?.isKept]).toEqual([
    expect.stringContaining('went into the documentation'),
    false,
  ]);
});

it.each([
  ['char', 'ketamine/xylazine', 'two ways'],
  ['char', '1=mild, 2=severe, other', 'two ways'],
  ['char', '1, a | 2, b | c', 'two ways'],
  ['integer', '1, 2; 3', 'two ways'],
  ['double', '0-3,9', 'could separate two numbers'],
  ['integer', '1,500', 'could separate two numbers'],
  ['integer', '(0, 1)', 'allows no value'],
  ['double', '[5, 1]', 'above the maximum'],
])('refuses the %s cell %j', (type, cell, cause) => {
  expect(read(type, cell).errors).toEqual([{ row: 2, message: expect.stringContaining(cause) }]);
});

it('says how it read a list that could be a phrase', () => {
  expect(messages(read('char', 'Letters, digits and underscores').notes).join()).toContain(
    'as 2 choices',
  );
  expect(read('char', 'high fat, chow').notes).toEqual([]);
});

describe('what is written in any style comes back', () => {
  const SEED = { seed: 23, numRuns: 400 };
  const wrap = fc.constantFrom(['', ''], ['[', ']'], ['{', '}'], ['(', ')']);
  const separator = fc.constantFrom(', ', ',', ' | ', '|', '; ', ';', '\n');
  const word = fc
    .stringMatching(/^[k-r][a-z0-9]{2,6}([ /_-][k-r]{1,4})?$/)
    .filter((text) => !text.includes(' or'));
  const words = (item: fc.Arbitrary<string>) =>
    fc.uniqueArray(item, { minLength: 2, maxLength: 6 });

  it('a list', () => {
    fc.assert(
      fc.property(
        words(word),
        separator,
        wrap,
        fc.constantFrom('', '"', "'"),
        (items, mark, [open, close], quote) => {
          const cell = open + items.map((item) => quote + item + quote).join(mark) + close;
          expect(read('char', cell).constraints).toEqual({ enum: items });
        },
      ),
      SEED,
    );
  });

  it('a list of any texts in quotation marks', () => {
    fc.assert(
      fc.property(
        words(fc.string({ minLength: 1 })),
        separator,
        wrap,
        (items, mark, [open, close]) => {
          const cell = open + items.map((item) => JSON.stringify(item)).join(mark) + close;
          expect(read('char', cell).constraints).toEqual({ enum: items });
        },
      ),
      SEED,
    );
  });

  it('codes with labels', () => {
    const codes = fc.uniqueArray(fc.integer({ min: -9, max: 99 }), { minLength: 2, maxLength: 6 });
    const link = fc.constantFrom(', ', '=', ' = ', ': ', ':', ' - ');
    fc.assert(
      fc.property(
        codes,
        word,
        link,
        separator,
        fc.constantFrom('char', 'integer'),
        (items, label, between, mark, type) => {
          fc.pre(between !== ', ' || !mark.includes(','));
          expect(read(type, items.map((code) => code + between + label).join(mark))).toMatchObject({
            constraints: { enum: type === 'char' ? items.map(String) : items },
            documentation: `(${items.map((code) => `${code} = ${label}`).join('; ')})`,
          });
        },
      ),
      SEED,
    );
  });

  it('a range', () => {
    const styles = [
      'A-B',
      'A - B',
      'A–B',
      'A to B',
      'A..B',
      'A::B',
      '[A, B]',
      '[A; B]',
      '(A-B)',
      '>=A, <=B',
      '>= A and <= B',
      '(x>=A) & (x<=B)',
      'A <= x <= B',
      'from A to B',
    ];
    const number = fc.integer({ min: -9999, max: 9999 }).map((hundredths) => hundredths / 100);
    fc.assert(
      fc.property(number, number, fc.constantFrom(...styles), (a, b, style) => {
        const [minimum, maximum] = [Math.min(a, b), Math.max(a, b)];
        const cell = style.replace('A', String(minimum)).replace('B', String(maximum));
        expect(read('double', cell).constraints).toEqual({ minimum, maximum });
      }),
      SEED,
    );
  });
});
