import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mergeClasses, type Merge, type Side } from '../../../core/changes/merge-classes.ts';
import { readClass } from '../../../core/class/model.ts';
import { withValue } from '../../../core/json/path.ts';
import type { Json, JsonObject } from '../../../core/json/value.ts';
import { seeded } from '../../support/arbitraries.ts';
import { classJson, dependency, field, structure, type ClassParts } from '../../support/classes.ts';

function merge(
  base: ClassParts,
  current: ClassParts,
  proposed: ClassParts,
  choices?: Map<string, Side>,
): Merge {
  const json = (parts: ClassParts): Json => classJson('sample', parts);
  return mergeClasses(
    { base: json(base), current: json(current), proposed: json(proposed) },
    choices,
  );
}

const named = (names: string): ClassParts => ({ fields: [...names].map((name) => field(name)) });
const a = (keys: JsonObject = {}): ClassParts => ({ fields: [field('a', keys)] });
const inner = (parts: ClassParts): ClassParts => ({ fields: [structure('s', parts.fields ?? [])] });
const links = (names: string): ClassParts => ({
  depends_on: [...names].map((name) => dependency(name)),
});
const parents = (names: string): ClassParts => ({ superclasses: [...names] });

it.each<[string, ClassParts, ClassParts, ClassParts, ClassParts]>([
  ['additions', named('ab'), named('xab'), named('ayb'), named('xayb')],
  ['one addition made twice', named('a'), named('ab'), named('ab'), named('ab')],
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

describe('a conflict', () => {
  const typedAs = (type: string): ClassParts => inner(a({ type }));

  it.each<[string, ClassParts, ClassParts, ClassParts]>([
    ['`type` of field `s.a`', typedAs('char'), typedAs('double'), typedAs('matrix')],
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
    const choices = new Map<string, Side>([['`type` of field `s.a`', 'current']]);
    expect(merge(typedAs('char'), typedAs('double'), typedAs('matrix'), choices)).toEqual({
      value: classJson('sample', typedAs('double')),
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
    const side = (states: (string | null | undefined)[]): ClassParts => {
      const fields = states.flatMap((text, at) =>
        text ? field(`f${at}`, { documentation: text }) : [],
      );
      return isNested ? inner({ fields }) : { fields };
    };
    const column = (index: number): ClassParts => side(rows.map((states) => states[index]));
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
