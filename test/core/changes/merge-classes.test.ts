import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mergeClasses, type ClassMerge } from '../../../core/changes/merge-classes.ts';
import type { Side } from '../../../core/changes/merge-values.ts';
import { allFields, readClass } from '../../../core/class/model.ts';
import { withValue } from '../../../core/json/path.ts';
import type { Json, JsonObject } from '../../../core/json/value.ts';
import { seeded } from '../../support/arbitraries.ts';
import {
  classJson,
  dependency,
  field,
  structure,
  type ClassOptions,
} from '../../support/classes.ts';

function merge(
  base: ClassOptions,
  current: ClassOptions,
  proposed: ClassOptions,
  choices?: Map<string, Side>,
): ClassMerge {
  const json = (options: ClassOptions): Json => classJson('sample', options);
  return mergeClasses(
    { base: json(base), current: json(current), proposed: json(proposed) },
    choices,
  );
}

const named = (names: string): ClassOptions => ({ fields: [...names].map((name) => field(name)) });
const a = (keys: JsonObject = {}): ClassOptions => ({ fields: [field('a', keys)] });
const inner = (options: ClassOptions): ClassOptions => ({
  fields: [structure('s', options.fields ?? [])],
});
const links = (names: string): ClassOptions => ({
  depends_on: [...names].map((name) => dependency(name)),
});
const parents = (names: string): ClassOptions => ({ superclasses: [...names] });

it.each<[string, ClassOptions, ClassOptions, ClassOptions, ClassOptions]>([
  ['additions', named('ab'), named('xab'), named('ayb'), named('xayb')],
  ['one addition made twice', named('a'), named('ab'), named('ab'), named('ab')],
  ['two additions at the end', named('a'), named('ab'), named('ac'), named('abc')],
  ['two additions in one place', named('az'), named('abz'), named('acz'), named('abcz')],
  ['an addition after a new order', named('ab'), named('ba'), named('abc'), named('bac')],
  ['removals', named('abc'), named('bc'), named('ab'), named('b')],
  ['a new order and an addition', named('abc'), named('abcx'), named('cba'), named('cxba')],
  [
    'nested additions',
    inner(named('a')),
    inner(named('xa')),
    inner(named('ay')),
    inner(named('xay')),
  ],
  [
    'two keys of a field',
    a(),
    a({ queryable: false }),
    a({ type: 'string' }),
    a({ queryable: false, type: 'string' }),
  ],
  [
    'two constraints',
    a(),
    a({ constraints: { x: 1 } }),
    a({ constraints: { y: 2 } }),
    a({ constraints: { x: 1, y: 2 } }),
  ],
  ['dependencies', links('a'), links('xa'), links('ay'), links('xay')],
  ['superclasses', parents('a'), parents('xa'), parents('ay'), parents('xay')],
  [
    'a default spelled out and a change',
    {},
    { abstract: true },
    { abstract: false },
    { abstract: true },
  ],
])('merges %s', (_, base, current, proposed, both) => {
  expect(merge(base, current, proposed)).toEqual({
    value: classJson('sample', both),
    conflicts: [],
  });
});

it.each([
  ['1.0.0', '1.1.0', '1.1.0'],
  ['1.1.0', '1.0.0', '1.1.0'],
  ['1.1.0', '1.0.1', '1.1.1'],
  ['1.0.1', '1.0.1', '1.0.2'],
  ['2.3.4', '2.0.0', '3.0.0'],
  ['1.1.0', '0.9.0', '0.9.0'],
])('from 1.0.0, with %s current and %s proposed, gives %s', (current, proposed, merged) => {
  const { value } = merge({}, { version: current }, { version: proposed });
  expect(readClass(value).version).toBe(merged);
});

