import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { toPlain } from '../../../core/json/value.ts';
import {
  compileShape,
  SHAPE_OPTIONS,
  withLinearErrors,
} from '../../../core/rules/compile-shape.ts';
import { example } from '../../support/sets.ts';

function ajvOutput(): string {
  const parts: string[] = [];
  const process = (code: string) => (parts.push(code), code);
  new Ajv({ ...SHAPE_OPTIONS, code: { process } }).compile(toPlain(example.set.format.metaSchema));
  return parts.join('\n');
}

it("rewrites every copy of the error list in Ajv's code", () => {
  expect(ajvOutput()).toContain('vErrors.concat(');
  expect(withLinearErrors(ajvOutput())).not.toContain('.concat(');
});

it.each([
  ['another variable', (code: string) => code.replaceAll('vErrors', 'found')],
  ['spreading', (code: string) => code.replace(/vErrors\.concat\((.+?)\)/g, '[...vErrors, ...$1]')],
])('fails if Ajv starts to copy them in another way: %s', (_, change) => {
  expect(() => withLinearErrors(change(ajvOutput()))).toThrow("Ajv's generated code has changed");
});

it("does not take a schema's own text for Ajv's code", () => {
  expect(compileShape({ const: 'a.concat(b) ? c.errors' })('a.concat(b) ? c.errors')).toBe(true);
});
