import { describe, expect, it } from 'vitest';
import { isError } from '../../../core/rules/finding.ts';
import { classText, documentation, field, tier, version } from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { throughIssue } from './through-issue.ts';
import {
  addition,
  changedLines,
  editOf,
  example,
  exampleWith,
  fileOf,
  real,
  review,
  written,
} from '../../support/sets.ts';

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