describe('a renamed field', () => {
  const called = (name: string, keys: JsonObject = {}): ClassOptions => ({
    fields: [field(name, { documentation: 'The dye.', type: 'double', ...keys })],
  });
  const base = called('indicator');

  it('takes a rewording along, from either side', () => {
    const [renamed, reworded] = [called('dye'), called('indicator', { documentation: 'A dye.' })];
    const both = {
      value: classJson('sample', called('dye', { documentation: 'A dye.' })),
      conflicts: [],
    };
    expect([merge(base, renamed, reworded), merge(base, reworded, renamed)]).toEqual([both, both]);
  });

  it.each<[string, ClassOptions, ClassOptions]>([
    ['`name` of field `dye_b`', called('dye_a'), called('dye_b')],
    ['field `dye`', {}, called('dye')],
    ['field `dye`', called('dye'), {}],
    ['field `s.indicator`', {}, inner(base)],
    [
      '`type` of field `indicator`',
      called('indicator', { type: 'length' }),
      called('indicator', { constraints: { maximum: 900 } }),
    ],
    [
      '`type` of field `indicator`',
      called('indicator', { default_value: 900 }),
      called('indicator', { type: 'length' }),
    ],
  ])('conflicts at %s, and either side can be chosen whole', (place, current, proposed) => {
    const { conflicts } = merge(base, current, proposed);
    expect(conflicts).toMatchObject([{ place }]);
    expect(merge(base, current, proposed).value).toEqual(classJson('sample', proposed));
    const { fields } = readClass(
      merge(base, current, proposed, new Map([[conflicts[0]!.id, 'current']])).value,
    );
    expect(fields.filter(({ name }) => name !== 's').map(({ json }) => json)).toEqual(
      current.fields ?? [],
    );
  });

  it('is matched among dependencies too', () => {
    const link = (name: string): ClassOptions => ({
      depends_on: [dependency(name, { documentation: 'Its probe.' })],
    });
    expect(merge(link('a_id'), link('b_id'), link('c_id')).conflicts).toMatchObject([
      { place: '`name` of dependency `c_id`' },
    ]);
  });

  it('stays where it was if the structure that it moved into is removed', () => {
    const [own, s] = [field('own'), (...more: Json[]) => structure('s', [field('part'), ...more])];
    const sides = [{ fields: [own, s()] }, { fields: [own] }, { fields: [s(own)] }] as const;
    expect(merge(...sides).conflicts).toMatchObject([{ place: 'field `s`' }]);
    expect(merge(...sides, new Map([[merge(...sides).conflicts[0]!.id, 'current']]))).toEqual({
      value: classJson('sample', sides[1]),
      conflicts: [],
    });
  });

  it('is no way to move two structures into each other', () => {
    const [s, t] = [structure('s', [field('a')]), structure('t', [field('b')])];
    const current = { fields: [structure('s', [field('a'), t])] };
    const proposed = { fields: [structure('t', [field('b'), s])] };
    expect(merge({ fields: [s, t] }, current, proposed).conflicts).toMatchObject([
      { place: '`fields`' },
    ]);
  });
});

describe('a conflict', () => {
  const ofType = (type: string): ClassOptions => inner(a({ type }));

  it.each<[string, ClassOptions, ClassOptions, ClassOptions]>([
    ['`type` of field `s.a`', ofType('char'), ofType('double'), ofType('matrix')],
    ['field `a`', a(), {}, a({ queryable: false })],
    ['field `a`', a(), a({ queryable: false }), {}],
    ['field `a`', {}, a({ type: 'double' }), a({ queryable: false })],
    [
      '`default_value` of field `a`',
      a({ default_value: {} }),
      a({ default_value: { x: 1 } }),
      a({ default_value: { y: 1 } }),
    ],
    ['the order of `fields`', named('abc'), named('bac'), named('acb')],
    ['`maturity_level`', {}, { tier: 'stable' }, { tier: 'deprecated' }],
  ])('is found at %s', (place, base, current, proposed) => {
    expect(merge(base, current, proposed).conflicts).toMatchObject([{ place }]);
  });

  it('is settled by a choice', () => {
    const sides = [ofType('char'), ofType('double'), ofType('matrix')] as const;
    const choices = new Map<string, Side>([[merge(...sides).conflicts[0]!.id, 'current']]);
    expect(merge(...sides, choices)).toEqual({
      value: classJson('sample', ofType('double')),
      conflicts: [],
    });
  });

  it('is found where a malformed list would otherwise remove every field', () => {
    const [base, current] = [classJson('sample', named('a')), classJson('sample', named('ab'))];
    const { conflicts } = mergeClasses({ base, current, proposed: withValue(base, ['fields'], 7) });
    expect(conflicts).toMatchObject([{ place: '`fields`', proposed: 7 }]);
  });
});

