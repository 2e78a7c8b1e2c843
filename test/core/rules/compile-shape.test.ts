import { expect, it } from 'vitest';
import { toPlain } from '../../../core/json/value.ts';
import { compileShape, MAX_SHAPE_ERRORS } from '../../../core/rules/compile-shape.ts';
import { classJson, field } from '../../support/classes.ts';
import { example } from '../../support/sets.ts';

const fields = (size: number) => Array.from({ length: size }, (_, at) => field(`f${at}`));

it('stops collecting errors in a class with thousands of invalid fields', () => {
  const invalid = fields(5_000).map((entry) => ({ ...entry, type: 7 }));
  expect(example.validate(toPlain(classJson('many', { fields: invalid })))).toBe(false);
  expect(example.validate.errors!.length).toBeGreaterThanOrEqual(MAX_SHAPE_ERRORS);
  expect(example.validate.errors!.length).toBeLessThan(MAX_SHAPE_ERRORS + 20);
});

it('finds one invalid field after thousands of valid ones', () => {
  const json = classJson('many', { fields: [...fields(5_000), field('last', { type: 7 })] });
  expect(example.validate(toPlain(json))).toBe(false);
  expect(example.validate.errors![0]!.instancePath).toBe('/fields/5000/type');
});

it('does not take a branch for a match because the other one had many errors', () => {
  const list = (name: string) => ({ items: { $ref: `#/definitions/${name}` } });
  const validate = compileShape({
    anyOf: [list('text'), list('flag')],
    definitions: { text: { type: 'string' }, flag: { type: 'boolean' } },
  });
  expect(validate(Array(2 * MAX_SHAPE_ERRORS).fill(1))).toBe(false);
});
