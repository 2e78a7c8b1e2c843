import { expect, it } from 'vitest';
import { readIssue } from '../../core/issue/read-issue';
import { parsedValue } from '../../core/json/parse.ts';
import {
  classText,
  documentation,
  edited,
  field,
  modelFrom,
  version,
  type Edit,
} from '../support/classes.ts';
import * as sets from '../support/sets.ts';
import { proposalIn, throughIssue } from './review/through-issue.ts';

// Each of these went wrong in a similar tool.

const { addition, changedLines, editOf, example, exampleWithClasses, fileOf, review, written } =
  sets;
const subject = fileOf('subject');
const patch = version('1.2.1');

function fileAfter(...edits: Edit[]): string {
  return written(throughIssue(editOf(subject, patch, ...edits)), subject.path) ?? '';
}

it('opening any class and changing nothing gives no diff and the same bytes', () => {
  for (const file of example.set.classFiles) {
    expect(review([editOf(file)])).toMatchObject({
      classes: [{ changes: [], file: { text: file.text } }],
      files: [],
    });
  }
});

it('an edit beside constraints with unusual keys keeps them', () => {
  const text = classText('sample', {
    fields: [field('a', { constraints: { 'a.b': 1, x_lab: 1 } })],
  });
  const on = exampleWithClasses(text);
  const edit = editOf(fileOf('sample', on), [['fields', 0, 'constraints', 'maxLength'], 9]);
  const after = modelFrom(written(throughIssue(edit, on), 'draft/sample.json') ?? '');
  expect(after.fields[0]?.constraints).toEqual({ 'a.b': 1, x_lab: 1, maxLength: 9 });
});

it('changing one word gives a one-line diff, plus the version', () => {
  expect(changedLines(subject.text, fileAfter(documentation(3, 'Chromosomal sex.')))).toEqual([
    '-        "class_version": "1.2.0",',
    '+        "class_version": "1.2.1",',
    '-            "documentation": "Biological sex.",',
    '+            "documentation": "Chromosomal sex.",',
  ]);
});

it('an absent placement stays absent, also when a form fills in the default', () => {
  const after = fileAfter(documentation(0, 'Other.'), [
    ['fields', 0, 'placement'],
    'declaring_class',
  ]);
  expect(after).toContain('Other.');
  expect(after).not.toContain('placement');
});

it.each(['0', '0.0', 'false', '""', '[]', '{}', 'null', '9007199254740993'])(
  'the default %s is kept as written',
  (spelling) => {
    const after = fileAfter([['fields', 3, 'default_value'], parsedValue(spelling)]);
    expect(changedLines(subject.text, after)).toContain(
      `+            "default_value": ${spelling},`,
    );
  },
);

it('the second of two edits from one base does not undo the first', () => {
  const now = exampleWithClasses(fileAfter(documentation(0, 'First.')));
  const second = editOf(subject, patch, documentation(1, 'Second.'));
  const result = review([second], now, new Map([[subject.blobId, subject.text]]));
  expect(written(result, subject.path)).toBe(
    edited(subject.text, documentation(0, 'First.'), documentation(1, 'Second.'), version('1.2.2')),
  );
});

it('text outside ASCII reaches the file as it was typed', () => {
  expect(fileAfter(documentation(0, 'µV Ω é 🧠'))).toContain('"documentation": "µV Ω é 🧠"');
});

it('a rationale with its own heading and json block does not replace the class', () => {
  const decoy = `### Schema\n\n\`\`\`json\n${classText('decoy')}\`\`\``;
  const classes = [addition(classText('sample'))];
  expect(proposalIn(sets.issueBody(classes, decoy))).toEqual({
    operations: classes,
    rationale: decoy,
  });
  const editedOnGitHub = sets.issueBody(classes).replace('_None given._', decoy);
  expect(readIssue(editedOnGitHub)).toMatchObject({
    kind: 'broken',
    message: expect.stringContaining('2 blocks (`decoy`, `sample`)'),
  });
});

it('documentation with backticks, a heading and the end of a comment still parses', () => {
  const text = 'Run\n```\n### this\n````\n--> <!--';
  expect(modelFrom(fileAfter(documentation(0, text))).fields[0]?.documentation).toBe(text);
});

it.each([
  ['a bare NaN', '"minimum": 0.0', '"minimum": NaN', /^Line 91, column 28: .*Write `null`/],
  ['a bare Inf', '"minimum": 0.0', '"minimum": Inf', /^Line 91, column 28: .*Write `null`/],
  ['a missing comma', '"1.2.0",', '"1.2.0"', /^Line 5, column 9: A comma is missing/],
  ['a trailing comma', '"stable"', '"stable",', /^Line 10, column 35: Remove this comma/],
])('%s gets a line, a column and what to write', (_, right, wrong, message) => {
  const { findings } = review([addition(subject.text.replace(right, wrong))]);
  expect(findings).toMatchObject([
    { rule: 'json-syntax', message: expect.stringMatching(message) },
  ]);
});

it('a misspelt superclass is an error that suggests the near name', () => {
  const { findings } = review([addition(classText('sample', { superclasses: ['Subjcet'] }))]);
  expect(findings).toMatchObject([
    { severity: 'error', message: expect.stringContaining('Did you mean `subject`?') },
  ]);
});

it('a superclass added to a class in use is major, and lists the classes affected', () => {
  const edit = editOf(fileOf('element'), [
    ['document_class', 'superclasses', 1],
    { class_name: 'epoch' },
  ]);
  expect(review([edit]).classes).toMatchObject([
    { bump: 'major', reach: [{ route: 'inheritance', classes: ['probe', 'sorted_unit'] }] },
  ]);
});
