import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { reviewText } from '../../../actions/submission/text/review-text.ts';
import { printFile } from '../../../core/json/print.ts';
import type { ClassOperation } from '../../../core/proposal/class/operation.ts';
import { proposalSummary, summaryPhrases } from '../../../core/proposal/describe.ts';
import { checkProposal } from '../../../core/proposal/review.ts';
import { changeReport } from '../../../core/report/change-report.ts';
import { groupFindings } from '../../../core/report/finding-groups.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { topicsOfClass } from '../../../core/set/topics.ts';
import { wordDiff } from '../../../core/text/word-diff.ts';
import { seeded, trickyText } from '../../support/arbitraries.ts';
import {
  classText,
  dependency,
  documentation,
  field,
  record,
  structure,
  fieldOfType,
  version,
  type ClassOptions,
  type Edit,
  familyClass,
} from '../../support/classes.ts';
import {
  addition,
  editOf,
  example,
  exampleWith,
  exampleWithClasses,
  fileOf,
  review,
  written,
} from '../../support/sets.ts';
import { withTermSet } from '../../support/terms.ts';

const { format } = example.set;

function reportOf(classes: ClassOperation[]) {
  const [reviewed] = review(classes).classes;
  return changeReport(format, modelOf(reviewed!.previous), reviewed!.model!, reviewed!.changes);
}

describe('a word diff', () => {
  const shown = (before: string, after: string) =>
    wordDiff(before, after)
      .map(({ kind, text }) => ({ same: text, removed: `[-${text}]`, added: `[+${text}]` })[kind])
      .join('');

  it.each([
    ['The speed in cm.', 'The speed in mm.', 'The speed in [-cm.][+mm.]'],
    ['a red big dog', 'a blue small dog', 'a [-red big][+blue small] dog'],
    ['', 'New.', '[+New.]'],
    [`${'x '.repeat(50)}old`, `${'x '.repeat(50)}new`, `… ${'x '.repeat(12)}[-old][+new]`],
  ])('of %j and %j', (before, after, wanted) => expect(shown(before, after)).toBe(wanted));

  it('loses nothing of a short text', () => {
    const property = fc.property(trickyText, trickyText, (before, after) => {
      const side = (other: string) =>
        wordDiff(before, after)
          .filter(({ kind }) => kind !== other)
          .map(({ text }) => text)
          .join('');
      expect([side('added'), side('removed')]).toEqual([before, after]);
    });
    fc.assert(property, seeded(500));
  });
});

it('shows a new class as rows, with all that it sets', () => {
  const text = classText('sample', {
    fields: [
      field('eye', {
        mustBeNonEmpty: true,
        default_value: 'left',
        constraints: { enum: ['left', 'right'] },
      }),
      structure('fit', [
        fieldOfType('r2', 'double', {
          mustBeScalar: false,
          constraints: { minimum: 0, maximum: 1, maximun: 2 },
        }),
      ]),
    ],
    depends_on: [dependency('subject_id', { must_refer_to_document_class: 'subject' })],
    file: [record('movie.avi')],
  });
  expect(reportOf([addition(text)]).added).toMatchObject({
    fields: [
      {
        name: 'eye',
        required: true,
        defaultValue: '"left"',
        constraints: ['choices: left, right'],
      },
      { name: 'fit', defaultValue: '' },
      { name: 'fit.r2', type: 'list of double', constraints: ['0 to 1', 'maximun: 2'] },
    ],
    links: [
      { name: 'subject_id', kind: 'dependency', details: ['to subject'] },
      { name: 'movie.avi', kind: 'file' },
    ],
  });
});

it('gives each change of an edit its old and new value, and the entries that come and go', () => {
  const on = exampleWithClasses(
    classText('sample', {
      fields: [field('a', { constraints: { enum: ['x', 'y'] } }), fieldOfType('b', 'integer')],
    }),
  );
  const [reviewed] = review(
    [
      editOf(
        fileOf('sample', on),
        documentation(0, 'About it.'),
        [['fields', 0, 'constraints', 'enum'], ['x']],
        [['fields', 1], structure('c', [field('d')])],
      ),
    ],
    on,
  ).classes;
  const { lines, added, removed } = changeReport(
    format,
    modelOf(reviewed!.previous),
    reviewed!.model!,
    reviewed!.changes,
  );
  expect(lines.flatMap(({ diff }) => diff ?? [])).toEqual([
    { kind: 'words', spans: wordDiff('About a.', 'About it.') },
    { kind: 'values', before: '["x", "y"]', after: '["x"]' },
  ]);
  expect([added, removed].map(({ fields }) => fields.map(({ name }) => name))).toEqual([
    ['c', 'c.d'],
    ['b'],
  ]);
});

