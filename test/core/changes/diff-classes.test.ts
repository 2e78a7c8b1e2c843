import { describe, expect, it } from 'vitest';
import type { ClassDiff } from '../../../core/changes/change.ts';
import { diffClasses } from '../../../core/changes/diff-classes.ts';
import { applyBump, bumpBetween, type Bump } from '../../../core/class/version.ts';
import { SpelledNumber, type Json, type JsonObject } from '../../../core/json/value.ts';
import * as build from '../../support/classes.ts';

const { classText, dependency, field, modelFrom, record, structure, fieldOfType } = build;

function diff(before: build.ClassOptions, after: build.ClassOptions): ClassDiff {
  return diffClasses(modelFrom(classText('sample', before)), modelFrom(classText('sample', after)));
}

function expectOne({ bump, changes }: ClassDiff, needed: Bump, message: string): void {
  expect(bump).toBe(needed);
  expect(changes.map((change) => change.message)).toEqual(
    needed === 'none' ? [] : [expect.stringContaining(message)],
  );
}

const x = (keys: JsonObject = {}): Json[] => [field('x', keys)];
const limits = (constraints: JsonObject): Json[] => x({ constraints });
const group = (keys: JsonObject = {}): Json[] => [structure('s', x(), keys)];
const required = { mustBeNonEmpty: true };
const big = (last: number): Json => new SpelledNumber(`900719925474099${last}`);

const FIELD_CHANGES: [Bump, string, Json[], Json[]][] = [
  ['major', 'x` is removed', x(), []],
  ['major', 'is renamed to', x(), x({ name: 'position' })],
  ['major', 'changes from double to matrix', x({ type: 'double' }), x({ type: 'matrix' })],
  ['patch', 'changes from char to string', x(), x({ type: 'string' })],
  ['major', 'required field', [], x(required)],
  ['minor', 'optional field', [], x()],
  ['minor', 's` is added', [], [structure('s', x(required))]],
  ['major', 'is turned on', x(), x(required)],
  ['minor', 'is turned off', x(required), x()],
  ['major', '`mustNotHaveNaN`', x(), x({ mustNotHaveNaN: true })],
  ['minor', '`mustNotHaveNaN`', x({ mustNotHaveNaN: true }), x()],
  ['major', '`mustBeScalar`', x({ mustBeScalar: false }), x()],
  ['minor', '`mustBeScalar`', x(), x({ mustBeScalar: false })],
  ['major', 'is turned off', group(), group({ mustBeScalar: false })],
  ['major', 'is turned on', group({ mustBeScalar: false }), group()],
  ['major', 'is set to `0`', x(), limits({ minimum: 0 })],
  ['major', 'is set to `1`', limits({ maximum: null }), limits({ maximum: 1 })],
  ['major', 'from `0` to `1`', limits({ minimum: 0 }), limits({ minimum: 1 })],
  ['minor', 'from `1` to `0`', limits({ minimum: 1 }), limits({ minimum: 0 })],
  ['patch', '`minLength`', x(), limits({ minLength: 0 })],
  ['major', '`minLength`', x(), limits({ minLength: 1 })],
  [
    'patch',
    '`minimum`',
    limits({ exclusiveMinimum: 1 }),
    limits({ exclusiveMinimum: 1, minimum: 0 }),
  ],
  ['major', '`maxLength`', limits({ maxLength: 10 }), limits({ maxLength: 9 })],
  ['minor', '`maxLength`', limits({ maxLength: 9 }), limits({ maxLength: 10 })],
  ['major', '`9007199254740992`', limits({ maximum: big(3) }), limits({ maximum: big(2) })],
  ['minor', 'is removed (it was `1`)', limits({ maximum: 1 }), x()],
  ['major', 'no longer allows `"b"`', limits({ enum: ['a', 'b'] }), limits({ enum: ['a'] })],
  ['minor', 'also allows `"b"`', limits({ enum: ['a'] }), limits({ enum: ['a', 'b'] })],
  ['patch', 'is reordered', limits({ enum: ['a', 'b'] }), limits({ enum: ['b', 'a'] })],
  ['major', '`pattern`', limits({ pattern: 'a' }), limits({ pattern: 'a|b' })],
  ['minor', '`pattern`', limits({ pattern: 'a' }), x()],
  ['major', '`shape`', limits({ shape: 'Nx2' }), limits({ shape: 'Nx3' })],
  ['major', '`__proto__`', x(), limits({ ['__proto__']: 1 })],
  ['major', '`placement`', x(), x({ placement: 'concrete_class' })],
  ['major', '`discriminator`', group(), group({ discriminator: 'x' })],
  ['minor', '`ontology`', x(), x({ ontology: { node: 'iao:1', name: 'a' } })],
  ['minor', '`queryable`', x(), x({ queryable: false })],
  ['patch', '`documentation`', x(), x({ documentation: 'Other.' })],
  ['patch', '`default_value`', x(), x({ default_value: 'a' })],
  ['patch', '`blank_value`', x(), x({ blank_value: null })],
  ['patch', 'the order of the fields', [field('a'), field('b')], [field('b'), field('a')]],
  [
    'none',
    'number spelling',
    x({ default_value: 1 }),
    x({ default_value: new SpelledNumber('1.0') }),
  ],
  ['none', 'key order', limits({ a: 1, b: 2 }), limits({ b: 2, a: 1 })],
  ['none', 'a default spelled out', x(), x({ placement: 'declaring_class' })],
  ['none', 'a bound of null', x(), limits({ minimum: null })],
];