it('keeps what either side did to each field, and finds just the true conflicts', () => {
  // A field's documentation on one side; `null` when that side does not have the field.
  const state = fc.constantFrom(null, 'one', 'two', 'three');
  const row = fc.tuple(state, state, state);
  const property = fc.property(fc.array(row, { maxLength: 6 }), fc.boolean(), (rows, isNested) => {
    const side = (states: (string | null | undefined)[]): ClassOptions => {
      const fields = states.flatMap((text, at) =>
        // Unlike each other, so that none is taken for another under a new name.
        text ? field('abcdef'[at]!.repeat(6), { documentation: `${text} ${at}` }) : [],
      );
      return isNested ? inner({ fields }) : { fields };
    };
    const column = (index: number): ClassOptions => side(rows.map((states) => states[index]));
    const { value, conflicts } = merge(column(0), column(1), column(2));

    expect(conflicts).toHaveLength(rows.filter((states) => new Set(states).size === 3).length);
    const expected = side(
      rows.map(([base, current, proposed]) => (proposed === base ? current : proposed)),
    );
    const byName = (json: Json): Json[] => {
      const { fields } = readClass(json);
      return (isNested ? (fields[0]?.fields ?? []) : fields)
        .map((at) => at.name + at.documentation)
        .sort();
    };
    expect(byName(value)).toEqual(byName(classJson('sample', expected)));
  });
  fc.assert(property, seeded());
});

it('follows each field through renames, removals, moves and new types', () => {
  // Far apart, so that no name looks like a slip for another.
  const names = ['alpha', 'gradient', 'mouse', 'voltage'];
  const EDITS = {
    none: {},
    reword: { documentation: 'Reworded' },
    rename: { name: '_one' },
    renameOtherwise: { name: '_two' },
    retype: { type: 'length' },
    bound: { constraints: { maximum: 900 } },
    move: { parent: 'left' },
    moveOtherwise: { parent: 'right' },
    remove: { parent: 'nowhere' },
  } as const;
  type Edit = keyof typeof EDITS;
  const edit = fc.constantFrom(...(Object.keys(EDITS) as Edit[]));
  const classWith = (edits: Edit[][]): ClassOptions => {
    const all = edits.map((own, at) => {
      const {
        parent = '',
        name = '',
        documentation = 'About',
        ...keys
      } = Object.assign({}, ...own.map((edit) => EDITS[edit]));
      return {
        parent,
        json: field(names[at] + name, {
          type: 'double',
          documentation: `${documentation} ${at}.`,
          ...keys,
        }),
      };
    });
    const under = (parent: string) =>
      all.filter((entry) => entry.parent === parent).map(({ json }) => json);
    return {
      fields: [
        ...under(''),
        ...['left', 'right'].map((name) => structure(name, [field(`${name}_own`), ...under(name)])),
      ],
    };
  };
  const clashes = ([first, other]: Edit[]): boolean => {
    const pair = [first, other].sort().join();
    if (first === other || pair.includes('none')) return false;
    return (
      pair.includes('remove') ||
      ['rename,renameOtherwise', 'move,moveOtherwise', 'bound,retype'].includes(pair)
    );
  };
  const sorted = (json: Json) =>
    allFields(readClass(json).fields)
      .map(({ dottedName, field }) =>
        JSON.stringify([dottedName, field.type, field.documentation, field.constraints]),
      )
      .sort();
  const property = fc.property(
    fc.array(fc.tuple(edit, edit), { minLength: 1, maxLength: 4 }),
    (pairs) => {
      const [base, current, proposed] = [[], [0], [1]].map((sides) =>
        classWith(pairs.map((pair) => sides.map((at) => pair[at]!))),
      );
      const { value, conflicts } = merge(base!, current!, proposed!);
      expect(conflicts).toHaveLength(pairs.filter(clashes).length);
      expect(sorted(value)).toEqual(
        sorted(
          classJson('sample', classWith(pairs.map((pair) => (clashes(pair) ? [pair[1]] : pair)))),
        ),
      );
    },
  );
  fc.assert(property, { ...seeded(), numRuns: 500 });
});

it('keeps two conflicts apart when their names are too long to show whole', () => {
  const said = (documentation: string): ClassOptions => ({
    fields: ['a', 'b'].map((end) => field('x'.repeat(90) + end, { documentation })),
  });
  const sides = [said('Base.'), said('Theirs.'), said('Mine.')] as const;
  const { conflicts } = merge(...sides);
  expect(conflicts).toHaveLength(2);
  const { value } = merge(...sides, new Map([[conflicts[1]!.id, 'current']]));
  expect(readClass(value).fields.map((entry) => entry.documentation)).toEqual(['Mine.', 'Theirs.']);
});
