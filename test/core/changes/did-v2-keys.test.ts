import { expect, it } from 'vitest';
import { diffClasses } from '../../../core/changes/diff-classes.ts';
import { readClass } from '../../../core/class/model.ts';
import type { Bump } from '../../../core/class/version.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { valueAt, withValue, type JsonPath } from '../../../core/json/path.ts';
import { isObject, type Json } from '../../../core/json/value.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { dependency, edited, modelFrom, type Edit } from '../../support/classes.ts';
import { inventedFiles } from '../../support/layouts.ts';
import { checkoutOf, example, family, fileOf } from '../../support/sets.ts';

const BINDING = ['fields', 0, 'constraints', 'binding'];
const link = (index: number, key: string) => ['depends_on', index, key];
const repeated = (min_count: number) =>
  dependency('more_id', { multiple: true, ordered: false, min_count });
const cat = { node: 'NCBITaxon:9685', name: 'cat' };

/** The class, its edit, the bump of that edit, and the bump of undoing it. */
it.each<[string, Edit, Bump, Bump]>([
  ['base', [['depends_on', 0], repeated(1)], 'major', 'major'],
  ['base', [['depends_on', 0], repeated(0)], 'minor', 'major'],
  ['recording', [link(1, 'min_count'), 1], 'major', 'minor'],
  ['recording', [link(1, 'min_count'), undefined], 'patch', 'patch'],
  ['recording', [link(1, 'max_count'), 4], 'major', 'minor'],
  ['pairing', [link(0, 'max_count'), 3], 'minor', 'major'],
  ['pairing', [link(0, 'ordered'), true], 'major', 'major'],
  ['pairing', [link(0, 'ordered'), undefined], 'minor', 'major'],
  ['pairing', [link(0, 'referent_unique_by'), 'label'], 'major', 'minor'],
  ['recording', [link(1, 'referent_unique_by'), ['label', 'id']], 'major', 'major'],
  ['pairing', [link(0, 'ndi_mustBeNonEmpty'), false], 'patch', 'patch'],
  ['base', [['fields', 0, 'needs_ndi'], true], 'patch', 'patch'],
  ['recording', [['file', 0, 'series'], false], 'major', 'major'],
  ['measurement', [['document_class', 'value_kind', 'count'], 2], 'major', 'major'],
  ['animal', [['document_class', 'value_kind'], { root: 'value', count: 1 }], 'major', 'major'],
  ['animal', [['require_inherited'], ['label']], 'major', 'minor'],
  ['cortex_recording', [['require_inherited'], ['animal_id', 'region']], 'patch', 'patch'],
  ['animal', [['require_inherited'], []], 'none', 'none'],
  ['animal', [['rules'], [{ name: 'a', fields: [], statement: 'A.' }]], 'major', 'minor'],
  ['recording', [['rules', 0, 'fields'], ['region']], 'major', 'major'],
  ['recording', [['rules', 0, 'statement'], 'Other words.'], 'patch', 'patch'],
  ['time', [['canonical', 0, 'unit', 'node'], 'om:minute-Time'], 'major', 'major'],
  ['time', [['canonical'], undefined], 'major', 'minor'],
  ['animal', [BINDING, undefined], 'minor', 'major'],
  ['animal', [[...BINDING, 'strength'], 'preferred'], 'minor', 'major'],
  ['animal', [[...BINDING, 'values', 3], cat], 'minor', 'major'],
  ['animal', [[...BINDING, 'values', 2], undefined], 'major', 'minor'],
  ['animal', [[...BINDING, 'values', 0, 'name'], 'house mouse'], 'patch', 'patch'],
  ['animal', [[...BINDING, 'root_node'], 'NCBITaxon:1'], 'major', 'major'],
  ['recording', [BINDING, undefined], 'minor', 'minor'],
  ['recording', [[...BINDING, 'root_node'], 'UBERON:1'], 'minor', 'minor'],
  ['recording', [[...BINDING, 'values'], [cat]], 'minor', 'minor'],
  ['recording', [[...BINDING, 'never_seen'], 1], 'major', 'major'],
  ['animal', [['document_class', 'superclasses', 0, 'never_seen'], 1], 'major', 'major'],
  ['animal', [['fields', 0, 'placement'], 'elsewhere'], 'major', 'major'],
])('in %s, %j is %s, and its opposite %s', (name, edit, there, back) => {
  const { text } = fileOf(name, family);
  const [before, after] = [modelFrom(text), modelFrom(edited(text, edit))];
  const { format } = family.set;
  expect([
    diffClasses(before, after, format).bump,
    diffClasses(after, before, format).bump,
  ]).toEqual([there, back]);
});

it('knows a key only where the set gives it that meaning', () => {
  const invented = checkoutOf(inventedFiles());
  const { text } = fileOf('base', invented);
  const bumps = (edit: Edit) =>
    [invented, example].map(
      ({ set }) => diffClasses(modelFrom(text), modelFrom(edited(text, edit)), set.format).bump,
    );
  expect(bumps([['document_class', 'status'], 'trial'])).toEqual(['patch', 'major']);
  expect(bumps([BINDING, { strength: 'preferred' }])).toEqual(['minor', 'major']);
});

function* places(value: Json, path: JsonPath = []): Generator<JsonPath> {
  if (path.length > 0) yield path;
  if (isObject(value)) yield [...path, 'never_seen'];
  const children = Array.isArray(value)
    ? [...value.entries()]
    : isObject(value)
      ? Object.entries(value)
      : [];
  for (const [step, child] of children) yield* places(child, [...path, step]);
}

it('shows a change to any key, at any place', () => {
  const unseen: string[] = [];
  for (const file of family.set.classes.values()) {
    const model = modelOf(file)!;
    for (const path of places(model.json)) {
      if (path.at(-1) === 'class_version') continue;
      for (const value of ['other', 7, true, [1], { a: 1 }]) {
        if (jsonEqual(valueAt(model.json, path), value)) continue;
        const { changes } = diffClasses(
          model,
          readClass(withValue(model.json, path, value)),
          family.set.format,
        );
        if (changes.length === 0)
          unseen.push(`${file.name} ${path.join('/')} ${JSON.stringify(value)}`);
      }
    }
  }
  expect(unseen).toEqual([]);
});
