import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folded } from '../../../core/issue/markdown.ts';
import { readIssue } from '../../../core/issue/read-issue.ts';
import { MAX_BODY_LENGTH, writeIssue } from '../../../core/issue/write-issue.ts';
import { templateBody } from '../../actions/bodies.ts';
import { damaged, seeded, trickyText } from '../../support/arbitraries.ts';
import { classText, field, modelFrom, version } from '../../support/classes.ts';
import { projectRoot } from '../../support/fixtures.ts';
import { addition, editOf, fileOf, issueBody, review } from '../../support/sets.ts';
import { proposalIn } from '../review/through-issue.ts';

const read = (path: string): string => readFileSync(join(projectRoot, path), 'utf8');
const update = editOf(fileOf('subject'), version('1.2.1'));
const added = addition(classText('sample'));
const body = issueBody([added, update], 'Because.');

it('reads back any proposal, with either line end', () => {
  const topic = fc.option(fc.array(trickyText, { maxLength: 2 }), { nil: undefined });
  const lineEnd = fc.constantFrom('\n', '\r\n');
  const property = fc.property(
    trickyText,
    trickyText,
    topic,
    lineEnd,
    (rationale, documentation, names, end) => {
      const text = classText('sample', { fields: [field('a', { documentation })] });
      const classes = [{ ...addition(text), topic: names }, update];
      expect(proposalIn(issueBody(classes, rationale).replaceAll('\n', end))).toEqual({
        operations: classes,
        rationale: rationale.trim().replace(/\r\n?/g, '\n'),
      });
    },
  );
  fc.assert(property, seeded(500));
});

it('takes any text', () => {
  const property = fc.property(
    fc.oneof(trickyText, damaged(issueBody([added], 'Why.'))),
    (text) => {
      const issue = readIssue(text);
      if (issue.kind === 'broken') expect(issue.message).toMatch(/^[^\n]+\.$/);
      if (issue.kind === 'proposal')
        expect(review(issue.proposal.operations).classes).toHaveLength(1);
    },
  );
  fc.assert(property, seeded(1_000));
});

it('writes compact JSON when the body would be too long', () => {
  const text = classText('sample', {
    fields: Array.from({ length: 250 }, (_, at) => field(`f${at}`)),
  });
  const long = issueBody([addition(text)]);
  expect(text.length).toBeGreaterThan(MAX_BODY_LENGTH);
  expect(long.length).toBeLessThan(MAX_BODY_LENGTH);
  expect(review(proposalIn(long).operations).files[0]?.text).toBe(text);
});

it.each([
  ['Add schema: sample', [added]],
  ['Update schema: subject', [update]],
  ['Update schemas: sample, subject', [added, update]],
])('has the title %s', (title, classes) => {
  expect(writeIssue({ operations: classes, rationale: '' }, review(classes)).title).toBe(title);
});

it.each([
  ['footer is missing', body.slice(0, body.indexOf('---'))],
  ['is not closed', body.replace(/```\n\n<\/details>\n\n---/, '\n---')],
  ['is not closed', `<!--\n${body}`],
  ['has format 5', body.replace('format 1', 'format 5')],
  ['is damaged', body.replace('format 1', 'format 2')],
  ['is damaged', body.replace('base `none`', 'base `HEAD`')],
  ['should hold 2 `json` code blocks', body.replace('```json', '```text')],
  ['footer says `sample`', body.replace('"sample"', '"other"')],
  ['in tier `stable`', body.replace('"draft"', '"stable"')],
  ['code block is empty', read('.github/ISSUE_TEMPLATE/schema-submission.md')],
])('calls a body broken: %s', (message, text) => {
  expect(readIssue(text)).toEqual({ kind: 'broken', message: expect.stringContaining(message) });
});

it.each([
  ['nothing', ''],
  ['a bug report with JSON', `It fails on\n\n\`\`\`json\n${added.text}\`\`\``],
  ['a quoted submission', body.replace(/^/gm, '> ')],
])('takes %s for no submission', (_, text) => expect(readIssue(text).kind).toBe('unrelated'));

// Issues stay open for months. Never rewrite these samples: add new ones for a new format.
describe('format 1', () => {
  const opened = (name: string): unknown => {
    const { operations: classes, rationale } = proposalIn(
      read(`test/samples/issue-format-1/${name}.md`),
    );
    return {
      rationale,
      classes: classes.map(({ text, ...rest }) => ({ name: modelFrom(text).name, ...rest })),
    };
  };

  it('opens as it was written', () => {
    expect(opened('written')).toEqual({
      rationale: 'We log *every* cage change.\n\n- See #12 and https://example.org/cages, @lab.',
      classes: [
        { kind: 'class', name: 'cage_change', base: null, topic: ['animals'] },
        { kind: 'class', name: 'epoch', base: 'ecea2795e2b0acf49ec8cb104d25e2c3aae7f3d1' },
      ],
    });
  });

  it('opens with folded JSON, a note and an address', () => {
    expect(proposalIn(read('test/samples/issue-format-1/revised.md'))).toMatchObject({
      operations: [{ text: expect.stringContaining('"cage_change"'), base: null }],
      rationale: 'See https://example.org/cages#2.',
      note: 'Now with a remark.',
    });
  });

  it('opens as the template filled in by hand', () => {
    expect(opened('hand-filled')).toEqual({
      rationale: 'We weigh the animals every day.',
      classes: [{ kind: 'class', name: 'weighing', base: null }],
    });
  });
});

it('opens format 2 as it was written', () => {
  const { operations: classes, rationale } = proposalIn(
    read('test/samples/issue-format-2/written.md'),
  );
  expect(rationale).toBe('We log *every* cage change, at 22 °C.');
  expect(classes.map(({ text, ...rest }) => ({ name: modelFrom(text).name, ...rest }))).toEqual([
    { kind: 'class', name: 'cage_change', base: null, family: 'imaging', topic: ['animals'] },
    { kind: 'class', name: 'pairing', base: '3fadf3bc5a87e1fc986abef5cfd7c65c5ca57017' },
  ]);
});

describe('a class block that the footer does not list', () => {
  const single = issueBody([added], 'Because.');
  const extra = (language: string) => `\`\`\`${language}\n${classText('other')}\`\`\``;

  it.each([
    [
      'hidden after the real one',
      single.replace('\n---\n', `\n${folded('', extra('json'))}\n\n---\n`),
    ],
    ['before the real one', `${extra('json')}\n\n${single}`],
    ['in a plain code block', `${extra('')}\n\n${single}`],
    ['after the footer', `${single}\n${extra('json')}`],
  ])('is named when it is %s', (_, text) => {
    expect(readIssue(text)).toEqual({
      kind: 'broken',
      message: expect.stringMatching(/2 blocks.*`other`/),
    });
  });

  it('is taken too where the footer has no list', () => {
    const { operations: classes } = proposalIn(templateBody(added.text, extra('json')));
    expect(classes.map(({ text }) => modelFrom(text).name)).toEqual(['other', 'sample']);
  });

  it('is not other JSON, or a class that the rationale quotes', () => {
    const quoting = `\`\`\`json\n{"a": 1}\n\`\`\`\n\n${issueBody([added], extra('json'))}`;
    expect(proposalIn(quoting).operations).toEqual([added]);
  });
});

it('keeps the note on a revision apart from the rationale', () => {
  const proposal = { operations: [added], rationale: 'Because.', note: '### Rationale\nRenamed.' };
  expect(proposalIn(writeIssue(proposal, review([added])).body)).toEqual(proposal);
});
