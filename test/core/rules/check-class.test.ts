import { describe, expect, it } from 'vitest';
import { compileShape } from '../../../core/rules/compile-shape.ts';
import { shapeFindings } from '../../../core/rules/shape.ts';
import * as build from '../../support/classes.ts';
import { addition, example, exampleWith, review, written } from '../../support/sets.ts';

const { classText, dependency, field, record, structure, fieldOfType } = build;

function rulesFor(parts: build.ClassOptions): string[] {
  return review([addition(classText('sample', parts))]).findings.map(({ rule }) => rule);
}

describe('no finding', () => {
  it.each<[string, build.ClassOptions]>([
    ['a field named like an inherited one', { fields: [field('label')] }],
    ['one name in two structures', { fields: [field('a'), structure('s', [field('a')])] }],
    ['two underscores', { fields: [field('a__b')] }],
    ['a numbered dependency', { depends_on: [dependency('a_#', { multiple: true })] }],
    [
      'a dependency on its own class',
      { depends_on: [dependency('a', { must_refer_to_document_class: 'sample' })] },
    ],
    ['a file with an extension', { file: [record('raw_trace.tar.gz')] }],
    [
      'a null bound',
      { fields: [fieldOfType('a', 'double', { constraints: { minimum: 1, maximum: null } })] },
    ],
    [
      'equal bounds',
      { fields: [fieldOfType('a', 'double', { constraints: { minimum: 1, maximum: 1 } })] },
    ],
    ['a blank of another type', { fields: [fieldOfType('a', 'double', { blank_value: 'none' })] }],
    [
      'a prefix in capitals',
      { fields: [field('a', { ontology: { node: 'UBERON:1', name: 'x' } })] },
    ],
    [
      'NaN forbidden in a structure with a number',
      {
        fields: [
          structure('s', [field('a'), fieldOfType('b', 'double')], { mustNotHaveNaN: true }),
        ],
      },
    ],
    [
      'a placed field that is inherited along two paths',
      { superclasses: ['analysis', 'spike_sorting'] },
    ],
    [
      'a string as discriminator',
      { fields: [structure('s', [fieldOfType('kind', 'string')], { discriminator: 'kind' })] },
    ],
  ])('for %s', (_, parts) => expect(rulesFor(parts)).toEqual([]));

  it('for a type that only the meta-schema knows', () => {
    const path = 'stable/did_schema_meta.json';
    const meta = example.set.metaFiles.get('did_schema_meta')?.text ?? '';
    const { set } = exampleWith({ [path]: meta.replace('"did_uid"', '"did_uid", "angle"') });
    const text = classText('sample', {
      fields: [fieldOfType('a', 'angle', { default_value: { x: 1 } })],
    });
    const on = { ...example, set, validate: compileShape(set.format.metaSchema) };
    expect(review([addition(text)], on).findings).toEqual([]);
  });
});

it('treats names that objects inherit as ordinary ones', () => {
  const constraints = { ['__proto__']: { polluted: true }, toString: 1 };
  const text = classText('constructor', { fields: [field('constructor', { constraints })] });
  const result = review([addition(text)]);
  expect(result.findings).toEqual([]);
  expect(written(result, 'draft/constructor.json')).toBe(text);
  expect(text).toContain('"__proto__"');
  expect({}).not.toHaveProperty('polluted');
});

it('reports a superclass written as bare text once', () => {
  const text = build.edited(classText('sample'), [['document_class', 'superclasses'], ['base']]);
  expect(review([addition(text)]).findings.map(({ rule }) => rule)).toEqual(['meta-schema']);
});

it('never passes a value that the validator rejects', () => {
  const validate = compileShape({ oneOf: [{}, {}], allOf: [{ oneOf: [{}, {}] }] });
  expect(shapeFindings(1, validate)).not.toEqual([]);
});

it.each([
  ['^(a+)+$', ['default-pattern']],
  ['^(a|aa)*$', ['default-pattern']],
  ['^(?=(a+)+$)', []],
  ['^(a*)*\\1$', []],
  ['((a{1000}){1000}){1000}', []],
])('comes to an end with the pattern %s', (pattern, rules) => {
  const hostile = field('a', { default_value: `${'a'.repeat(200)}!`, constraints: { pattern } });
  expect(rulesFor({ fields: [hostile] })).toEqual(rules);
});

it('reports more faults than a call has room for arguments', () => {
  const { findings } = review([addition(`{${Array(140_001).fill('"a":0').join()}}`)]);
  expect(findings.filter(({ rule }) => rule === 'duplicate-key').length).toBe(140_000);
});

it('accepts structures as deep as the limit allows', () => {
  const nested = (depth: number): ReturnType<typeof field> =>
    depth === 0 ? field('leaf') : structure('inner', [nested(depth - 1)]);
  expect(rulesFor({ fields: [nested(30)] })).toEqual([]);
  expect(rulesFor({ fields: [nested(31)] })).toEqual(['json-limit']);
});
