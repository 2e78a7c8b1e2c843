import { describe, expect, it } from 'vitest';
import { checkSet } from '../../../core/rules/check-set.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { fixedIndex } from '../../../core/set/index-file.ts';
import { classText } from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { example, exampleWith, real } from '../../support/sets.ts';

function countByRule(findings: Finding[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const { rule } of findings) counts[rule] = (counts[rule] ?? 0) + 1;
  return counts;
}

it('finds nothing in the example set', () => {
  expect(checkSet(example.set, example.validate)).toEqual([]);
});

it('does not let the index hide a class by calling it a meta file', () => {
  const index = example.set.index?.text.replaceAll('"is_meta": false', '"is_meta": true') ?? '';
  expect(exampleWith({ 'index.json': index }).set.classes.size).toBe(example.set.classes.size);
});

it.each<[string, Record<string, string | null>]>([
  ['a class is added', { 'draft/aardvark.json': classText('aardvark') }],
  ['a class is gone', { 'deprecated/electrode_note.json': null }],
  ['there is no index', { 'index.json': null }],
])('fixes the index when %s', (_, files) => {
  const index = fixedIndex(exampleWith(files).set);
  expect(checkSet(exampleWith({ ...files, 'index.json': index }).set, example.validate)).toEqual(
    [],
  );
});

describe.skipIf(!hasFixtures)('the real set', () => {
  it('has the findings that were counted in it', () => {
    expect(countByRule(checkSet(real().set, real().validate))).toEqual({
      'index-entry': 14,
      'meta-schema': 1,
      'field-name-reserved': 11,
      'default-empty': 39,
      'default-enum': 3,
      'default-type': 4,
      'constraint-key': 19,
      'curie-approximate': 2,
    });
  });
});
