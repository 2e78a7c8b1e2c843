import { describe, expect, it } from 'vitest';
import { canonicalUnit } from '../../../core/format/amount.ts';
import { withListedTerms } from '../../../core/format/bindings.ts';
import { descriptionAt } from '../../../core/format/meta-schema.ts';
import { copyOfClass } from '../../../core/format/new-entry.ts';
import { plainAmount, quantityValue } from '../../../core/format/quantity.ts';
import { stageOf } from '../../../core/format/stages.ts';
import { withValue } from '../../../core/json/path.ts';
import { classJson, familyClass, field, modelFrom } from '../../support/classes.ts';
import { familyFiles } from '../../support/layouts.ts';
import { example, family, familyWith } from '../../support/sets.ts';

describe('the terms of a binding', () => {
  const defaults = { open: { expansion: 'descendants' }, listed: { keyed_by: 'name' } };
  const term = { node: 'PATO:1', name: 'left' };

  it('swaps the default keys with the first and the last term, and keeps the others', () => {
    const open = { strength: 'required', expansion: 'descendants' };
    const listed = withListedTerms(open, [term], defaults);
    expect(listed).toEqual({ strength: 'required', keyed_by: 'name', values: [term] });
    expect(withListedTerms(listed, [], defaults)).toEqual(open);
  });

  it('changes only the list while it has terms', () => {
    expect(withListedTerms({ values: [term], expansion: 'none' }, [term, term], defaults)).toEqual({
      values: [term, term],
      expansion: 'none',
    });
  });
});

it("describes a key by its own words, or else by its definition's", () => {
  const metaSchema = {
    properties: { own: { $ref: '#/$defs/a', description: 'Own.' }, bare: { $ref: '#/$defs/a' } },
    $defs: { a: { type: 'string', description: 'Shared.' } },
  };
  expect(['own', 'bare', 'none'].map((key) => descriptionAt(metaSchema, [key]))).toEqual([
    'Own.',
    'Shared.',
    '',
  ]);
});

it('starts a copy of a class at the first version and the first maturity', () => {
  const fields = [field('remark')];
  const original = classJson('old', { version: '3.1.0', tier: 'stable', fields });
  expect(copyOfClass(example.set.format, original, 'copy')).toEqual(classJson('copy', { fields }));
  const plain = modelFrom(familyClass('old', { version: '3.1.0' })).json;
  expect(copyOfClass(family.set.format, plain, 'copy')).toEqual(
    modelFrom(familyClass('copy')).json,
  );
});

it('takes a quantity for a bare amount only if it holds nothing else', () => {
  const quantity = example.set.format.types.length!.quantity!;
  const amount = { number: 2, unit: canonicalUnit(quantity) };
  const value = quantityValue(amount, quantity);
  expect(plainAmount(value, quantity)).toEqual(amount);
  expect(plainAmount(withValue(value, ['approximate'], true), quantity)).toBeUndefined();
  expect(plainAmount(2, quantity)).toBeUndefined();
});

it('gives no stage to a word that it does not know', () => {
  expect(['persist', 'draft', 'retire', 'frozen'].map(stageOf)).toEqual([
    'mature',
    'open',
    'ending',
    undefined,
  ]);
});

it('takes the most inherited root for the root class where there is no `base`', () => {
  const renamed = Object.entries(familyFiles()).map(([path, text]) => [
    path.replace(/\/base\.json$/, '/thing.json'),
    text.replaceAll('"base"', '"thing"'),
  ]);
  const gone = Object.keys(familyFiles()).map((path) => [path, null]);
  expect(familyWith(Object.fromEntries([...gone, ...renamed])).set.format.rootClass).toBe('thing');
});
