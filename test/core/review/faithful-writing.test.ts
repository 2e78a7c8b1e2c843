import { describe, expect, it } from 'vitest';
import { applyBump } from '../../../core/class/version.ts';
import { valueAt } from '../../../core/json/path.ts';
import { isError } from '../../../core/rules/finding.ts';
import {
  classText,
  documentation,
  field,
  modelFrom,
  tier,
  version,
} from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import * as sets from '../../support/sets.ts';
import { throughIssue } from './through-issue.ts';

const { addition, changedLines, editOf, example, exampleWith, fileOf, real, review, written } =
  sets;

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

it.skipIf(!hasFixtures)('leaves the stale index entries of other classes alone', () => {
  const result = review([editOf(fileOf('base', real()), version('1.0.1'))], real());
  expect(changedLines(real().set.index?.text, written(result, 'index.json'))).toHaveLength(2);
});

const subject = fileOf('subject');

it.each<[string, (text: string) => string]>([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['tabs', (text) => text.replaceAll('    ', '\t')],
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['two spaces and no last line end', (text) => text.replaceAll('    ', '  ').trimEnd()],
])('keeps %s, also in new parts', (_, restyle) => {
  const on = exampleWith({ [subject.path]: restyle(subject.text) });
  const edit = editOf(fileOf('subject', on), version('1.3.0'), [['fields', 6], field('coat')]);
  expect(written(throughIssue(edit, on), subject.path)).toBe(restyle(edit.text));
});

it('moves the file when the tier changes', () => {
  const edit = editOf(subject, tier('deprecated'), version('1.2.1'));
  const result = review([edit]);
  expect(result.findings.filter(isError)).toEqual([]);
  expect(written(result, 'stable/subject.json')).toBeNull();
  expect(written(result, 'deprecated/subject.json')).toBe(edit.text);
  const lines = changedLines(example.set.index?.text, written(result, 'index.json'));
  expect(lines.filter((line) => line.startsWith('+')).map((line) => line.slice(1).trim())).toEqual([
    '"tier": "deprecated",',
    '"class_version": "1.2.1",',
    '"maturity_level": "deprecated",',
    '"path": "schemas/V_delta/deprecated/subject.json",',
  ]);
});

it('writes no index when its entry stays the same', () => {
  const { files } = review([editOf(subject, documentation(0, 'Other.'))]);
  expect(files.map(({ path }) => path)).toEqual(['schemas/V_delta/stable/subject.json']);
});

it.each(['aardvark', 'probe2', 'probe_z', 'zebra'])(
  'only adds lines to the index, in order, for %s',
  (name) => {
    const index = written(review([addition(classText(name))]), 'index.json') ?? '';
    const names = JSON.parse(index).schemas.map(
      (entry: { class_name: string }) => entry.class_name,
    );
    expect(names).toEqual(
      [...example.set.metaFiles.keys(), ...example.set.classes.keys(), name].sort(),
    );
    expect(changedLines(example.set.index?.text, index).map(([sign]) => sign)).toEqual(
      Array(11).fill('+'),
    );
  },
);

describe('topics.json', () => {
  const topicLines = (proposed: ReturnType<typeof addition>, topic: string[]): string[] =>
    changedLines(
      example.set.topics?.text,
      written(throughIssue({ ...proposed, topic }), 'topics.json'),
    );

  it('gains one line, in order, for a new class', () => {
    expect(topicLines(addition(classText('surgery')), ['animals'])).toEqual([
      '+        "surgery",',
    ]);
  });

  it('lists a class under its new topic alone', () => {
    expect(topicLines(editOf(subject), ['experiments', 'electrophysiology'])).toEqual([
      '-        "subject",',
      '+            "subject",',
    ]);
  });
});