describe.each<[string, (fields: Json[]) => Json[]]>([
  ['at the top level', (fields) => fields],
  ['nested', (fields) => [structure('outer', [structure('inner', fields)])]],
])('a field change %s', (_, nest) => {
  it.each(FIELD_CHANGES)('is %s: %s', (bump, message, before, after) => {
    expectOne(diff({ fields: nest(before) }, { fields: nest(after) }), bump, message);
  });
});

const link = (keys: JsonObject = {}): build.ClassOptions => ({
  depends_on: [dependency('d', keys)],
});
const refers = (classes: string): build.ClassOptions =>
  link({ must_refer_to_document_class: classes });

it.each<[Bump, string, build.ClassOptions, build.ClassOptions]>([
  ['major', 'required dependency `d` is added', {}, link(required)],
  ['minor', 'dependency `d` is added', {}, link()],
  ['major', 'dependency `d` is removed', link(), {}],
  ['major', 'dependency `d` is renamed to `e`', link(), link({ name: 'e' })],
  ['major', 'is turned on', link(), link(required)],
  ['minor', 'is turned off', link(required), link()],
  ['major', 'no longer allows `"b"`', refers('a,b'), refers('a')],
  ['major', 'is set to', refers(''), refers('a')],
  ['minor', 'now also allows', refers('a'), refers('a,b')],
  ['minor', 'is removed', refers('a'), refers('')],
  ['minor', 'file `f` is added', {}, { file: [record('f', required)] }],
  ['major', 'file `f` is removed', { file: [record('f')] }, {}],
  ['minor', 'directory `f` is added', {}, { directory: [record('f')] }],
  ['major', 'directory `f` is removed', { directory: [record('f')] }, {}],
  ['major', 'superclass `epoch` is added', {}, { superclasses: ['base', 'epoch'] }],
  ['major', 'superclass `base` is removed', {}, { superclasses: [] }],
  [
    'major',
    'order of the superclasses',
    { superclasses: ['a', 'b'] },
    { superclasses: ['b', 'a'] },
  ],
  ['major', '`abstract` of the class is turned on', {}, { abstract: true }],
  ['minor', '`abstract` of the class is turned off', { abstract: true }, {}],
  ['patch', '`maturity_level`', {}, { tier: 'stable' }],
  ['none', 'the version', {}, { version: '9.0.0' }],
  [
    'none',
    'defaults spelled out',
    link(),
    { ...link({ multiple: false }), abstract: false, file: [] },
  ],
])('a class change is %s: %s', (bump, message, before, after) => {
  expectOne(diff(before, after), bump, message);
});

it('names a nested field by its path, and gives pointer and reason', () => {
  const fit = (type: string): Json => structure('fit', [fieldOfType('r2', type)]);
  expect(diff({ fields: [fit('double')] }, { fields: [field('a'), fit('matrix')] })).toMatchObject({
    bump: 'major',
    changes: [
      {
        pointer: '/fields/1/fields/0/type',
        message: 'field `fit.r2` changes from double to matrix',
        reason: 'Stored documents no longer have the right shape.',
      },
      { pointer: '/fields/0', bump: 'minor' },
    ],
  });
});

it.each<[string[], Json[], Json[]]>([
  [['field `x` moves to `s.x`'], [...x(), structure('s', [])], group()],
  [['field `s.x` moves to `x`', 'field `s` is removed'], group(), x()],
  [['field `x` moves to `s.x`', 'optional field `s` is added'], x(), group()],
  [['field `s` is renamed to `t`'], group(), group({ name: 't' })],
  [['optional field `weight` is added', 'field `x` is removed'], x(), [field('weight')]],
  [
    ['the order of the fields changes', 'field `x` is renamed to `y`'],
    [...x(), field('a'), field('b')],
    [field('a'), field('b'), ...x({ name: 'y' })],
  ],
])('tells moves and renames apart: %j', (messages, before, after) => {
  const { changes } = diff({ fields: before }, { fields: after });
  expect(changes.map(({ message }) => message)).toEqual(messages);
});

it('shows where two long values differ', () => {
  const long = (end: string): build.ClassOptions => ({
    fields: x({ default_value: 'a'.repeat(200) + end }),
  });
  expect(diff(long('old'), long('new')).changes[0]?.message).toMatch(/`…a+old"` to `…a+new"`/);
});

it.each<[Bump, string]>([
  ['none', '1.9.9'],
  ['patch', '1.9.10'],
  ['minor', '1.10.0'],
  ['major', '2.0.0'],
])('a %s bump of 1.9.9 is %s', (bump, next) => {
  expect(applyBump('1.9.9', bump)).toBe(next);
  expect(bumpBetween('1.9.9', next)).toBe(bump);
});

it.each([
  ['double', { exclusiveMinimum: 0 }, { minimum: 0 }, 'minor'],
  ['double', { minimum: 0 }, { exclusiveMinimum: 0 }, 'major'],
  ['double', { maximum: 5 }, { exclusiveMaximum: 6 }, 'minor'],
  ['double', { exclusiveMinimum: 0 }, { minimum: 1 }, 'major'],
  ['integer', { exclusiveMinimum: 0 }, { minimum: 1 }, 'patch'],
  ['double', { exclusiveMinimum: 0, maximum: 2 }, { minimum: 0, maximum: 1 }, 'major'],
])('judges the bounds of a %s together: %j to %j is %s', (type, before, after, bump) => {
  const [from, to] = [before, after].map((constraints) => ({ fields: x({ type, constraints }) }));
  expect(diff(from!, to!).bump).toBe(bump);
});