it('names those that refer to a class, by class or by name, only for a breaking change', () => {
  const on = exampleWithClasses(
    classText('cage', { fields: [field('a')] }),
    classText('by_class', {
      depends_on: [dependency('home', { must_refer_to_document_class: 'cage' })],
    }),
    classText('by_name', { depends_on: [dependency('cage_id')] }),
    classText('elsewhere', {
      depends_on: [dependency('cage_id', { must_refer_to_document_class: 'subject' })],
    }),
  );
  const referrers = (edit: Edit) =>
    review([editOf(fileOf('cage', on), edit)], on).classes[0]?.referrers;
  expect(referrers([['fields'], []])).toEqual(['by_class', 'by_name']);
  expect(referrers(documentation(0, 'Other.'))).toEqual([]);
});

it('sums a review up in one line, and groups findings of one kind', () => {
  const fields = ['a', 'b', 'c'].map((name) => field(name, { documentation: '' }));
  const result = review([addition(classText('sample', { fields }))]);
  expect(summaryPhrases(result)).toEqual([
    'Adds `sample` with 3 fields',
    'no bump',
    'no errors, 3 warnings',
  ]);
  expect(groupFindings(result.findings)).toMatchObject([
    { first: { rule: 'documentation-empty' }, names: ['b', 'c'] },
  ]);
});

it("keeps a renamed field's findings old, but not what is wrong with its new name", () => {
  const inner = [field('inner', { default_value: 3 })];
  const on = exampleWithClasses(classText('sample', { fields: [structure('outer', inner)] }));
  const renamed = (name: string) =>
    review([editOf(fileOf('sample', on), [['fields', 0, 'name'], name], version('2.0.0'))], on);
  expect(renamed('around')).toMatchObject({
    findings: [],
    oldFindings: [{ message: expect.stringContaining('`around.inner`') }],
  });
  expect(renamed('Around').findings).toMatchObject([{ rule: 'name-format' }]);
});

it('moves a class from its first topic only, and says so', () => {
  const topics = ['a', 'b', 'c'].map((name) => ({
    name,
    classes: name === 'c' ? [] : ['subject'],
  }));
  const on = exampleWith({ 'topics.json': printFile({ topics }) });
  const result = review([{ ...editOf(fileOf('subject', on)), topic: ['c'] }], on);
  expect(topicsOfClass(written(result, 'topics.json')!, 'subject')).toEqual([['b'], ['c']]);
  expect(proposalSummary(result)[0]).toContain('moves from the topic `a` to `c`');
});

it('writes any text into the tables and diffs as text', () => {
  const markdown = new MarkdownIt({ html: true });
  const property = fc.property(trickyText, trickyText, (text, other) => {
    const edit = editOf(fileOf('subject'), documentation(0, text), [
      ['fields', 6],
      field(other || 'a', {
        documentation: text,
        default_value: other,
        constraints: { enum: [text], [other]: 1 },
      }),
    ]);
    const html = markdown.render(reviewText(review([edit]), () => undefined));
    const tags = new Set(html.match(/(?<=<)[a-z0-9!]+/g));
    const ours =
      'h3 p ul li strong code br ins del table thead tbody tr th td details summary'.split(' ');
    expect([...tags].filter((tag) => !ours.includes(tag))).toEqual([]);
    expect(html.replace(/<code>[^]*?<\/code>/g, '')).not.toMatch(/@[\w-]|#\d|\/issues\/\d/);
    // A bar that ended a cell early would push the documentation out of its row.
    const lastCell = /<td>([^]*?)<\/td>/g;
    expect([...html.matchAll(lastCell)].at(-1)?.[1]?.trim() === '').toBe(
      text.trim() === '' && !/[\r\n]/.test(text),
    );
  });
  fc.assert(property, seeded(300));
});

it.each<[string, ClassOptions]>([
  [
    'default-empty',
    {
      fields: [field('a', { mustBeNonEmpty: true, constraints: { enum: ['x'], pattern: '^x$' } })],
    },
  ],
  [
    'default-enum',
    { fields: [field('a', { default_value: 'yy', constraints: { enum: ['x'], maxLength: 1 } })] },
  ],
  [
    'bounds-order',
    {
      fields: [
        fieldOfType('a', 'double', { default_value: 1, constraints: { minimum: 5, maximum: 2 } }),
      ],
    },
  ],
  ['superclass-cycle', { superclasses: ['sample'] }],
  [
    'meta-schema',
    { depends_on: [dependency('a', { must_refer_to_document_class: 'Not a name' })] },
  ],
])('gives one cause one finding: %s', (rule, parts) => {
  const classes = [addition(classText('sample', parts))];
  expect(
    checkProposal(example.set, { operations: classes }, example.validate).findings,
  ).toMatchObject([{ rule }]);
});

it('does not fold the warning on a new rule on GitHub', () => {
  const rules = [{ name: 'sum', fields: ['a'], documentation: 'It adds up.' }];
  const added = addition(familyClass('rig', { fields: [field('a')] }, { rules }));
  const [unfolded] = reviewText(review([added], withTermSet), () => undefined).split('<details>');
  expect(unfolded).toContain('`rule-new`');
});
