/** @file Each class of each set is written back byte for byte. */
import { describe, expect, it } from 'vitest';
import { applyBump } from '../../../core/class/version.ts';
import { valueAt } from '../../../core/json/path.ts';
import { modelFrom, version } from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { changedLines, editOf, real, written } from '../../support/sets.ts';
import { throughIssue } from './through-issue.ts';

function sortKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

const FORMATS: [string, (text: string) => string][] = [
  ['as printed', (text) => text],
  ['through JSON.stringify', (text) => JSON.stringify(JSON.parse(text))],
  ['with sorted keys', (text) => JSON.stringify(JSON.parse(text), sortKeys, 2)],
];

describe.skipIf(!hasFixtures).each(FORMATS)('each real class, submitted %s', (_, format) => {
  it('keeps its bytes when nothing is edited', () => {
    expect(real().set.classFiles).toHaveLength(104);
    for (const file of real().set.classFiles) {
      const result = throughIssue(
        { kind: 'class', text: format(file.text), base: file.blobId },
        real(),
      );
      expect(result.classes[0]?.file.text).toBe(file.text);
      expect(result.findings.map(({ rule }) => rule)).toEqual(['no-change']);
    }
  });

  it('changes one line and the version for one word', () => {
    for (const file of real().set.classFiles) {
      const model = modelFrom(file.text);
      const next = applyBump(model.version, 'patch');
      // Some classes have no field, and a few have nothing documented at all.
      const words = ['fields', 'depends_on', 'file']
        .map((list) => [list, 0, 'documentation'])
        .filter((path) => valueAt(model.json, path) !== undefined)
        .slice(0, 1);
      const { text, base } = editOf(
        file,
        version(next),
        ...words.map((path): [typeof path, string] => [
          path,
          `Zebra ${String(valueAt(model.json, path))}`,
        ]),
      );
      const result = throughIssue({ kind: 'class', text: format(text), base }, real());
      const after = written(result, file.path) ?? '';
      expect(result.findings, file.name).toEqual([]);
      expect(changedLines(file.text, after)).toHaveLength(2 + 2 * words.length);
      expect(after.replace('Zebra ', '').replace(`"${next}"`, `"${model.version}"`)).toBe(
        file.text,
      );
    }
  });
});
